/** PNG through Batik. */
@NullMarked
package org.chartwright.output.png;

import org.jspecify.annotations.NullMarked;

/** PNG through Batik. */
@Internal
@NullMarked
package org.chartwright.output.png;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

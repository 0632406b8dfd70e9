/** The neatline and the graduated border that follows it. */
@NullMarked
package org.chartwright.compile.frame;

import org.jspecify.annotations.NullMarked;

/** Meridians and parallels: their intervals, lines, graduation and figures. */
@Internal
@NullMarked
package org.chartwright.compile.grid;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

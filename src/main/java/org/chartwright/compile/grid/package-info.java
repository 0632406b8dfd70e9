/** Meridians and parallels: their intervals, lines, graduation and figures. */
@NullMarked
package org.chartwright.compile.grid;

import org.jspecify.annotations.NullMarked;

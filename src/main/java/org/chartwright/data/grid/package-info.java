/** Grids of values, read a window at a time. Each format is a sub-package. */
@NullMarked
package org.chartwright.data.grid;

import org.jspecify.annotations.NullMarked;

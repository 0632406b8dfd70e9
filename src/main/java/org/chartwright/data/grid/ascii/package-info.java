/** ESRI's ASCII grids. */
@NullMarked
package org.chartwright.data.grid.ascii;

import org.jspecify.annotations.NullMarked;

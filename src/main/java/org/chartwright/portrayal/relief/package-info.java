/** Grids and surveys to ordinary layers: tints, contours and soundings, or bands of colour. */
@NullMarked
package org.chartwright.portrayal.relief;

import org.jspecify.annotations.NullMarked;

/** GeoTIFF. */
@NullMarked
package org.chartwright.data.grid.tiff;

import org.jspecify.annotations.NullMarked;

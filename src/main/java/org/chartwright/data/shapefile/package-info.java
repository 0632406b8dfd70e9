/** Esri shapefiles. */
@NullMarked
package org.chartwright.data.shapefile;

import org.jspecify.annotations.NullMarked;

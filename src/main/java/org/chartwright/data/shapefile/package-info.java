/** Esri shapefiles. */
@Internal
@NullMarked
package org.chartwright.data.shapefile;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

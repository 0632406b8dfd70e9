/** KML and KMZ, as Google Earth and GIS programs save them. */
@NullMarked
package org.chartwright.data.kml;

import org.jspecify.annotations.NullMarked;

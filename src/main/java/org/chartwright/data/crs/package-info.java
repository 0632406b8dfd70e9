/** Other coordinate systems to WGS 84, through Proj4J. */
@NullMarked
package org.chartwright.data.crs;

import org.jspecify.annotations.NullMarked;

/** The vector tables of OGC GeoPackages. */
@NullMarked
package org.chartwright.data.gpkg;

import org.jspecify.annotations.NullMarked;

/** GeoJSON (RFC 7946), read as a stream. */
@NullMarked
package org.chartwright.data.geojson;

import org.jspecify.annotations.NullMarked;

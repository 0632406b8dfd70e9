/** GeoJSON (RFC 7946), read as a stream. */
@Internal
@NullMarked
package org.chartwright.data.geojson;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Other coordinate systems to WGS 84. */
@Internal
@NullMarked
package org.chartwright.data.crs;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

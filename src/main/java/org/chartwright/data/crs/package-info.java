/** Other coordinate systems to WGS 84. */
@NullMarked
package org.chartwright.data.crs;

import org.jspecify.annotations.NullMarked;

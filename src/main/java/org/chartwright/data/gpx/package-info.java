/** GPX 1.0 and 1.1. */
@Internal
@NullMarked
package org.chartwright.data.gpx;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Plane geometry with no units of its own: points, polylines, clipping and simplifying. */
@Internal
@NullMarked
package org.chartwright.plane;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Plane geometry with no units of its own: points, polylines, clipping and simplifying. */
@NullMarked
package org.chartwright.plane;

import org.jspecify.annotations.NullMarked;

/** Tracks, bearings, roses and lines of equal value. */
@Internal
@NullMarked
package org.chartwright.compile.plots;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

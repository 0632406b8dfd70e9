/** Tracks, bearings, roses and lines of equal value. */
@NullMarked
package org.chartwright.compile.plots;

import org.jspecify.annotations.NullMarked;

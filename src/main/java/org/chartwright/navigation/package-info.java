/** Tracks, bearings, fixes and the magnetic field. Angles are degrees and distances metres. */
@NullMarked
package org.chartwright.navigation;

import org.jspecify.annotations.NullMarked;

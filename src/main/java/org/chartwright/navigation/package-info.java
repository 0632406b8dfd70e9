/** Tracks, bearings, fixes and the magnetic field. Angles are degrees and distances metres. */
@Internal
@NullMarked
package org.chartwright.navigation;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

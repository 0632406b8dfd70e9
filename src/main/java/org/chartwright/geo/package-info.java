/** Angles, positions and ellipsoids; reading and printing them. */
@Internal
@NullMarked
package org.chartwright.geo;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Angles, positions and ellipsoids; reading and printing them. */
@NullMarked
package org.chartwright.geo;

import org.jspecify.annotations.NullMarked;

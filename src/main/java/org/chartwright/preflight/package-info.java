/** Reads a finished PDF back, whoever made it, and judges it for a press. */
@Internal
@NullMarked
package org.chartwright.preflight;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Arguments in, text out. No cartography. */
@Internal
@NullMarked
package org.chartwright.cli;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

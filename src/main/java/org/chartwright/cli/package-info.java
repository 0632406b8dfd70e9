/** Arguments in, text out. No cartography. */
@NullMarked
package org.chartwright.cli;

import org.jspecify.annotations.NullMarked;

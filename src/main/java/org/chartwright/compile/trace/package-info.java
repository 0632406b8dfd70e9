/**
 * From the earth to paper: cutting to what a panel shows, and tracing curves within a tolerance.
 */
@Internal
@NullMarked
package org.chartwright.compile.trace;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

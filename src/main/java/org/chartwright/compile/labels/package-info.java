/** Puts names and symbols where they touch nothing else. */
@Internal
@NullMarked
package org.chartwright.compile.labels;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** The neatline and the graduated border that follows it. */
@Internal
@NullMarked
package org.chartwright.compile.frame;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

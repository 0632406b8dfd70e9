/** Finds the chart that holds some places at the largest scale. */
@Internal
@NullMarked
package org.chartwright.fit;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Finds the chart that holds some places at the largest scale. */
@NullMarked
package org.chartwright.fit;

import org.jspecify.annotations.NullMarked;

/** The immutable description of a chart. Lengths are millimetres in chart coordinates. */
@Internal
@NullMarked
package org.chartwright.chart;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

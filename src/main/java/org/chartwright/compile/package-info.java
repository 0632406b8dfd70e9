/** A chart to a drawing. This package holds the order of work; its sub-packages do it. */
@Internal
@NullMarked
package org.chartwright.compile;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

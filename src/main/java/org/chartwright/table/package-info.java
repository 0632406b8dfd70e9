/** Construction tables: the figures from which a chart's grid can be set out by hand. */
@Internal
@NullMarked
package org.chartwright.table;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Construction tables: the figures from which a chart's grid can be set out by hand. */
@NullMarked
package org.chartwright.table;

import org.jspecify.annotations.NullMarked;

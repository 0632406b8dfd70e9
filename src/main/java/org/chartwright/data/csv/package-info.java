/** Tables of points, as spreadsheets save them. */
@NullMarked
package org.chartwright.data.csv;

import org.jspecify.annotations.NullMarked;

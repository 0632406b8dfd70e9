/** Tables of points, as spreadsheets save them. */
@Internal
@NullMarked
package org.chartwright.data.csv;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

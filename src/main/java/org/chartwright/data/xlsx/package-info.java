/** Excel workbooks. */
@NullMarked
package org.chartwright.data.xlsx;

import org.jspecify.annotations.NullMarked;

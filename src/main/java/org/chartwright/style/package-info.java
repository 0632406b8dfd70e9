/** What each kind of feature, and each part of the sheet, looks like. Lengths are millimetres. */
@NullMarked
package org.chartwright.style;

import org.jspecify.annotations.NullMarked;

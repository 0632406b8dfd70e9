/** What each kind of feature, and each part of the sheet, looks like. Lengths are millimetres. */
@Internal
@NullMarked
package org.chartwright.style;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

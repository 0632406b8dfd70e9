/** Single features that are too large to hold in memory. */
@Internal
@NullMarked
package org.chartwright.data.outsize;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

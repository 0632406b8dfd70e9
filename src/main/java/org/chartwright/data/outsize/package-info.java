/** Single features that are too large to hold in memory. */
@NullMarked
package org.chartwright.data.outsize;

import org.jspecify.annotations.NullMarked;

/** Soundings as columns of numbers. */
@NullMarked
package org.chartwright.data.xyz;

import org.jspecify.annotations.NullMarked;

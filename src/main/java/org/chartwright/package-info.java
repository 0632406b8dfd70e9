/** The library's front door: {@link org.chartwright.Chartwright} and the types that it names. */
@NullMarked
package org.chartwright;

import org.jspecify.annotations.NullMarked;

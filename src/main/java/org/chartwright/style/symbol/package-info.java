/** SVG symbols and seals, read through Batik and kept as vectors. */
@Internal
@NullMarked
package org.chartwright.style.symbol;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

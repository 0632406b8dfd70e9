/** SVG symbols and seals, read through Batik and kept as vectors. */
@NullMarked
package org.chartwright.style.symbol;

import org.jspecify.annotations.NullMarked;

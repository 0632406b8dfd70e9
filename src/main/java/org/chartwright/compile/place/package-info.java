/** The one engine that places every text, symbol and block, and what it knows of the paper. */
@NullMarked
package org.chartwright.compile.place;

import org.jspecify.annotations.NullMarked;

/** Who has which part of the paper: where text may go, and where lines must break for it. */
@Internal
@NullMarked
package org.chartwright.compile.space;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** The sheet's furniture: title block, scales, and the notes in the margin. */
@Internal
@NullMarked
package org.chartwright.compile.margin;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

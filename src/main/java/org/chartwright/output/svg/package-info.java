/** SVG through JFreeSVG. */
@Internal
@NullMarked
package org.chartwright.output.svg;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

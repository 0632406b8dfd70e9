/** SVG through JFreeSVG. */
@NullMarked
package org.chartwright.output.svg;

import org.jspecify.annotations.NullMarked;

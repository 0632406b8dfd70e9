/** Writes a drawing as SVG, with type as outlines or as live text. */
@NullMarked
package org.chartwright.output.svg;

import org.jspecify.annotations.NullMarked;

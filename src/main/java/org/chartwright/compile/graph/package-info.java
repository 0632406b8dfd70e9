/** Sheets of ruled axes with families of curves. */
@NullMarked
package org.chartwright.compile.graph;

import org.jspecify.annotations.NullMarked;

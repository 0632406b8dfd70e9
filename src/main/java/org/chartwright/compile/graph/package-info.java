/** Sheets of ruled axes with families of curves. */
@Internal
@NullMarked
package org.chartwright.compile.graph;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

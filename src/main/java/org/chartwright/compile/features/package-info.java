/** A layer's data, from its source to marks on paper. */
@Internal
@NullMarked
package org.chartwright.compile.features;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

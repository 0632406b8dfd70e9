/** A layer's data, from its source to marks on paper. */
@NullMarked
package org.chartwright.compile.features;

import org.jspecify.annotations.NullMarked;

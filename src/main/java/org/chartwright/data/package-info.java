/** Files to a stream of features, one sub-package a format. */
@Internal
@NullMarked
package org.chartwright.data;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Files to a stream of features, one sub-package a format. */
@NullMarked
package org.chartwright.data;

import org.jspecify.annotations.NullMarked;

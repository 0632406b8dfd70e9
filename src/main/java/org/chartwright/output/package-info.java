/** A drawing to bytes, one sub-package a format. The same drawing always gives the same bytes. */
@Internal
@NullMarked
package org.chartwright.output;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

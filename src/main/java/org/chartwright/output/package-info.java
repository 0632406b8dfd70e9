/** A drawing to bytes, one sub-package a format. The same drawing always gives the same bytes. */
@NullMarked
package org.chartwright.output;

import org.jspecify.annotations.NullMarked;

/**
 * Lays a drawing out on the pages that go to a printer: a press sheet, its separations, or tiles.
 */
@Internal
@NullMarked
package org.chartwright.output.print;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

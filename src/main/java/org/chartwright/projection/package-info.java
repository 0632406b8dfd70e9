/** The earth to the plane and back, one small file each. No projection draws anything. */
@Internal
@NullMarked
package org.chartwright.projection;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

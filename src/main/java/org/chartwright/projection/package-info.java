/** The earth to the plane and back, one small file each. No projection draws anything. */
@NullMarked
package org.chartwright.projection;

import org.jspecify.annotations.NullMarked;

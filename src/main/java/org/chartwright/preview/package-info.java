/**
 * A page that shows a sheet and follows its files. It is the only code that touches a socket, and
 * only listens, on loopback.
 */
@Internal
@NullMarked
package org.chartwright.preview;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

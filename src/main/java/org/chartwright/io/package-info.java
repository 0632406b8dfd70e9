/** Files in and out, and the located messages that say what is wrong with them. */
@Internal
@NullMarked
package org.chartwright.io;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

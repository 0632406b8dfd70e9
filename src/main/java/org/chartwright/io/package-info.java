/** Files in and out, and the located messages that say what is wrong with them. */
@NullMarked
package org.chartwright.io;

import org.jspecify.annotations.NullMarked;

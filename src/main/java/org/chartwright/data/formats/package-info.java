/** Chooses the reader for a file. */
@Internal
@NullMarked
package org.chartwright.data.formats;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

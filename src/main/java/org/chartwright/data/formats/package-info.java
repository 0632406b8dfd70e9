/** Chooses the reader for a file. */
@NullMarked
package org.chartwright.data.formats;

import org.jspecify.annotations.NullMarked;

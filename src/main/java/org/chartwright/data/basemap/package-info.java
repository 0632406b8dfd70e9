/** The built-in base map of the world: its compact format, and the program that makes it. */
@NullMarked
package org.chartwright.data.basemap;

import org.jspecify.annotations.NullMarked;

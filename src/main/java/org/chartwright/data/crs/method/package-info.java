/** The map projections of other people's files, each undone. */
@Internal
@NullMarked
package org.chartwright.data.crs.method;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Routes and bearings from files. */
@Internal
@NullMarked
package org.chartwright.data.routes;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

/** Routes and bearings from files. */
@NullMarked
package org.chartwright.data.routes;

import org.jspecify.annotations.NullMarked;

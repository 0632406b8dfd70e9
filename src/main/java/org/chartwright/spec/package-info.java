/**
 * YAML to a chart and its style. Reading goes on past a fault, so that all are reported at once.
 */
@Internal
@NullMarked
package org.chartwright.spec;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

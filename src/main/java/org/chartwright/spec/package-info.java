/**
 * YAML to a chart and its style. Reading goes on past a fault, so that all are reported at once.
 */
@NullMarked
package org.chartwright.spec;

import org.jspecify.annotations.NullMarked;

/** YAML as a tree of text in which every value knows its place. */
@Internal
@NullMarked
package org.chartwright.spec.yaml;

import org.chartwright.Internal;
import org.jspecify.annotations.NullMarked;

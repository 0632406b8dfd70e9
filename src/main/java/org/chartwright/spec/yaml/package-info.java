/** YAML as a tree of text in which every value knows its place. */
@NullMarked
package org.chartwright.spec.yaml;

import org.jspecify.annotations.NullMarked;

package org.chartwright.spec.yaml;

import java.util.List;
import org.chartwright.io.Place;

/** A piece of a YAML document. Scalars stay text: what they mean is for the key's reader to say. */
sealed interface Node {
  Place place();

  /** Text; empty for a key with no value. */
  record Scalar(Place place, String text) implements Node {}

  /** A list. */
  record Sequence(Place place, List<Node> items) implements Node {}

  /** Keys and values, in the order written. */
  record Table(Place place, List<Entry> entries) implements Node {}

  /** One key of a table. */
  record Entry(Place place, String key, Node value) {}
}

package org.chartwright.data;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A feature's named values, as text. */
public record Attributes(Map<String, String> values) {
  public static final Attributes NONE = new Attributes(Map.of());

  /** The value under a name in any letter case, unless it is blank. */
  public Optional<String> get(String name) {
    String value = values.get(name);
    if (value == null) {
      for (Map.Entry<String, String> entry : values.entrySet()) {
        if (entry.getKey().equalsIgnoreCase(name)) {
          value = entry.getValue();
        }
      }
    }
    return value == null || value.isBlank() ? Optional.empty() : Optional.of(value);
  }

  public Attributes with(String name, String value) {
    Map<String, String> more = new LinkedHashMap<>(values);
    more.putIfAbsent(name, value);
    return new Attributes(more);
  }
}

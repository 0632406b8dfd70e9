package org.chartwright.spec;

import org.chartwright.data.Overrides;
import org.chartwright.data.SystemCode;
import org.chartwright.io.Encodings;
import org.chartwright.spec.yaml.Section;

/** Reads the {@code crs} and {@code encoding} that stand beside a {@code source}. */
final class OverridesReader {
  private OverridesReader() {}

  static Overrides read(Section owner) {
    return new Overrides(
        owner.get("crs").flatMap(crs -> crs.as(name -> SystemCode.parse(name, crs.place()))),
        owner.get("encoding", Encodings::parse),
        owner.get("table", name -> name),
        owner.get("variable", name -> name));
  }

  /** For something that is not read from a data file. */
  static void refuse(Section owner) {
    owner.refuse(
        "goes only with a 'source' that is a data file; remove it",
        "crs",
        "encoding",
        "table",
        "variable");
  }
}

package org.chartwright.compile.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chartwright.chart.Mapping;
import org.chartwright.chart.Name;
import org.chartwright.data.Attributes;
import org.chartwright.drawing.Lettering;
import org.chartwright.io.Words;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Stencil;

/** The names that a spec writes out, which take the place of the built-in ones. */
final class WrittenNames {
  /** Words that people add, leave out or shorten, and that tell no two places apart. */
  private static final Set<String> SLIGHT =
      Set.of("the", "of", "i", "is", "island", "islands", "isle", "isles", "c", "cape");

  private record Written(String key, Lettering type, Optional<Point> at) {}

  private final List<Written> written;

  WrittenNames(List<Name> names, Mapping mapping) {
    written =
        new ArrayList<>(
            names.stream()
                .map(
                    name ->
                        new Written(
                            key(name.text()),
                            name.lettering(),
                            mapping.locate(name.path().get(name.path().size() / 2))))
                .toList());
  }

  /** The same for "Fiji" and "Fiji Islands". */
  static String key(String name) {
    StringBuilder key = new StringBuilder(" ");
    for (String word : Words.plain(name).split(" ", -1)) {
      key.append(SLIGHT.contains(word) ? "" : word + " ");
    }
    return key.toString();
  }

  /**
   * Whether the spec has named a feature: by its English or its local name; or by standing in it
   * with a part of that name, or in the capitals of its kind, as a name in another language would.
   *
   * @param rings of an area, on paper
   */
  boolean replaces(Attributes feature, Lettering type, List<Polyline> rings) {
    if (written.isEmpty()) {
      return false;
    }
    String english = key(feature.get("name").orElse(""));
    String local =
        feature.get("local").filter(name -> !name.isEmpty()).map(WrittenNames::key).orElse(english);
    Box box = Box.ofLines(rings);
    for (int i = 0; i < written.size(); i++) {
      Written name = written.get(i);
      if (name.key.equals(english) || name.key.equals(local)) {
        // It names no greater region too.
        written.set(i, new Written(name.key, name.type, Optional.empty()));
        return true;
      }
    }
    return written.stream()
        .anyMatch(
            name ->
                name.at.isPresent()
                    && box.contains(name.at.get())
                    && ((name.key.length() > 3 && english.contains(name.key))
                        || name.key.contains(english)
                        || (type.capitals()
                            && name.type.capitals()
                            && type.size() == name.type.size()
                            && type.faces().equals(name.type.faces())))
                    && new Stencil(rings).contains(name.at.get()));
  }
}

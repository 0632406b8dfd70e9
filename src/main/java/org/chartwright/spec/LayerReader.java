package org.chartwright.spec;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.chartwright.chart.DataLayer;
import org.chartwright.data.Source;
import org.chartwright.data.basemap.BaseMap;
import org.chartwright.spec.yaml.Section;
import org.chartwright.spec.yaml.Value;
import org.chartwright.style.FeatureStyle;
import org.chartwright.style.Filter;

/** Reads a panel's {@code layers}. */
record LayerReader(StyleSheet sheet, SpecFiles files) {

  List<DataLayer> read(Section panel) {
    if (!panel.has("layers")) {
      return Arrays.stream(BaseMap.values())
          .map(
              map ->
                  new DataLayer(
                      map.key(),
                      map,
                      Filter.ALL,
                      sheet
                          .looks()
                          .read(Optional.empty(), map.key(), Optional.empty(), panel.owner()),
                      panel.owner().place()))
          .toList();
    }
    Set<String> names = new HashSet<>();
    return panel.list("layers").stream().flatMap(layer -> layer(layer, names).stream()).toList();
  }

  private Optional<DataLayer> layer(Value value, Set<String> names) {
    Section layer =
        value.isText()
            ? value.absent()
            : value.section("source", "name", "where", "label", "style");
    Optional<Source> source =
        (value.isText() ? Optional.of(value) : layer.need("source", "builtin:land"))
            .flatMap(this::source);
    Optional<String> builtIn =
        source.filter(BaseMap.class::isInstance).map(map -> ((BaseMap) map).key());
    Filter where = FilterReader.read(layer.get("where"));
    FeatureStyle style =
        sheet
            .looks()
            .read(layer.get("style"), builtIn.orElse("default"), layer.get("label"), value);
    Optional<String> given = layer.get("name", text -> text);
    return source.map(
        found -> {
          String plain =
              given
                  .or(() -> builtIn)
                  .orElseGet(
                      () ->
                          found
                              .label()
                              .replaceFirst(".*[/\\\\]", "")
                              .replaceFirst("(?<=.)\\.[^.]*$", ""));
          String name = plain;
          for (int i = 2; !names.add(name); i++) {
            name = plain + " " + i;
          }
          return new DataLayer(name, found, where, style, value.place());
        });
  }

  private Optional<Source> source(Value value) {
    Map<String, Source> known = new TreeMap<>();
    for (BaseMap map : BaseMap.values()) {
      known.put(map.label(), map);
    }
    return value.as(Quantities.choice("source", known.keySet())).map(known::get);
  }
}

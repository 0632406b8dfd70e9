package org.chartwright.compile.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.chartwright.chart.DataLayer;
import org.chartwright.chart.EncChart;
import org.chartwright.chart.Survey;
import org.chartwright.compile.trace.View;
import org.chartwright.data.Feature;
import org.chartwright.data.Sight;
import org.chartwright.data.Source;
import org.chartwright.data.enc.Edition;
import org.chartwright.data.enc.Quilt;
import org.chartwright.io.Decimals;
import org.chartwright.io.Words;
import org.chartwright.style.FeatureStyle;

/**
 * A panel's layers, with each layer of ENC cells replaced by the layers that the style makes of it.
 */
public final class EncLayers {
  /** Features that are already in memory. */
  record Chosen(String label, List<Feature> features) implements Source {
    @Override
    public void read(Sight wanted, Consumer<Feature> each, Consumer<String> warnings) {
      features.forEach(each);
    }
  }

  private final View view;
  private final Consumer<String> warnings;
  private final List<DataLayer> layers = new ArrayList<>();
  private final List<Survey> surveys = new ArrayList<>();
  private final Set<String> names;

  /** Throws {@link ChartException}. */
  public EncLayers(List<DataLayer> given, View view, Consumer<String> warnings) {
    this.view = view;
    this.warnings = warnings;
    names = given.stream().map(DataLayer::name).collect(Collectors.toCollection(HashSet::new));
    for (DataLayer layer : given) {
      if (layer.source() instanceof EncChart chart) {
        add(layer, chart);
      } else {
        layers.add(layer);
      }
    }
  }

  public List<DataLayer> layers() {
    return layers;
  }

  public List<Survey> surveys() {
    return surveys;
  }

  private void add(DataLayer layer, EncChart chart) {
    double scale = view.mapping().scale();
    Quilt quilt =
        Quilt.of(
            chart.cells().cells(view, warnings),
            scale,
            chart.unit(),
            chart.limits(),
            rings -> !view.fill(rings).isEmpty());
    surveys.add(new Survey(quilt.editions(), chart.unit()));
    judge(quilt.editions(), layer, chart);
    Set<Feature> drawn = Collections.newSetFromMap(new IdentityHashMap<>());
    for (EncChart.Part part : chart.parts()) {
      List<Feature> chosen =
          part.classes().stream()
              .flatMap(kind -> quilt.features().getOrDefault(kind, List.of()).stream())
              .filter(
                  feature ->
                      part.where().accepts(feature.attributes()::get)
                          && part.style()
                              .lookFor(kind(feature), feature.attributes()::get, scale)
                              .isPresent())
              .toList();
      drawn.addAll(chosen);
      String name = Words.claim(part.name(), " ", names);
      layers.add(
          new DataLayer(
              name,
              new Chosen(chart.label(), chosen),
              layer.where(),
              part.style(),
              Map.of(),
              false,
              layer.place()));
    }
    report(layer, chart, quilt, drawn);
  }

  /** Warns of cells that do not suit the chart. */
  private void judge(List<Edition> editions, DataLayer layer, EncChart chart) {
    double scale = view.mapping().scale();
    if (editions.isEmpty()) {
      warnings.accept(
          layer
              .place()
              .warns(
                  "no cell of "
                      + chart.label()
                      + " reaches into the frame; run inspect on it to see its bounds"));
    }
    editions.stream()
        .filter(edition -> edition.scale() > 2.5 * scale)
        .forEach(
            edition ->
                warnings.accept(
                    layer
                        .place()
                        .warns(
                            "cell "
                                + edition.cell()
                                + " was made for 1:"
                                + Decimals.grouped(edition.scale())
                                + ", and is less accurate than it looks at this scale; add a cell"
                                + " of larger scale")));
    if (!editions.isEmpty()
        && editions.stream().allMatch(edition -> 1.8 * edition.scale() < scale)) {
      warnings.accept(
          layer
              .place()
              .warns(
                  "every cell was made for a much larger scale, and no danger or aid is left out,"
                      + " so the chart may be crowded; add a cell of smaller scale"));
    }
  }

  private static FeatureStyle.Kind kind(Feature feature) {
    return !feature.geometry().points().isEmpty()
        ? FeatureStyle.Kind.POINT
        : feature.geometry().areas().isEmpty() ? FeatureStyle.Kind.LINE : FeatureStyle.Kind.AREA;
  }

  private void report(DataLayer layer, EncChart chart, Quilt quilt, Set<Feature> drawn) {
    List<String> counts = new ArrayList<>();
    quilt
        .features()
        .forEach(
            (kind, features) -> {
              long count =
                  chart.omitted().contains(kind)
                      ? 0
                      : features.stream()
                          .filter(
                              feature ->
                                  !drawn.contains(feature)
                                      && layer.where().accepts(feature.attributes()::get)
                                      && view.test(feature.geometry().bounds()))
                          .count();
              if (count > 0) {
                counts.add(count + " " + kind);
              }
            });
    if (!counts.isEmpty()) {
      warnings.accept(
          layer
              .place()
              .warns(
                  "the style does not cover these objects, so they are not drawn: "
                      + String.join(", ", counts)
                      + "; add their classes to a layer, or to 'omitted', under 'enc' in a style"));
    }
  }
}

package org.chartwright.compile.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.chartwright.chart.DataLayer;
import org.chartwright.chart.Mapping;
import org.chartwright.chart.Pin;
import org.chartwright.compile.space.Claims;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Text;
import org.chartwright.io.Suggestions;
import org.chartwright.plane.Polyline;

/**
 * Places the labels of all of a panel's layers: the pinned ones, then by priority, and among equals
 * in the order of the data.
 */
public final class Labels {
  private final Space space;
  private final List<DataLayer> layers;
  private final List<Label> waiting = new ArrayList<>();
  private final Map<String, List<Mark>> marks = new HashMap<>();
  private final Map<String, List<String>> unplaced = new HashMap<>();
  private final Map<String, Integer> covered = new HashMap<>();
  private final Map<String, Set<String>> pinsUsed = new HashMap<>();
  private final Map<String, Claims> neighbourhoods = new HashMap<>();

  /**
   * Symbols that must show, and then pinned labels, take their places at once, so that nothing is
   * set over them.
   */
  public Labels(List<Label> labels, List<DataLayer> layers, Mapping mapping, Space space) {
    this.space = space;
    this.layers = layers;
    Map<String, Map<String, Pin>> pins =
        layers.stream().collect(Collectors.toMap(DataLayer::name, DataLayer::pins));
    Map<Label, Pin> pinned = new LinkedHashMap<>();
    for (Label label : labels) {
      Pin pin = pins.getOrDefault(label.layer(), Map.of()).get(label.text());
      boolean isPinned =
          pin != null
              && pinsUsed.computeIfAbsent(label.layer(), name -> new HashSet<>()).add(label.text());
      if (label instanceof Label.AtPoint point && (isPinned || !point.isOptional())) {
        if (!space.clearings().isFree(PointLabels.symbolBox(point).ring())) {
          covered.merge(label.layer(), 1, Integer::sum);
          continue;
        }
        drawSymbol(point);
      }
      if (pin != null && isPinned) {
        pinned.put(label, pin);
      } else {
        waiting.add(label);
      }
    }
    pinned.forEach((label, pin) -> settle(label, PointLabels.pinned(label, pin, mapping, space)));
    waiting.sort(Comparator.comparingDouble(label -> -label.look().labelling().priority()));
  }

  /**
   * Places the names. Figures on lines can go almost anywhere, so they wait for {@link
   * #placeFigures}.
   */
  public void placeNames() {
    for (Label label : waiting) {
      if (label instanceof Label.AtPoint point && point.isOptional()) {
        placeOptional(point);
      } else if (!label.text().isEmpty() && !isFigure(label)) {
        settle(label, find(label));
      }
    }
  }

  public void placeFigures() {
    for (Label label : waiting) {
      if (label instanceof Label.AlongLines lines && isFigure(label)) {
        LineLabels.repeat(
            lines.lines(),
            label.look().labelling(),
            at -> label.text(),
            space,
            text -> set(label, text));
      }
    }
  }

  private static boolean isFigure(Label label) {
    return label instanceof Label.AlongLines && label.look().labelling().onLine();
  }

  private Optional<Text> find(Label label) {
    if (label instanceof Label.AtPoint point) {
      return PointLabels.beside(point, space);
    }
    if (label instanceof Label.AlongLines lines) {
      return LineLabels.beside(lines, space);
    }
    return PointLabels.inside((Label.InArea) label, space);
  }

  private void settle(Label label, Optional<Text> found) {
    found.ifPresentOrElse(
        text -> set(label, text),
        () -> unplaced.computeIfAbsent(label.layer(), name -> new ArrayList<>()).add(label.text()));
  }

  /** The symbol and its name show together or not at all. */
  private void placeOptional(Label.AtPoint point) {
    Claims neighbours = neighbourhoods.computeIfAbsent(point.layer(), layer -> new Claims());
    Polyline surroundings = Polyline.circle(point.at(), point.look().labelling().spacing() / 2, 8);
    if (!neighbours.isFree(surroundings)
        || !space.admits(PointLabels.symbolBox(point).grown(1).ring())) {
      return;
    }
    Optional<Text> name =
        point.text().isEmpty() ? Optional.empty() : PointLabels.beside(point, space);
    if (name.isPresent() || point.text().isEmpty()) {
      neighbours.add(List.of(surroundings));
      drawSymbol(point);
      name.ifPresent(text -> set(point, text));
    }
  }

  private void drawSymbol(Label.AtPoint point) {
    point
        .look()
        .symbol()
        .ifPresent(
            symbol -> {
              marksOf(point.layer()).addAll(symbol.at(point.at()));
              space.reserve(List.of(PointLabels.symbolBox(point).ring()));
            });
  }

  private void set(Label label, Text text) {
    space.take(text);
    marksOf(label.layer()).add(text);
  }

  /** The symbols and names of one layer. */
  public List<Mark> marksOf(String layer) {
    return marks.computeIfAbsent(layer, name -> new ArrayList<>());
  }

  /** Warns of what was left out, not counting points that the style allows to be. */
  public void report(Consumer<String> warnings) {
    for (DataLayer layer : layers) {
      Consumer<String> warn =
          message ->
              warnings.accept(layer.place().warns("in layer '" + layer.name() + "', " + message));
      List<String> lost = unplaced.getOrDefault(layer.name(), List.of());
      if (!lost.isEmpty()) {
        warn.accept(
            "there is no room for the label '"
                + lost.get(0)
                + "'"
                + (lost.size() > 1 ? " and " + (lost.size() - 1) + " more" : "")
                + "; use smaller type, 'pins', or 'where' to choose fewer");
      }
      if (covered.containsKey(layer.name())) {
        warn.accept(
            covered.get(layer.name())
                + " of the points lie under an inset or a block of text and are left out; move it"
                + " to show them");
      }
      layer.pins().keySet().stream()
          .filter(text -> !pinsUsed.getOrDefault(layer.name(), Set.of()).contains(text))
          .forEach(
              text ->
                  warn.accept(
                      "no label inside the frame reads '"
                          + text
                          + "'; "
                          + Suggestions.closest(
                                  text,
                                  waiting.stream()
                                      .filter(label -> label.layer().equals(layer.name()))
                                      .map(Label::text)
                                      .toList())
                              .map(near -> "did you mean '" + near + "'?")
                              .orElse("correct the pin or remove it")));
    }
  }
}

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
import java.util.stream.Stream;
import org.chartwright.chart.DataLayer;
import org.chartwright.chart.Mapping;
import org.chartwright.chart.Pin;
import org.chartwright.compile.space.Claims;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Text;
import org.chartwright.io.Suggestions;
import org.chartwright.io.Words;
import org.chartwright.plane.Box;
import org.chartwright.plane.Polyline;
import org.chartwright.style.Detail;

/**
 * Places the labels of all of a panel's layers: the pinned ones, then by priority, and among equals
 * in the order of the data.
 */
public final class Labels {
  /** The same words are not set again within this distance. */
  private static final double NAMESAKES = 25;

  /**
   * The labels of one layer.
   *
   * @param unplaced how many more are already known to have no room
   * @param covered how many more points are known to lie under a block
   */
  public record Wanted(DataLayer layer, List<Label> labels, long unplaced, long covered) {}

  private final Space space;
  private final Leaders leaders;
  private final List<Wanted> layers;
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
  public Labels(List<Wanted> layers, Mapping mapping, Space space) {
    this.space = space;
    leaders = new Leaders(space);
    this.layers = layers;
    Map<String, Map<String, Pin>> pins =
        layers.stream()
            .map(Wanted::layer)
            .collect(Collectors.toMap(DataLayer::name, DataLayer::pins));
    Map<Label, Pin> pinned = new LinkedHashMap<>();
    for (Label label : layers.stream().flatMap(wanted -> wanted.labels.stream()).toList()) {
      Pin pin = pins.getOrDefault(label.layer(), Map.of()).get(label.text());
      boolean isPinned =
          pin != null
              && pinsUsed.computeIfAbsent(label.layer(), name -> new HashSet<>()).add(label.text());
      if (label instanceof Label.AtPoint point && (isPinned || !point.isOptional())) {
        if (!space.clearings().isFree(PointLabels.symbolBox(point).ring())) {
          covered.merge(label.layer(), 1, Integer::sum);
          if (point.need() != Detail.Need.ESSENTIAL) {
            continue;
          }
        }
        drawSymbol(point);
      }
      if (pin != null && isPinned) {
        pinned.put(label, pin);
      } else {
        waiting.add(label);
      }
    }
    Soundings soundings = new Soundings(space, leaders);
    placeSoundings(soundings);
    pinned.forEach((label, pin) -> settle(label, PointLabels.pinned(label, pin, mapping, space)));
    waiting.sort(
        Comparator.comparingDouble((Label label) -> -label.look().labelling().priority())
            .thenComparingDouble(label -> label instanceof Label.AtPoint point ? point.rank() : 0));
    for (Label label : waiting) {
      if (label instanceof Label.AtPoint point
          && point.need() == Detail.Need.ESSENTIAL
          && !point.text().isEmpty()) {
        callOut(point);
      }
    }
    soundings.fillIn((point, figure) -> drawn(point.layer()).addAll(figure));
    waiting.removeIf(
        label ->
            label instanceof Label.AtPoint point
                && (point.need() == Detail.Need.ESSENTIAL
                    || (point.text().isEmpty() && !point.sounding().isEmpty())));
  }

  /** From the shoalest down. */
  private void placeSoundings(Soundings soundings) {
    waiting.stream()
        .filter(Label.AtPoint.class::isInstance)
        .map(Label.AtPoint.class::cast)
        .filter(point -> !point.sounding().isEmpty())
        .sorted(Comparator.comparingDouble(Label.AtPoint::rank).thenComparing(Label.AtPoint::need))
        .forEach(point -> drawn(point.layer()).addAll(soundings.place(point)));
  }

  /** With a spacing, one label serves neighbours that would have the same. */
  private void callOut(Label.AtPoint point) {
    double spacing = point.look().labelling().spacing();
    if (spacing > 0) {
      if (!namesakes(point).isFree(Box.of(point.at()))) {
        return;
      }
      namesakes(point).add(List.of(Box.of(point.at()).grown(spacing).ring()));
    }
    List<Mark> placed = Callouts.place(point, space, leaders);
    drawn(point.layer()).addAll(placed);
    if (placed.isEmpty()) {
      settle(point, Optional.empty());
    }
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
        boolean dries =
            label.look().detail().sounding().isPresent() && label.text().startsWith("-");
        LineLabels.repeat(
            lines.lines(),
            label.look().labelling(),
            at -> label.text().substring(dries ? 1 : 0),
            space,
            text -> {
              set(label, text);
              if (dries) {
                drawn(label.layer()).add(text.underline());
              }
            });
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
    if (found.isEmpty() && label.look().detail().need() == Detail.Need.OPTIONAL) {
      return;
    }
    found.ifPresentOrElse(
        text -> set(label, text),
        () -> unplaced.computeIfAbsent(label.layer(), name -> new ArrayList<>()).add(label.text()));
  }

  /** The symbol and its name show together or not at all. */
  private void placeOptional(Label.AtPoint point) {
    Claims neighbours = neighbourhoods.computeIfAbsent(point.layer(), layer -> new Claims());
    Polyline surroundings = Polyline.circle(point.at(), point.look().labelling().spacing() / 2, 8);
    if (point.need() == Detail.Need.OPTIONAL) {
      placeQuietly(point, neighbours);
      return;
    }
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

  /** A label that stands on its point if it can, and is not repeated close by. */
  private void placeQuietly(Label.AtPoint point, Claims neighbours) {
    Claims namesakes = namesakes(point);
    double spacing = point.look().labelling().spacing();
    if (!neighbours.isFree(Box.of(point.at()))
        || !namesakes.isFree(Box.of(point.at()))
        || (point.symbol().isPresent() && !space.admits(PointLabels.symbolBox(point)))) {
      return;
    }
    List<Mark> placed = point.text().isEmpty() ? List.of() : Callouts.place(point, space, leaders);
    if (!placed.isEmpty() || point.symbol().isPresent()) {
      neighbours.add(List.of(Box.around(point.at(), 2 * spacing, 2 * spacing).ring()));
      namesakes.add(
          placed.isEmpty()
              ? List.of()
              : List.of(Box.around(point.at(), 2 * NAMESAKES, 2 * NAMESAKES).ring()));
      drawSymbol(point);
      drawn(point.layer()).addAll(placed);
    }
  }

  private Claims namesakes(Label label) {
    return neighbourhoods.computeIfAbsent(
        label.layer() + "\n" + label.text(), text -> new Claims());
  }

  private void drawSymbol(Label.AtPoint point) {
    point
        .symbol()
        .ifPresent(
            symbol -> {
              drawn(point.layer()).addAll(symbol.at(point.at()));
              space.reserve(List.of(PointLabels.symbolBox(point).ring()));
            });
  }

  private void set(Label label, Text text) {
    space.take(text);
    drawn(label.layer()).add(text);
  }

  /** The symbols and names of one layer, once all text has its place. */
  public List<Mark> marksOf(String layer) {
    return Stream.concat(leaders.marks(layer), drawn(layer).stream()).toList();
  }

  private List<Mark> drawn(String layer) {
    return marks.computeIfAbsent(layer, name -> new ArrayList<>());
  }

  /** Warns of what was left out, not counting points that the style allows to be. */
  public void report(Consumer<String> warnings) {
    for (Wanted wanted : layers) {
      DataLayer layer = wanted.layer;
      Consumer<String> warn =
          message ->
              warnings.accept(layer.place().warns("in layer '" + layer.name() + "', " + message));
      List<String> lost = unplaced.getOrDefault(layer.name(), List.of());
      long count = lost.size() + wanted.unplaced;
      if (count > 0) {
        warn.accept(
            "there is no room for "
                + (lost.isEmpty()
                    ? count + " labels"
                    : "the label '"
                        + Words.oneLine(lost.get(0))
                        + "'"
                        + (count > 1 ? " and " + (count - 1) + " more" : ""))
                + "; use smaller type, 'pins', or 'where' to choose fewer");
      }
      long hidden = covered.getOrDefault(layer.name(), 0) + wanted.covered;
      if (hidden > 0) {
        warn.accept(
            hidden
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

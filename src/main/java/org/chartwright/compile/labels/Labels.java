package org.chartwright.compile.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.compile.space.Claims;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Text;
import org.chartwright.plane.Polyline;

/**
 * Places the labels of all of a panel's layers: by priority, and among equals in the order of the
 * data.
 */
public final class Labels {
  private final Space space;
  private final List<Label> waiting;
  private final Map<String, List<Mark>> marks = new HashMap<>();
  private final Map<String, Integer> unplaced = new LinkedHashMap<>();
  private final Map<String, Claims> neighbourhoods = new HashMap<>();

  /** Symbols that must show take their places at once, so that nothing is set over them. */
  public Labels(List<Label> labels, Space space) {
    this.space = space;
    waiting = new ArrayList<>(labels);
    waiting.sort(Comparator.comparingDouble(label -> -label.look().labelling().priority()));
    for (Label label : labels) {
      if (label instanceof Label.AtPoint point && !point.isOptional()) {
        drawSymbol(point);
      }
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
        find(label)
            .ifPresentOrElse(
                text -> set(label, text), () -> unplaced.merge(label.layer(), 1, Integer::sum));
      }
    }
  }

  public void placeFigures() {
    for (Label label : waiting) {
      if (label instanceof Label.AlongLines lines && isFigure(label)) {
        LineLabels.repeat(lines, space, text -> set(label, text));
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

  /** The symbol and its name show together or not at all. */
  private void placeOptional(Label.AtPoint point) {
    Claims neighbours = neighbourhoods.computeIfAbsent(point.layer(), layer -> new Claims());
    double spacing = point.look().labelling().spacing();
    Polyline surroundings = Polyline.circle(point.at(), spacing / 2, 8);
    if (!neighbours.isFree(surroundings) || !space.admits(PointLabels.symbolBox(point).ring())) {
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

  /** How many of a layer's names found no room, not counting points that may be left out. */
  public int unplaced(String layer) {
    return unplaced.getOrDefault(layer, 0);
  }
}

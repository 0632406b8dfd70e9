package org.chartwright.compile.plots;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Mapping;
import org.chartwright.chart.Plot;
import org.chartwright.compile.labels.Label;
import org.chartwright.compile.labels.LineLabels;
import org.chartwright.compile.labels.PointLabels;
import org.chartwright.compile.space.Claims;
import org.chartwright.compile.space.Space;
import org.chartwright.compile.trace.Trace;
import org.chartwright.compile.trace.View;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.Text;
import org.chartwright.drawing.VectorPath;
import org.chartwright.geo.Position;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.style.Look;

/** One layer of computed lines and their lettering, in the making. */
final class Plotting {
  /** When a piece of lettering takes its room. */
  enum Turn {
    SYMBOLS,
    NAMES,
    FIGURES,
    REPEATS
  }

  private record Stretch(Look look, List<Trace> traces) {}

  private final View view;
  private final Space space;
  private final Consumer<String> warnings;
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final Map<Turn, List<Runnable>> waiting = new EnumMap<>(Turn.class);
  private final Set<String> marked = new HashSet<>();

  Plotting(View view, Space space, Consumer<String> warnings) {
    this.view = view;
    this.space = space;
    this.warnings = warnings;
  }

  View view() {
    return view;
  }

  Mapping mapping() {
    return view.mapping();
  }

  Space space() {
    return space;
  }

  void warn(Plot plot, String message) {
    warnings.accept(plot.place().warns(message));
  }

  /** Adds lines as one stroke, and gives their course on paper. */
  List<Polyline> draw(Look look, List<Trace> traces) {
    stretches.add(new Stretch(look, traces));
    List<Polyline> lines = traces.stream().map(Trace::line).toList();
    lines.forEach(look.breaks() ? line -> space.yieldingLines().draw(line, true) : space::obstruct);
    return lines;
  }

  /** Adds short straight lines in a look's pen, made solid. */
  void drawTicks(Look look, List<Polyline> ticks) {
    look.pen()
        .ifPresent(
            pen ->
                marks.add(
                    new Stroke(
                        VectorPath.of(
                            ticks.stream()
                                .flatMap(tick -> view.neatline().cutLine(tick).stream())
                                .toList()),
                        pen.solid())));
  }

  void add(Mark mark) {
    marks.add(mark);
  }

  void later(Turn turn, Runnable job) {
    waiting.computeIfAbsent(turn, key -> new ArrayList<>()).add(job);
  }

  void take(Turn turn) {
    waiting.getOrDefault(turn, List.of()).forEach(Runnable::run);
  }

  void set(Text text) {
    space.take(text);
    marks.add(text);
  }

  void setIfFree(Text text) {
    if (space.admits(text)) {
      set(text);
    }
  }

  /** Marks a position with the plot's symbol and a name, once however many plots share it. */
  void mark(Plot plot, Position position, String name) {
    mark(plot, position, name, Box.EMPTY);
  }

  /** The same, with the name kept outside a box too. */
  void mark(Plot plot, Position position, String name, Box around) {
    view.point(position)
        .ifPresent(
            at -> {
              Label.AtPoint label = new Label.AtPoint("", plot.look(), name, at);
              if (marked.add(position.toString())) {
                later(
                    Turn.SYMBOLS,
                    () ->
                        plot.look()
                            .symbol()
                            .ifPresent(
                                symbol -> {
                                  marks.addAll(symbol.at(at));
                                  space.reserve(List.of(PointLabels.symbolBox(label).ring()));
                                }));
              }
              if (!name.isEmpty() && marked.add(position + name)) {
                later(
                    Turn.NAMES,
                    () ->
                        PointLabels.beside(label, PointLabels.symbolBox(label).union(around), space)
                            .ifPresentOrElse(
                                this::set,
                                () ->
                                    warn(
                                        plot,
                                        "there is no room for the name '"
                                            + name
                                            + "'; use smaller type or a larger scale")));
              }
            });
  }

  /** Sets a text beside the longest of some lines, if that is long enough and there is room. */
  boolean letter(Look look, String text, List<Polyline> lines) {
    if (lines.stream()
        .noneMatch(line -> line.length() > look.labelling().lettering().width(text))) {
      return false;
    }
    Optional<Text> found = LineLabels.beside(new Label.AlongLines("", look, text, lines), space);
    found.ifPresent(this::set);
    return found.isPresent();
  }

  /**
   * Sets figures in each of some lines, in their turn. A line with no open place takes the brief
   * wording wherever it can.
   */
  void figure(Look look, List<Polyline> lines, Function<Point, String> wording, String brief) {
    for (Polyline line : lines) {
      later(
          Turn.REPEATS,
          () -> {
            int before = marks.size();
            LineLabels.repeat(List.of(line), look.labelling(), wording, space, this::set);
            if (marks.size() == before) {
              LineLabels.once(line, look.labelling().lettering(), brief, space)
                  .ifPresent(this::set);
            }
          });
    }
  }

  /** The looks whose lines show. */
  Stream<Look> looks() {
    return stretches.stream().filter(stretch -> !stretch.traces.isEmpty()).map(Stretch::look);
  }

  /**
   * All of it, once every text has its place. Lines that do not break stop only at the lettering.
   */
  List<Mark> marks(Claims lettering) {
    List<Mark> all = new ArrayList<>();

    for (Stretch stretch : stretches) {
      VectorPath.Builder path = new VectorPath.Builder();
      stretch.traces.forEach(
          trace ->
              trace.appendTo(
                  path,
                  (stretch.look.breaks() ? space.clearings() : lettering).gaps(trace.line())));
      stretch.look.pen().ifPresent(pen -> all.add(new Stroke(path.build(), pen.rounded())));
    }
    all.addAll(marks);
    return all;
  }
}

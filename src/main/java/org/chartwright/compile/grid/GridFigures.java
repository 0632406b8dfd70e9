package org.chartwright.compile.grid;

import static java.lang.Math.abs;
import static java.lang.Math.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Text;
import org.chartwright.geo.AngleFormat;
import org.chartwright.geo.Arc;
import org.chartwright.geo.Axis;
import org.chartwright.geo.Position;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Span;
import org.chartwright.plane.Stencil;
import org.chartwright.style.GridStyle;

/**
 * The figures inside the chart. They stand in rows beside their lines, clear of the ticks, so that
 * the graduation stays whole.
 */
public final class GridFigures {
  /** Places to try between one crossing and the next. */
  private static final double[] TRIES = {0.3, 0.5, 0.7, -0.3, -0.5, -0.7};

  private static final double CLOSEST_ROWS = 60;

  private GridFigures() {}

  public static List<Mark> place(
      Graticule grid, GridStyle style, Space space, List<Position> survey) {
    List<Text> figures = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      Intervals crossing = grid.of(axis.other());
      if (crossing.lines() == 0) {
        continue;
      }
      double mmPerDegree = Intervals.mmPerDegree(grid.view().mapping(), survey, axis.other());
      double spacing =
          Math.min(
              style.figureSpacing(),
              Math.max(CLOSEST_ROWS, grid.view().neatline().bounds().width() / 2));
      long rows = rowInterval(crossing.lines(), spacing / mmPerDegree);
      for (GridLine line : grid.lines()) {
        if (line.axis() == axis
            && (crossing.graduation() > 0 || !reachesBorder(line, grid.view().neatline()))) {
          Span whole = line.trace().whole();
          for (long row : Graduation.multiples(whole.from(), whole.to(), rows)) {
            figure(grid, line, row, style, space)
                .filter(
                    text ->
                        figures.stream()
                            .noneMatch(
                                other ->
                                    other.content().equals(text.content())
                                        && other
                                                .glyphs()
                                                .get(0)
                                                .origin()
                                                .distance(text.glyphs().get(0).origin())
                                            < CLOSEST_ROWS / 2))
                .ifPresent(
                    text -> {
                      space.take(text);
                      figures.add(text);
                    });
          }
        }
      }
    }
    return List.copyOf(figures);
  }

  /** Whether the border names it, as it does not a parallel round a pole. */
  private static boolean reachesBorder(GridLine line, Stencil neatline) {
    return line.shown().stream()
        .flatMap(span -> Stream.of(line.at(span.from()), line.at(span.to())))
        .anyMatch(end -> !neatline.covers(Box.of(end).grown(0.1).ring()));
  }

  /**
   * The multiple of the interval that is nearest to an angle in degrees, a round one if there is
   * any.
   */
  private static long rowInterval(long interval, double wanted) {
    return LongStream.rangeClosed(1, 60)
        .map(n -> n * interval)
        .filter(step -> step == interval || 180 * Arc.DEGREE % step == 0)
        .boxed()
        .min(
            Comparator.comparingDouble(
                step ->
                    abs(log(Arc.degrees(step) / wanted))
                        + (Intervals.nearest(Arc.degrees(step)) == step ? 0 : 0.4)))
        .orElseThrow();
  }

  private static Optional<Text> figure(
      Graticule grid, GridLine line, long row, GridStyle style, Space space) {
    Lettering type = style.figures();
    String content = AngleFormat.figure(line.value(), grid.of(line.axis()).lines(), line.axis());
    Intervals crossing = grid.of(line.axis().other());
    double offset =
        (crossing.graduation() == 0 ? 0 : style.ticks().longest() / 2) + 0.7 + type.capHeight() / 2;
    for (double fraction : TRIES) {
      double at = Arc.degrees(row) + fraction * Arc.degrees(crossing.lines());
      if (!line.shows(at)) {
        continue;
      }
      Point direction = line.direction(at);
      Text text = type.centred(content, line.at(at).moved(direction.left(), offset), direction);
      List<Polyline> footprint = text.footprint(0.3);
      Polyline reach = text.footprint(offset - type.capHeight() / 2 - 0.4).get(0);
      if (space.admits(text)
          && space.firmLines().lengthIn(footprint) == 0
          && space.gridLines().lengthIn(List.of(reach)) < reach.length() / 200
          && isNearerThanOthers(grid, line, at, offset)) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }

  /** A figure squeezed between two lines would name neither. */
  private static boolean isNearerThanOthers(
      Graticule grid, GridLine line, double at, double offset) {
    Position position = line.axis().position(Arc.degrees(line.value()), at);
    return grid.view().mapping().perDegree(position, line.axis()).length()
            * Arc.degrees(grid.of(line.axis()).lines())
        > 3 * offset;
  }
}

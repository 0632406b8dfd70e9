package org.chartwright.compile.plots;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chartwright.chart.Plot;
import org.chartwright.compile.labels.FixedText;
import org.chartwright.compile.place.Rank;
import org.chartwright.compile.place.Request;
import org.chartwright.compile.trace.Trace;
import org.chartwright.drawing.Lettering;
import org.chartwright.geo.AngleFormat;
import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.chartwright.io.Decimals;
import org.chartwright.navigation.Sailing;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Ruler;

/** A track, with its waypoints, distance ticks, courses and name. */
record TrackPlot(Plot.Track track, PlotLayer sheet, Request.Complaint noRoom) {
  private static final double TICK = 1.1;
  private static final double CLOSEST_FIGURES = 28;

  /** The stretch at each end of a curved leg that its course is set beside. */
  private static final double END = 45;

  static void draw(Plot.Track track, PlotLayer sheet) {
    Request.Complaint noRoom =
        lost ->
            Optional.of(
                track
                    .place()
                    .warns(
                        "there is no room for the course "
                            + lost.get(0).request().subject().text()
                            + (lost.size() > 1 ? " and " + (lost.size() - 1) + " more" : "")
                            + " along its leg; use smaller type or a larger scale"));
    new TrackPlot(track, sheet, noRoom).draw();
  }

  private void draw() {
    List<List<Trace>> legs = track.legs().stream().map(leg -> sheet.view().curve(leg::at)).toList();
    List<Polyline> lines = sheet.draw(track.look(), legs.stream().flatMap(List::stream).toList());
    track.marks().forEach(waypoint -> sheet.mark(track, waypoint.position(), waypoint.name()));
    if (lines.isEmpty()) {
      sheet.warn(
          track, "this track has nothing inside the frame; check its positions, latitude first");
      return;
    }
    if (track.ticks() > 0) {
      ticks();
    }
    if (track.courses()) {
      IntStream.range(0, legs.size()).forEach(i -> courses(track.legs().get(i), legs.get(i)));
    }
    if (!track.name().isEmpty()) {
      sheet.request(
          sheet
              .lettering(track.look(), track.name(), lines)
              .orWarn(
                  track.place(),
                  "there is no room for the name '"
                      + track.name()
                      + "' along its track; shorten it"));
    }
  }

  /** Distances count from the start of the route, across its legs. */
  private void ticks() {
    double apart = track.ticks() * 1000 / sheet.mapping().scale();
    long named =
        LongStream.of(1, 2, 5, 10, 20, 50)
            .filter(n -> n * apart >= CLOSEST_FIGURES)
            .findFirst()
            .orElse(100);
    List<Polyline> ticks = new ArrayList<>();
    double run = 0;
    long count = 1;
    for (Sailing leg : track.legs()) {
      double metres = leg.metres();
      for (; count * track.ticks() < run + metres; count++) {
        double fraction = leg.fractionAt(count * track.ticks() - run);
        Position position = leg.at(fraction);
        Optional<Point> at = sheet.view().point(position);
        if (at.isPresent()) {
          Point way = sheet.mapping().toward(position, leg.course(fraction));
          double half = count % named == 0 ? 1.5 * TICK : TICK;
          ticks.add(
              Polyline.through(
                  List.of(at.get().moved(way.left(), -half), at.get().moved(way.left(), half))));
          if (count % named == 0) {
            figure(
                Decimals.brief(count * track.ticks() / Ellipsoid.METRES_PER_NAUTICAL_MILE, 2),
                at.get(),
                way);
          }
        }
      }
      run += metres;
    }
    sheet.drawTicks(track.look(), ticks, true);
  }

  private void figure(String miles, Point at, Point way) {
    Lettering type = track.look().labelling().lettering().scaled(0.8);
    double offset = (1.5 * TICK + 0.7 + type.capHeight() / 2) * (way.x() < 0 ? -1 : 1);
    sheet.request(
        FixedText.offFirmLines(
            Rank.TRACK_FIGURE,
            Stream.of(-offset, offset)
                .map(out -> type.centred(miles, at.moved(way.left(), out), way))
                .toList(),
            sheet.obstacles()));
  }

  /**
   * A leg of one course has it in the middle, with its length. Any other has its course at each
   * end.
   */
  private void courses(Sailing leg, List<Trace> traces) {
    if (abs(Position.wrap(leg.course(1) - leg.course(0))) < 1) {
      double miles = leg.metres() / Ellipsoid.METRES_PER_NAUTICAL_MILE;
      course(
          AngleFormat.course(leg.course(0.5))
              + "  "
              + Decimals.fixed(miles, miles < 100 ? 1 : 0)
              + " NM",
          traces.stream().map(Trace::line).toList());
      return;
    }
    for (Trace trace : traces) {
      Ruler ruler = new Ruler(trace.line());
      double stretch = Math.min(END, ruler.length() / 2);
      if (trace.whole().from() < 1e-9) {
        course(AngleFormat.course(leg.course(0)), List.of(ruler.slice(0, stretch)));
      }
      if (trace.whole().to() > 1 - 1e-9) {
        course(
            AngleFormat.course(leg.course(1)),
            List.of(ruler.slice(ruler.length() - stretch, ruler.length())));
      }
    }
  }

  private void course(String text, List<Polyline> lines) {
    if (!lines.isEmpty()) {
      sheet.request(sheet.lettering(track.look(), text, lines).orComplain(noRoom));
    }
  }
}

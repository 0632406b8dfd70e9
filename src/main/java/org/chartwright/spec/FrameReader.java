package org.chartwright.spec;

import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Frame;
import org.chartwright.chart.Mapping;
import org.chartwright.chart.Window;
import org.chartwright.plane.Point;
import org.chartwright.projection.Projection;
import org.chartwright.spec.yaml.Section;

/** Reads a panel's projection, scale and frame, which settle one another. */
final class FrameReader {
  /** A frame and what it shows. */
  record Framed(Mapping mapping, Frame frame) {}

  private FrameReader() {}

  static Optional<Framed> read(Section panel) {
    Optional<Projection> projection =
        panel
            .need("projection", "{type: oblique-mercator, centre: 45N 37W, azimuth: 79}")
            .flatMap(ProjectionReader::read);
    Optional<ScaleReader.Scale> scale = panel.need("scale", "1:500 000").flatMap(ScaleReader::read);
    return panel
        .need("frame", "{size: 96 x 65 cm}")
        .flatMap(
            value -> {
              Section frame = value.section("size", "windows");
              Optional<Frame> plain =
                  frame
                      .need("size", "96 x 65 cm", Quantities::size)
                      .map(size -> new Frame(size.width(), size.height(), false, List.of()));
              Optional<Mapping> mapping =
                  projection.flatMap(
                      known ->
                          plain.flatMap(
                              size ->
                                  scale
                                      .flatMap(
                                          own ->
                                              ScaleReader.inRange(
                                                  own.of(known.radius(), size.width()),
                                                  panel.get("scale").orElseThrow()))
                                      .map(
                                          denominator ->
                                              new Mapping(known, denominator, Point.ORIGIN, 0))));
              List<Window> windows =
                  frame.list("windows").stream()
                      .flatMap(window -> WindowReader.read(window, plain, mapping).stream())
                      .toList();
              return mapping.flatMap(
                  known ->
                      plain.map(
                          size ->
                              new Framed(
                                  known,
                                  new Frame(size.width(), size.height(), size.round(), windows))));
            });
  }
}

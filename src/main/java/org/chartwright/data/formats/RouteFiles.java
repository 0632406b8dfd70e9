package org.chartwright.data.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chartwright.ChartException;
import org.chartwright.data.Overrides;
import org.chartwright.data.csv.CsvSource;
import org.chartwright.data.gpx.GpxSource;
import org.chartwright.data.routes.RtzFile;
import org.chartwright.geo.Position;
import org.chartwright.io.Place;
import org.chartwright.navigation.Route;
import org.chartwright.plane.Point;

/** Reads the routes in a file of any format that can hold one. */
public final class RouteFiles {
  private RouteFiles() {}

  public static List<Route> read(Path file, Consumer<String> warnings) {
    return read(file, Overrides.NONE, warnings);
  }

  /** Each has two waypoints or more. Throws {@link ChartException}. */
  public static List<Route> read(Path file, Overrides overrides, Consumer<String> warnings) {
    DataFormat format = DataFormat.of(file);
    format.check(file, overrides);
    List<Route> routes =
        switch (format) {
          case GPX -> new GpxSource(file, overrides.encoding()).routes(warnings);
          case RTZ -> List.of(new RtzFile(file, overrides.encoding()).route(warnings));
          case CSV -> List.of(table(file, overrides, warnings));
          default ->
              throw new ChartException(
                  Place.of(file)
                      .says("a track is read from GPX, RTZ or CSV; draw this file under 'layers'"));
        };
    if (routes.get(0).waypoints().size() < 2) {
      throw new ChartException(
          Place.of(file).says("this holds no route; a track needs two positions or more"));
    }
    return routes;
  }

  private static Route table(Path file, Overrides overrides, Consumer<String> warnings) {
    List<Route.Waypoint> waypoints = new ArrayList<>();
    new CsvSource(file, overrides)
        .points(
            (row, place) -> {
              Point at = row.geometry().points().get(0);
              waypoints.add(
                  new Route.Waypoint(
                      new Position(at.y(), at.x()),
                      row.attributes().get("name").orElse(""),
                      Optional.empty()));
            },
            warnings);
    return new Route("", waypoints, false);
  }
}

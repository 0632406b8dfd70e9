package org.chartwright.data.basemap;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.chartwright.data.AreaOfInterest;
import org.chartwright.data.Attributes;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.data.Overrides;
import org.chartwright.data.shapefile.ShapefileSource;
import org.chartwright.io.Outputs;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Simplifier;
import org.chartwright.plane.Span;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Makes the base map's files from Natural Earth 1:10m and ETOPO5. Its arguments are the folder of
 * the shapefiles, the file {@code etopo5.cdf} and the folder to write.
 */
public final class BaseMapMaker {
  private static final int FINE = 10_000;
  private static final int COARSE = 1000;
  private static final List<Integer> DEPTHS = List.of(6000, 4000, 3000, 2000, 1000, 200);
  private static final double KM_PER_DEGREE = 111.2;

  private final Path shapefiles;

  private BaseMapMaker(Path shapefiles) {
    this.shapefiles = shapefiles;
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("arguments: SHAPEFILE-FOLDER ETOPO5.CDF OUTPUT-FOLDER");
    }
    BaseMapMaker maker = new BaseMapMaker(Path.of(arguments[0]));
    List<Feature> land = maker.land();
    Relief relief = new Relief(Path.of(arguments[1]), land);
    Map<BaseMap, List<Feature>> layers =
        Map.of(
            BaseMap.LAND,
            land,
            BaseMap.DEPTHS,
            DEPTHS.stream().map(relief::shallowerThan).toList(),
            BaseMap.RIVERS,
            maker.rivers(),
            BaseMap.BORDERS,
            maker.borders(),
            BaseMap.PLACES,
            maker.places(land));
    try (Outputs outputs = new Outputs(List.of())) {
      layers.forEach(
          (layer, features) ->
              outputs.write(
                  Path.of(arguments[2], layer.fileName()),
                  out ->
                      out.write(
                          BaseMapFormat.write(
                              features,
                              layer == BaseMap.LAND || layer == BaseMap.PLACES ? FINE : COARSE))));
      outputs.commit();
    }
  }

  /** The pieces that meet at 180° become one area, so that no seam shows between them. */
  private List<Feature> land() {
    List<Feature> land = new ArrayList<>();
    List<Polyline> split = new ArrayList<>();
    for (Feature feature : read("ne_10m_land")) {
      List<Polyline> rings = feature.geometry().areas().get(0);
      Box box = Box.ofLines(rings);
      if (box.minX() < -179.999 || box.maxX() > 179.999) {
        rings.forEach(ring -> split.add(ring.map(BaseMapMaker::snapToEdge)));
      } else {
        land.add(new Feature(Geometry.ofArea(rings), Attributes.NONE));
      }
    }
    land.add(0, new Feature(Geometry.ofArea(split), Attributes.NONE));
    return land;
  }

  private static Point snapToEdge(Point p) {
    return new Point(
        abs(p.x()) > 179.999 ? Math.copySign(180, p.x()) : p.x(), p.y() < -89.99 ? -90 : p.y());
  }

  private List<Feature> rivers() {
    return read("ne_10m_rivers_lake_centerlines").stream()
        .filter(river -> text(river, "featurecla").equals("River"))
        .map(
            river ->
                new Feature(
                    thinned(river),
                    new Attributes(
                        Map.of("name", text(river, "name"), "rank", text(river, "scalerank")))))
        .toList();
  }

  private List<Feature> borders() {
    return read("ne_10m_admin_0_boundary_lines_land").stream()
        .filter(border -> !text(border, "featurecla").matches("Forget.*|.* limit"))
        .map(
            border ->
                new Feature(
                    thinned(border),
                    new Attributes(
                        Map.of(
                            "disputed",
                            Boolean.toString(
                                !text(border, "featurecla").startsWith("International"))))))
        .toList();
  }

  private static Geometry thinned(Feature feature) {
    return Geometry.ofLines(
        feature.geometry().lines().stream()
            .map(line -> Simplifier.simplify(line, 1.0 / COARSE))
            .toList());
  }

  /**
   * The most important first. A port is a place near the sea coast; a great city may lie farther up
   * its river.
   */
  private List<Feature> places(List<Feature> land) {
    STRtree coast = seaCoast(land);
    List<Feature> places = new ArrayList<>();
    for (Feature place : read("ne_10m_populated_places_simple")) {
      int population = Math.max(0, Integer.parseInt(text(place, "pop_max")));
      boolean port =
          isWithin(coast, place.geometry().points().get(0), population > 750_000 ? 45 : 12);
      places.add(
          new Feature(
              place.geometry(),
              new Attributes(
                  Map.of(
                      "name",
                      text(place, "name"),
                      "rank",
                      text(place, "scalerank"),
                      "population",
                      Integer.toString(population),
                      "port",
                      Boolean.toString(port)))));
    }
    places.sort(
        Comparator.comparingInt((Feature place) -> Integer.parseInt(text(place, "rank")))
            .thenComparingInt(place -> -Integer.parseInt(text(place, "population"))));
    return places;
  }

  /** Shapefiles run clockwise round land and the other way round lakes. */
  private static STRtree seaCoast(List<Feature> land) {
    STRtree index = new STRtree();
    for (Feature feature : land) {
      List<Polyline> rings = feature.geometry().areas().get(0);
      for (Polyline ring : rings) {
        if (rings.size() == 1 || ring.signedArea() < 0) {
          for (int i = 1; i < ring.size(); i++) {
            index.insert(
                new Envelope(ring.x(i - 1), ring.x(i), ring.y(i - 1), ring.y(i)),
                ring.slice(new Span(i - 1, i)));
          }
        }
      }
    }
    return index;
  }

  private static boolean isWithin(STRtree coast, Point place, double km) {
    double reach = km / KM_PER_DEGREE;
    double squeeze = Math.max(0.05, cos(toRadians(place.y())));
    UnaryOperator<Point> local = p -> new Point((p.x() - place.x()) * squeeze, p.y() - place.y());
    List<?> near =
        coast.query(
            new Envelope(
                place.x() - reach / squeeze,
                place.x() + reach / squeeze,
                place.y() - reach,
                place.y() + reach));
    return near.stream()
        .map(Polyline.class::cast)
        .anyMatch(
            edge ->
                Point.ORIGIN.distanceToSegment(
                        local.apply(edge.point(0)), local.apply(edge.point(edge.size() - 1)))
                    < reach);
  }

  private static String text(Feature feature, String name) {
    return feature.attributes().get(name).orElse("");
  }

  private List<Feature> read(String name) {
    List<Feature> features = new ArrayList<>();
    new ShapefileSource(shapefiles.resolve(name + ".shp"), Overrides.NONE)
        .read(AreaOfInterest.ALL, features::add, warning -> {});
    features.removeIf(feature -> feature.geometry().bounds().isEmpty());
    return features;
  }
}

package org.chartwright.data.crs;

import static java.lang.Math.abs;
import static java.lang.Math.toDegrees;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chartwright.ChartException;
import org.chartwright.data.Degrees;
import org.chartwright.data.Geometry;
import org.chartwright.io.BadValueException;
import org.chartwright.io.Decimals;
import org.chartwright.io.Place;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Carries geometry from a file's coordinate system to longitude and latitude on WGS 84. */
public final class Reprojection {
  /**
   * An edge that is straight in the file's plane is cut into pieces no longer than this, in metres.
   */
  private static final double LONGEST_EDGE = 2000;

  private static final int MOST_PIECES = 2000;

  private final String name;
  private final UnaryOperator<Point> convert;

  /** In the file's units; infinite for a geographic system. */
  private final double longestEdge;

  private Reprojection(String name, UnaryOperator<Point> convert, double longestEdge) {
    this.name = name;
    this.convert = convert;
    this.longestEdge = longestEdge;
  }

  public static Reprojection ofEpsg(String code, Place place, Consumer<String> warnings) {
    String wkt =
        Datums.definition(code.equals("900913") ? "3857" : code)
            .orElseThrow(
                () ->
                    new ChartException(
                        place.says(
                            "EPSG:"
                                + code
                                + " is not a system that Chartwright knows; export the data in WGS"
                                + " 84")));
    Reprojection known = ofWkt(wkt, place, warnings);
    return new Reprojection("EPSG:" + code, known.convert, known.longestEdge);
  }

  /**
   * From the text of a .prj file. A datum that cannot be converted, or only roughly, is named in a
   * warning.
   */
  public static Reprojection ofWkt(String text, Place place, Consumer<String> warnings) {
    try {
      Wkt system = Wkt.parse(text);
      if (system.keyword().equals("COMPD_CS") && !system.children().isEmpty()) {
        system = system.children().get(0);
      }
      Optional<Wkt> code =
          system.child("ID").filter(id -> id.name().equals("EPSG") && id.values().size() > 1);
      return code.isPresent()
          ? ofEpsg(code.get().values().get(1), place, warnings)
          : of(system, place, warnings);
    } catch (BadValueException | Proj4jException | IllegalStateException e) {
      throw new ChartException(
          place.says(
              "this coordinate system cannot be read: "
                  + e.getMessage()
                  + "; export the data in WGS 84"),
          e);
    }
  }

  private static Reprojection of(Wkt system, Place place, Consumer<String> warnings) {
    boolean projected = system.keyword().equals("PROJCS");
    Wkt geographic = system.keyword().equals("GEOGCS") ? system : system.need("GEOGCS");
    Wkt datum = geographic.need("DATUM");
    Wkt spheroid = datum.need("SPHEROID");
    double degrees = toDegrees(geographic.unit());
    double unit = abs(degrees - 1) < 1e-6 ? 1 : degrees;
    double meridian = geographic.child("PRIMEM").map(prime -> prime.number(1)).orElse(0.0);
    // Paris is written in degrees by some programs and in grads by others.
    double east = abs(meridian - 2.5969213) < 1e-6 ? 0.9 * meridian : meridian;
    double a = spheroid.number(1);
    String earth = " +a=" + a + " +b=" + (spheroid.number(2) == 0 ? a : a - a / spheroid.number(2));
    UnaryOperator<Point> toDegrees = point -> point.times(unit);
    if (projected) {
      String figure = WktProjection.isSpherical(system) ? " +a=" + a + " +b=" + a : earth;
      toDegrees =
          transform(WktProjection.parameters(system, unit) + figure, "+proj=longlat" + figure);
    }
    UnaryOperator<Point> local = toDegrees;
    UnaryOperator<Point> shift =
        shift(datum, place, warnings)
            .map(
                helmert ->
                    transform(
                        "+proj=longlat" + earth + " " + helmert, "+proj=longlat +datum=WGS84"))
            .orElse(point -> point);
    return new Reprojection(
        system.name(),
        point -> shift.apply(local.apply(point).plus(east, 0)),
        projected ? LONGEST_EDGE / system.unit() : Double.POSITIVE_INFINITY);
  }

  private static Optional<String> shift(Wkt datum, Place place, Consumer<String> warnings) {
    if (Datums.isAsWgs84(datum.name())) {
      return Optional.empty();
    }
    Optional<String> stated =
        datum
            .child("TOWGS84")
            .map(
                node ->
                    IntStream.range(0, node.values().size())
                        .mapToObj(i -> Decimals.fixed(node.number(i), 6))
                        .collect(Collectors.joining(",", "+towgs84=", "")));
    Optional<String> shift = stated.or(() -> Datums.shift(datum.name()));
    if (stated.isEmpty()) {
      warnings.accept(
          place.warns(
              "the datum "
                  + datum.name()
                  + (shift.isPresent()
                      ? " is converted to WGS 84 with its general shift, which may be some metres"
                          + " out"
                      : " cannot be converted and is taken as WGS 84, so positions may be hundreds"
                          + " of metres out")
                  + "; for better, export the data in WGS 84"));
    }
    return shift;
  }

  private static UnaryOperator<Point> transform(String from, String to) {
    CRSFactory systems = new CRSFactory();
    CoordinateTransform transform =
        new BasicCoordinateTransform(
            systems.createFromParameters("from", from), systems.createFromParameters("to", to));
    return point -> {
      ProjCoordinate result =
          transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
      return new Point(result.x, result.y);
    };
  }

  public String name() {
    return name;
  }

  /**
   * The geometry in degrees. A fault's message is passed through {@code located}, which adds its
   * place.
   */
  public Geometry apply(Geometry geometry, UnaryOperator<String> located) {
    String reason =
        "a coordinate lies outside its system, " + name + "; check that this is the data's system";
    UnaryOperator<Point> checked =
        point -> {
          Point degrees = convert.apply(point);
          if (!Double.isFinite(degrees.x() + degrees.y())) {
            throw new ChartException(located.apply(reason));
          }
          return degrees;
        };
    try {
      Geometry result =
          geometry.map(
              checked,
              (line, ring) ->
                  Double.isInfinite(longestEdge)
                      ? Degrees.mended(line.map(checked), ring)
                      : Degrees.shortWay(divided(line).map(checked), ring));
      Degrees.objection(result.bounds())
          .ifPresent(
              objection -> {
                throw new ChartException(located.apply(objection));
              });
      return result;
    } catch (Proj4jException | IllegalStateException e) {
      throw new ChartException(located.apply(reason), e);
    }
  }

  private Polyline divided(Polyline line) {
    Polyline.Builder out = new Polyline.Builder().add(line.point(0));
    for (int i = 1; i < line.size(); i++) {
      int pieces =
          (int)
              Math.min(
                  MOST_PIECES, Math.ceil(line.point(i).distance(line.point(i - 1)) / longestEdge));
      for (int piece = 1; piece < pieces; piece++) {
        out.add(line.at(i - 1 + (double) piece / pieces));
      }
      out.add(line.point(i));
    }
    return out.build();
  }
}

package org.chartwright.data.geojson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.chartwright.ChartException;
import org.chartwright.data.Geometry;
import org.chartwright.data.Repairs;
import org.chartwright.io.Place;
import org.chartwright.plane.Box;
import org.chartwright.plane.Polyline;

/** GeoJSON's geometries, and how each is made of its coordinates. */
enum GeometryType {
  POINT("Point", 1),
  MULTIPOINT("MultiPoint", 2),
  LINESTRING("LineString", 2),
  MULTILINESTRING("MultiLineString", 3),
  POLYGON("Polygon", 3),
  MULTIPOLYGON("MultiPolygon", 4);

  private final String title;
  private final int depth;

  GeometryType(String title, int depth) {
    this.title = title;
    this.depth = depth;
  }

  String title() {
    return title;
  }

  void check(Coordinates given, Place place) {
    if (given.depth() != 0 && given.depth() != depth) {
      throw new ChartException(
          place.says(
              "a "
                  + title
                  + " has coordinates that start like "
                  + "[".repeat(depth)
                  + "5.3, 60.4], but these start with "
                  + "[".repeat(given.depth())
                  + "; correct the type or the brackets"));
    }
  }

  Geometry make(Coordinates given, Place place, Repairs repairs) {
    if (given.depth() == 0) {
      return Geometry.NONE;
    }
    Consumer<String> mended = what -> repairs.add(place, what);
    return switch (this) {
      case POINT, MULTIPOINT -> Geometry.ofPoints(given.positions().whole().points());
      case LINESTRING -> Geometry.ofLines(lines(List.of(given), mended));
      case MULTILINESTRING -> Geometry.ofLines(lines(given.parts(), mended));
      case POLYGON -> areas(List.of(given), mended);
      case MULTIPOLYGON -> areas(given.parts(), mended);
    };
  }

  private static List<Polyline> lines(List<Coordinates> parts, Consumer<String> mended) {
    List<Polyline> lines =
        parts.stream()
            .map(part -> part.positions().whole())
            .filter(line -> line.size() > 1)
            .toList();
    if (lines.size() < parts.size()) {
      mended.accept("a line with only one position is left out");
    }
    return lines;
  }

  /** Polygons that end at 180° become one area, so that no seam shows where they meet. */
  private static Geometry areas(List<Coordinates> polygons, Consumer<String> mended) {
    List<List<Polyline>> areas = new ArrayList<>();
    List<Polyline> split = new ArrayList<>();
    for (Coordinates polygon : polygons) {
      List<Polyline> rings = rings(polygon, mended);
      Box box = Box.ofLines(rings);
      if (box.minX() == -180 || box.maxX() == 180) {
        split.addAll(rings);
      } else {
        areas.add(rings);
      }
    }
    areas.add(split);
    areas.removeIf(List::isEmpty);
    return new Geometry(List.of(), List.of(), areas);
  }

  /** Closed, with the shell anticlockwise and the holes clockwise. */
  private static List<Polyline> rings(Coordinates polygon, Consumer<String> mended) {
    List<Polyline> rings = new ArrayList<>();
    for (Coordinates part : polygon.parts()) {
      Polyline given = part.positions().whole();
      Polyline ring = given.closed();
      if (ring.size() < 4) {
        mended.accept("a ring with fewer than three corners is left out");
      } else {
        if (!given.isClosed()) {
          mended.accept("a ring does not end where it starts, and is closed with a straight edge");
        }
        rings.add(rings.isEmpty() == (ring.signedArea() < 0) ? ring.reversed() : ring);
      }
    }
    return rings;
  }
}

package org.chartwright.data.geojson;

import java.util.List;
import org.chartwright.data.Geometry;
import org.chartwright.data.Repairs;
import org.chartwright.data.outsize.Portions;
import org.chartwright.data.outsize.Vertices;
import org.chartwright.io.Place;

/**
 * A geometry whose brackets suit its type, before it is known whether its feature can be held
 * whole.
 */
record RawGeometry(GeometryType type, Coordinates given, Place place) {
  RawGeometry {
    type.check(given, place);
  }

  static Geometry whole(List<RawGeometry> all, Repairs repairs) {
    if (all.size() == 1) {
      return all.get(0).type.make(all.get(0).given, all.get(0).place, repairs);
    }
    List<Geometry> parts = all.stream().map(one -> whole(List.of(one), repairs)).toList();
    return new Geometry(
        parts.stream().flatMap(part -> part.points().stream()).toList(),
        parts.stream().flatMap(part -> part.lines().stream()).toList(),
        parts.stream().flatMap(part -> part.areas().stream()).toList());
  }

  void send(Portions portions) {
    switch (type) {
      case POINT, MULTIPOINT -> portions.points(given.positions());
      case LINESTRING -> portions.line(given.positions());
      case MULTILINESTRING -> runs(given).forEach(portions::line);
      case POLYGON -> portions.areas(List.of(runs(given)));
      case MULTIPOLYGON -> portions.areas(given.parts().stream().map(RawGeometry::runs).toList());
    }
  }

  private static List<Vertices> runs(Coordinates lines) {
    return lines.parts().stream().map(Coordinates::positions).toList();
  }
}

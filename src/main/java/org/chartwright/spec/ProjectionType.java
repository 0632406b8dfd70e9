package org.chartwright.spec;

import java.util.Optional;
import org.chartwright.geo.AngleParser;
import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.chartwright.projection.ObliqueMercator;
import org.chartwright.projection.Projection;
import org.chartwright.spec.yaml.Section;

/** The projections that a spec can name, each with its own keys. */
enum ProjectionType {
  OBLIQUE_MERCATOR("azimuth") {
    @Override
    Optional<Maker> read(Section keys) {
      return keys.need("azimuth", "78°52.5'", AngleParser::angle)
          .map(azimuth -> (earth, centre) -> new ObliqueMercator(earth, centre, azimuth));
    }
  };

  /** A projection that lacks only its ellipsoid and centre. */
  interface Maker {
    Projection make(Ellipsoid earth, Position centre);
  }

  private final String key;

  ProjectionType(String key) {
    this.key = key;
  }

  /** The key that it takes beside type, ellipsoid and centre; empty if none. */
  String key() {
    return key;
  }

  abstract Optional<Maker> read(Section keys);
}

package org.chartwright.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.chartwright.projection.Projection;
import org.chartwright.spec.yaml.Section;
import org.chartwright.spec.yaml.Value;

/** Reads the {@code projection} of a panel. */
final class ProjectionReader {
  private ProjectionReader() {}

  static Optional<Projection> read(Value value) {
    List<String> own =
        Arrays.stream(ProjectionType.values())
            .map(ProjectionType::key)
            .filter(key -> !key.isEmpty())
            .distinct()
            .toList();
    Section section =
        value.section(
            Stream.concat(Stream.of("type", "ellipsoid", "centre"), own.stream()).toList());
    Optional<ProjectionType> type =
        section.need(
            "type", "oblique-mercator", Quantities.choice("projection", ProjectionType.class));
    Optional<Ellipsoid> earth =
        section.get("ellipsoid").map(Ellipsoids::read).orElse(Optional.of(Ellipsoid.WGS84));
    Optional<Position> centre = section.need("centre", "45°02'N 37°43'W").flatMap(Positions::one);
    return type.flatMap(known -> known.read(section))
        .flatMap(maker -> earth.flatMap(ellipsoid -> centre.map(at -> maker.make(ellipsoid, at))));
  }
}

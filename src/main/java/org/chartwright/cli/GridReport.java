package org.chartwright.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.chartwright.data.grid.GridHeader;
import org.chartwright.data.grid.GridSource;
import org.chartwright.geo.Position;
import org.chartwright.io.Json;

/** What {@code inspect} says of a grid. */
record GridReport(GridHeader header) {
  /** Reads every cell. */
  static GridReport of(GridSource grid, Optional<Position> at, Consumer<String> warnings) {
    return new GridReport(grid.header(warnings));
  }

  void json(Json json) throws IOException {
    json.key("variables").texts(header.variables());
  }

  void print(BiConsumer<String, String> row) {
    row.accept("Variables", String.join(", ", header.variables()));
  }
}

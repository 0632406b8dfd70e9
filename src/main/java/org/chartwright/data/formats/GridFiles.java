package org.chartwright.data.formats;

import java.nio.file.Path;
import java.util.Optional;
import org.chartwright.ChartException;
import org.chartwright.data.Overrides;
import org.chartwright.data.grid.GridSource;
import org.chartwright.io.Place;

/** Tells the formats of grids apart by their first bytes, and opens them. */
final class GridFiles {
  private GridFiles() {}

  /** Nothing for a file that is not a grid. */
  static Optional<DataFormat> formatOf(Path file) {
    return Optional.empty();
  }

  static GridSource open(DataFormat format, Path file, Overrides overrides) {
    throw new ChartException(Place.of(file).says(format.title() + " is not read; convert it"));
  }
}

package org.chartwright.spec.yaml;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chartwright.ChartException;
import org.chartwright.io.Place;

/** Collects the faults of one spec and its style files. */
public final class Faults {
  private record Fault(Place place, String message) {}

  private final Set<Fault> found = new LinkedHashSet<>();

  public void add(Place place, String message) {
    found.add(new Fault(place, message));
  }

  /** Throws what was found, file by file and in the order of the lines. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      List<String> files = found.stream().map(fault -> fault.place.file()).distinct().toList();
      throw new ChartException(
          found.stream()
              .sorted(
                  Comparator.comparingInt((Fault fault) -> files.indexOf(fault.place.file()))
                      .thenComparingInt(fault -> fault.place.line())
                      .thenComparingInt(fault -> fault.place.column()))
              .map(fault -> fault.place.says(fault.message))
              .toList());
    }
  }
}

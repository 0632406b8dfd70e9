package org.chartwright.data.enc;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.plane.Box;

/**
 * What the CATALOG.031 of an exchange set says of each cell: where it lies, and its last update.
 */
record SetCatalogue(Map<String, Box> bounds, Map<String, Integer> lastUpdates) {
  /** Throws {@link ChartException}. */
  static SetCatalogue read(List<EncFiles.Entry> files) {
    SetCatalogue catalogue = new SetCatalogue(new HashMap<>(), new HashMap<>());
    files.stream()
        .filter(EncFiles.Entry::isCatalogue)
        .forEach(
            file ->
                Iso8211.read(
                    file.content().get(),
                    file.label(),
                    description -> {},
                    fields ->
                        fields.stream()
                            .filter(field -> field.tag().equals("CATD"))
                            .forEach(field -> catalogue.add(field.data()))));
    return catalogue;
  }

  private void add(ByteBuffer data) {
    Iso8211.text(data, 12);
    EncFiles.entry(Iso8211.text(data), () -> new byte[0], other -> Optional.empty())
        .ifPresent(
            file -> {
              lastUpdates.merge(file.cell(), file.number(), Math::max);
              Iso8211.text(data);
              Iso8211.text(data);
              Iso8211.text(data, 3);
              double[] limits =
                  Stream.generate(() -> Iso8211.text(data).strip())
                      .limit(4)
                      .filter(text -> text.matches("[+-]?\\d{1,3}(\\.\\d*)?"))
                      .mapToDouble(Double::parseDouble)
                      .toArray();
              if (file.number() == 0 && limits.length == 4 && limits[0] < limits[2]) {
                bounds.put(
                    file.cell(),
                    new Box(
                        limits[1],
                        limits[0],
                        limits[3] + (limits[3] < limits[1] ? 360 : 0),
                        limits[2]));
              }
            });
  }
}

package org.chartwright.data.enc;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.chartwright.plane.Box;
import org.chartwright.plane.Polyline;

/**
 * One chart of an exchange set, with its updates applied.
 *
 * @param texts the content of a text file that comes with it, by name
 */
public record Cell(
    Edition edition, List<EncObject> objects, Function<String, Optional<String>> texts) {
  public Cell(Edition edition, List<EncObject> objects) {
    this(edition, objects, name -> Optional.empty());
  }

  /** The areas that it has data for. A cell that does not say covers the box round its features. */
  public List<List<Polyline>> coverage() {
    List<List<Polyline>> stated =
        objects.stream()
            .filter(object -> object.kind().equals("M_COVR") && object.text("CATCOV").equals("1"))
            .flatMap(object -> object.geometry().areas().stream())
            .toList();
    if (!stated.isEmpty()) {
      return stated;
    }
    Box box =
        objects.stream().map(object -> object.geometry().bounds()).reduce(Box.EMPTY, Box::union);
    return box.isEmpty() ? List.of() : List.of(List.of(box.grown(1e-6).ring()));
  }

  public Box bounds() {
    return coverage().stream().map(Box::ofLines).reduce(Box.EMPTY, Box::union);
  }
}

package org.chartwright.portrayal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chartwright.chart.ChartedObject;
import org.chartwright.chart.Extent;
import org.chartwright.data.Geometry;
import org.chartwright.data.enc.Cell;
import org.chartwright.data.enc.EncObject;
import org.chartwright.io.Decimals;
import org.chartwright.plane.Point;
import org.chartwright.plane.Stencil;
import org.chartwright.style.Filter;

/** Lists the objects of some cells that lie inside a panel. Each sounding is one. */
record EncInventory(Extent extent, Omissions omitted, Filter where) {
  /** By its place, since an update may renumber the soundings of a feature. */
  static String idOfSounding(EncObject object, int index) {
    Point at = object.geometry().points().get(index);
    return object.id() + "@" + Decimals.brief(at.y(), 7) + "," + Decimals.brief(at.x(), 7);
  }

  /** Those of the cells that show come first. */
  List<ChartedObject> of(List<Cell> cells, List<Patch> patches) {
    List<ChartedObject> all = new ArrayList<>();
    patches.forEach(patch -> add(patch.cell(), patch::isFree, all));
    cells.stream()
        .filter(
            cell ->
                patches.stream().noneMatch(patch -> patch.cell().edition().equals(cell.edition())))
        .forEach(cell -> add(cell, place -> false, all));
    return all;
  }

  private void add(Cell cell, Predicate<Point> isFree, List<ChartedObject> all) {
    for (EncObject object : cell.objects()) {
      BiConsumer<String, Point> add =
          (id, at) ->
              all.add(
                  new ChartedObject(
                      id,
                      object.kind(),
                      at,
                      isFree.test(at)
                          ? reason(object)
                          : "a cell that suits the scale better covers it"));
      for (int i = 0; i < object.depths().size(); i++) {
        if (extent.point(object.geometry().points().get(i)).isPresent()) {
          add.accept(idOfSounding(object, i), object.geometry().points().get(i));
        }
      }
      if (object.depths().isEmpty()) {
        placeInside(object.geometry()).ifPresent(at -> add.accept(object.id(), at));
      }
    }
  }

  private String reason(EncObject object) {
    if (!where.accepts(object.feature().attributes())) {
      return "the layer's 'where' does not choose it";
    }
    return omitted.classes().contains(object.kind())
        ? "the style omits its class"
        : "the style draws nothing for it";
  }

  /** Its point, or one on the part of its line or area that shows. */
  private Optional<Point> placeInside(Geometry shape) {
    Stream<Point> onLines =
        shape.lines().stream()
            .flatMap(line -> extent.line(line).stream())
            .map(line -> line.at(line.whole().middle()));
    Stream<Point> inAreas =
        shape.areas().stream()
            .map(extent::fill)
            .filter(rings -> !rings.isEmpty())
            .map(
                rings ->
                    new Stencil(rings)
                        .chords().stream()
                            .findFirst()
                            .map(chord -> chord.at(0.5))
                            .orElse(rings.get(0).point(0)));
    return shape.points().stream()
        .filter(point -> extent.point(point).isPresent())
        .findFirst()
        .or(
            () ->
                Stream.concat(onLines, inAreas)
                    .findFirst()
                    .flatMap(extent.mapping()::toEarth)
                    .map(at -> new Point(at.longitude(), at.latitude())));
  }
}

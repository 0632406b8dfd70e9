package org.chartwright.data.enc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.chartwright.data.Attributes;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Shapes;
import org.chartwright.plane.Stencil;

/**
 * Several cells joined into one chart. Each gives its features where no better cell has data, with
 * their captions, and one feature of class NODATA covers the rest of the earth.
 *
 * @param editions of the cells that show, the best first
 * @param features by object class
 */
public record Quilt(List<Edition> editions, Map<String, List<Feature>> features) {
  /** A cell suits a chart unless its scale is more than this many times larger. */
  private static final double TOO_DETAILED = 4;

  /**
   * Joins cells for a chart.
   *
   * @param limits of the depth tints, in metres, the shallowest first
   * @param shows whether any of an area is inside the frame
   */
  public static Quilt of(
      List<Cell> cells,
      double scale,
      DepthUnit unit,
      List<Double> limits,
      Predicate<List<Polyline>> shows) {
    Quilt quilt = new Quilt(new ArrayList<>(), new TreeMap<>());
    List<List<Polyline>> taken = new ArrayList<>();
    for (Cell cell : cells.stream().sorted(preference(scale)).toList()) {
      Box bounds = cell.bounds();
      List<List<Polyline>> over =
          taken.stream().filter(area -> Box.ofLines(area).intersects(bounds)).toList();
      List<Polyline> own = Shapes.difference(cell.coverage(), over);
      if (!own.isEmpty() && shows.test(own)) {
        quilt.editions.add(cell.edition());
        // Cutting out what is taken, and not cutting to the cell's own edge, keeps all that lies
        // exactly on that edge.
        Optional<Stencil> free =
            over.isEmpty()
                ? Optional.empty()
                : Optional.of(
                    new Stencil(Shapes.difference(List.of(List.of(bounds.grown(1).ring())), over)));
        quilt.add(cell, free, scale, new Captions(unit, limits));
        cell.coverage()
            .forEach(
                area ->
                    DoubleStream.of(-360, 0, 360)
                        .forEach(
                            turn ->
                                taken.add(
                                    area.stream()
                                        .map(ring -> ring.shifted(new Point(turn, 0)))
                                        .toList())));
      }
    }
    List<Polyline> rest =
        Shapes.difference(List.of(List.of(new Box(-180, -90, 180, 90).ring())), taken);
    quilt.add(new Feature(Geometry.ofArea(rest), Attributes.NONE.with("class", "NODATA")));
    return quilt;
  }

  /**
   * The largest scale that suits comes first. Cells that are too detailed only fill gaps, the least
   * detailed first.
   */
  private static Comparator<Cell> preference(double scale) {
    return Comparator.comparing(
        Cell::edition,
        Comparator.comparing((Edition edition) -> edition.scale() * TOO_DETAILED < scale)
            .thenComparingInt(
                edition ->
                    edition.scale() * TOO_DETAILED < scale ? -edition.scale() : edition.scale())
            .thenComparing(Edition::issued, Comparator.reverseOrder()));
  }

  private void add(Cell cell, Optional<Stencil> free, double scale, Captions captions) {
    Predicate<Point> isFree = point -> free.map(stencil -> stencil.contains(point)).orElse(true);
    Aids aids =
        new Aids(
            cell.objects().stream()
                .filter(object -> object.geometry().points().stream().limit(1).allMatch(isFree))
                .toList());
    aids.features(scale).forEach(this::add);
    for (EncObject object : cell.objects()) {
      Attributes attributes = captions.of(object);
      List<Point> points = object.geometry().points();
      for (int i = 0; i < points.size(); i++) {
        if (isFree.test(points.get(i))) {
          add(
              new Feature(
                  Geometry.ofPoints(List.of(points.get(i))),
                  object.depths().isEmpty()
                      ? attributes.with("support", aids.support(points.get(i)))
                      : attributes
                          .with("depth", captions.unit().sounding(object.depths().get(i)))
                          .with("VALSOU", object.depths().get(i).toString())));
        }
      }
      if (points.isEmpty()) {
        UnaryOperator<List<Polyline>> cut =
            lines ->
                free.map(
                        stencil ->
                            lines.stream().flatMap(line -> stencil.cutLine(line).stream()).toList())
                    .orElse(lines);
        add(
            new Feature(
                new Geometry(
                    List.of(),
                    cut.apply(object.geometry().lines()),
                    object.geometry().areas().stream()
                        .map(rings -> free.map(stencil -> stencil.cutArea(rings)).orElse(rings))
                        .filter(rings -> !rings.isEmpty())
                        .toList()),
                attributes,
                object.feature().outline().map(edges -> () -> cut.apply(edges.get()))));
      }
    }
  }

  private void add(Feature feature) {
    if (!feature.geometry().bounds().isEmpty()) {
      features
          .computeIfAbsent(
              feature.attributes().get("class").orElseThrow(), key -> new ArrayList<>())
          .add(feature);
    }
  }
}

package org.chartwright.portrayal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.ChartedObject;
import org.chartwright.data.Attributes;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.data.enc.Cell;
import org.chartwright.data.enc.EncObject;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Stencil;

/**
 * The part of one cell that a chart shows.
 *
 * @param free where no better cell has data; empty for everywhere
 */
record Patch(Cell cell, Optional<Stencil> free) {
  /**
   * Its objects with their captions, a feature for each point, and the features that speak for its
   * aids.
   */
  List<Feature> features(Captions captions, double scale) {
    Aids aids =
        new Aids(
            cell.objects().stream()
                .filter(
                    object -> object.geometry().points().stream().limit(1).allMatch(this::isFree))
                .toList(),
            captions);
    List<Feature> features = new ArrayList<>(aids.features(scale));
    for (EncObject object : cell.objects()) {
      Attributes attributes = captions.of(object);
      List<Point> points = object.geometry().points();
      for (int i = 0; i < points.size(); i++) {
        if (isFree(points.get(i))) {
          features.add(
              new Feature(
                  Geometry.ofPoints(List.of(points.get(i))),
                  object.depths().isEmpty()
                      ? aids.placed(attributes, points.get(i))
                      : attributes
                          .with(ChartedObject.IDS, EncInventory.idOfSounding(object, i))
                          .with("depth", captions.unit().sounding(object.depths().get(i)))
                          .with("VALSOU", object.depths().get(i).toString())));
        }
      }
      if (points.isEmpty()) {
        features.add(
            new Feature(
                cut(object.geometry()),
                attributes,
                object.feature().outline().map(edges -> () -> cut(edges.get()))));
      }
    }
    features.removeIf(feature -> feature.geometry().bounds().isEmpty());
    return features;
  }

  boolean isFree(Point point) {
    return free.isEmpty() || free.get().contains(point);
  }

  private Geometry cut(Geometry whole) {
    return new Geometry(
        List.of(),
        cut(whole.lines()),
        whole.areas().stream()
            .map(rings -> free.map(stencil -> stencil.cutArea(rings)).orElse(rings))
            .filter(rings -> !rings.isEmpty())
            .toList());
  }

  private List<Polyline> cut(List<Polyline> lines) {
    return free.map(
            stencil -> lines.stream().flatMap(line -> stencil.cutLine(line).stream()).toList())
        .orElse(lines);
  }
}

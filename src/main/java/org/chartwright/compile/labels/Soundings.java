package org.chartwright.compile.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.chartwright.compile.space.Claims;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Symbol;
import org.chartwright.plane.Box;
import org.chartwright.style.Detail;

/**
 * Sets depths on their points, the shoalest first, so that a sounding only ever gives way to one
 * that is as shoal or shoaler. One that is the shoalest of its surroundings takes its room before
 * any label, beside its place and in brackets if need be. The rest fill what room the labels of
 * dangers and aids leave.
 */
final class Soundings {

  /** How far surroundings reach, in units of the spacing. */
  private static final double SURROUNDINGS = 2;

  private final Space space;
  private final Leaders leaders;
  private final Claims neighbourhoods = new Claims();
  private final Claims shown = new Claims();
  private final List<Label.AtPoint> lesser = new ArrayList<>();

  Soundings(Space space, Leaders leaders) {
    this.space = space;
    this.leaders = leaders;
  }

  /**
   * The marks of one depth, or none if it is thinned out or must wait. Depths must come in rising
   * order.
   */
  List<Mark> place(Label.AtPoint point) {
    double spacing = point.look().labelling().spacing();
    boolean essential = point.need() == Detail.Need.ESSENTIAL;
    if (!essential) {
      if (!neighbourhoods.isFree(Box.of(point.at()))) {
        return List.of();
      }
      neighbourhoods.add(List.of(Box.around(point.at(), 2 * spacing, 1.6 * spacing).ring()));
      if (!shown.isFree(Box.of(point.at()).grown(SURROUNDINGS * spacing))) {
        lesser.add(point);
        return List.of();
      }
    }
    Lettering type = point.look().labelling().lettering();
    Symbol figure = point.sounding().orElseThrow().set(type, false);
    Box box = figure.bounds().shifted(point.at());
    if (point.symbol().isPresent()
        ? PointLabels.symbolBox(point).contains(box) && space.admitsOverOne(box)
        : space.admits(box.grown(0.2))) {
      return take(figure.at(point.at()), point);
    }

    Symbol apart = point.sounding().orElseThrow().set(type, true);
    return Callouts.room(
            apart.bounds(),
            point.at(),
            PointLabels.symbolBox(point),
            Callouts.FAR,
            Double.POSITIVE_INFINITY,
            space)
        .map(
            centre -> {
              leaders.add(point, apart.bounds().shifted(centre));
              return take(apart.at(centre), point);
            })
        .orElseGet(() -> take(figure.at(point.at()), point));
  }

  /** Sets those that waited, where there is still room. */
  void fillIn(BiConsumer<Label, List<Mark>> set) {
    for (Label.AtPoint point : lesser) {
      Symbol figure =
          point.sounding().orElseThrow().set(point.look().labelling().lettering(), false);
      if (space.admits(figure.bounds().shifted(point.at()).grown(0.2))) {
        set.accept(point, take(figure.at(point.at()), point));
      }
    }
  }

  private List<Mark> take(List<Mark> marks, Label.AtPoint point) {
    space.takeClosely(new Symbol(marks).bounds());
    if (point.need() != Detail.Need.ESSENTIAL) {
      shown.add(List.of(Box.of(point.at()).grown(0.01).ring()));
    }
    return marks;
  }
}

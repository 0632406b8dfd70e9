package org.chartwright.drawing;

import java.util.List;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;

/** Marks drawn about their own origin, to be put at many places. */
public record Symbol(List<Mark> marks) {
  public Symbol {
    marks = List.copyOf(marks);
  }

  public List<Mark> at(Point place) {
    return marks.stream().map(mark -> mark.shifted(place)).toList();
  }

  public Box bounds() {
    return marks.stream().map(Mark::bounds).reduce(Box.EMPTY, Box::union);
  }

  public Symbol scaled(double factor) {
    return new Symbol(
        marks.stream()
            .map(
                mark ->
                    mark instanceof Fill fill
                        ? new Fill(fill.path().map(p -> p.times(factor)), fill.paint())
                        : mark instanceof Stroke stroke
                            ? new Stroke(stroke.path().map(p -> p.times(factor)), stroke.pen())
                            : mark)
            .toList());
  }
}

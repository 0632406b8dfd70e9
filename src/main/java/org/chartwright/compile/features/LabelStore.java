package org.chartwright.compile.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chartwright.compile.labels.Label;
import org.chartwright.plane.Box;
import org.chartwright.plane.Polyline;
import org.chartwright.style.Detail;

/**
 * One layer's labels and symbols that will seek a place. Paper has room for only so many, so the
 * more there are, the fewer a cell takes.
 */
final class LabelStore {
  private static final int FEW = 1000;
  private static final int MANY = 20_000;
  private static final int MOST_IN_A_CELL = 16;

  /** Of the lines and areas that wait for their names. */
  private static final int MOST_VERTICES = 1_500_000;

  private final Cells cells;
  private final Set<String> pinned;
  private final List<Label> labels = new ArrayList<>();
  private final int[] counts;

  /** For each cell, the places in the list of its points that may give way. */
  private final Map<Integer, List<Integer>> yielding = new HashMap<>();

  private long vertices;
  private long lost;

  LabelStore(Cells cells, Set<String> pinned) {
    this.cells = cells;
    this.pinned = new HashSet<>(pinned);
    counts = new int[cells.count()];
  }

  private boolean takes(int cell) {
    return labels.size() < FEW || counts[cell] < (labels.size() < MANY ? MOST_IN_A_CELL : 1);
  }

  /**
   * False if the point's symbol must show and has not been taken. It is turned by an angle in
   * radians.
   */
  boolean offer(Label.AtPoint point, double angle) {
    int cell = cells.of(point.at());
    boolean gives =
        point.need() != Detail.Need.ESSENTIAL && (point.isOptional() || point.symbol().isEmpty());
    boolean unique =
        !point.sounding().isEmpty() || point.look().detail().posture().livery().isPresent();
    if (pinned.remove(point.text())
        || takes(cell)
        || point.need() == Detail.Need.ESSENTIAL
        || (unique && !gives)) {
      if (gives && !point.sounding().isEmpty()) {
        yielding.computeIfAbsent(cell, key -> new ArrayList<>(1)).add(labels.size());
      }
      counts[cell]++;
      labels.add(point.turned(angle));
      return true;
    }
    if (!point.sounding().isEmpty()) {
      keepShoaler(point.turned(angle), cell);
    } else if (!point.isOptional() && !point.text().isEmpty()) {
      lost++;
    }
    return gives;
  }

  /** A sounding only ever gives way to one that is as shoal. */
  private void keepShoaler(Label.AtPoint point, int cell) {
    List<Integer> others = yielding.computeIfAbsent(cell, key -> new ArrayList<>(1));
    if (others.isEmpty()) {
      others.add(labels.size());
      labels.add(point);
      return;
    }
    int deepest = Collections.max(others, Comparator.comparingDouble(this::depth));
    if (point.rank() < depth(deepest)) {
      labels.set(deepest, point);
    }
  }

  private double depth(int index) {
    return ((Label.AtPoint) labels.get(index)).rank();
  }

  /** For the name of some lines or rings. */
  void offer(Label label, List<Polyline> lines) {
    int cell = cells.of(Box.ofLines(lines).centre());
    if (pinned.remove(label.text()) || (takes(cell) && vertices < MOST_VERTICES)) {
      vertices += ShapeStore.weight(lines);
      counts[cell]++;
      labels.add(label);
    } else if (label.look().detail().need() != Detail.Need.OPTIONAL
        && !label.look().labelling().onLine()) {
      lost++;
    }
  }

  List<Label> labels() {
    return labels;
  }

  /** How many names were turned away that the style does not allow to be. */
  long lost() {
    return lost;
  }
}

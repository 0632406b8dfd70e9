package org.chartwright.compile.margin;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.ChartException;
import org.chartwright.chart.Frame;
import org.chartwright.chart.Siting;
import org.chartwright.compile.space.Space;
import org.chartwright.io.Decimals;
import org.chartwright.io.Place;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;

/**
 * A block that looks for its place inside a panel: the title, a scale, a note, the legend or an
 * inset. One that finds none is left for the margin.
 */
public final class Fitting {
  /** The clear paper round a block. */
  private static final double PADDING = 3;

  private final Siting siting;
  private final Supplier<Stream<Block>> sizes;
  private final boolean framed;
  private Optional<Block> placed = Optional.empty();

  /**
   * A block that is yet to be placed.
   *
   * @param sizes the block in the sizes to try, the best first
   * @param framed whether it has a frame of its own, up to which lines may run
   */
  public Fitting(Siting siting, Supplier<Stream<Block>> sizes, boolean framed) {
    this.siting = siting;
    this.sizes = sizes;
    this.framed = framed;
  }

  public Optional<Block> placed() {
    return placed;
  }

  public boolean isAutomatic() {
    return siting instanceof Siting.Automatic;
  }

  /** Whether it is wanted and has no place inside. */
  public boolean isLeftOver() {
    return placed.isEmpty() && !(siting instanceof Siting.Omitted);
  }

  /** Takes the place that the spec gives it, if any. */
  public void pin(Space space, Frame frame) {
    if (siting instanceof Siting.At at) {
      pin(space, box -> at.centre(), at.place());
    } else if (siting instanceof Siting.InCorner corner) {
      double inward = 2 * (framed ? PADDING + 1 : 2 * PADDING);
      pin(
          space,
          box ->
              new Point(
                      corner.signs().x() * (frame.width() - box.width() - inward),
                      corner.signs().y() * (frame.height() - box.height() - inward))
                  .times(0.5),
          corner.place());
    }
  }

  private void pin(Space space, Function<Box, Point> centre, Place place) {
    Block block =
        sizes
            .get()
            .map(size -> size.isEmpty() ? size : size.centredOn(centre.apply(size.bounds())))
            .filter(size -> size.isEmpty() || space.admits(size.bounds().grown(1).ring()))
            .findFirst()
            .orElseThrow(
                () ->
                    new ChartException(
                        place.says(
                            "what is placed here measures "
                                + size()
                                + " and would cross the neatline or a block placed before it; give"
                                + " it another place, or write auto")));
    take(space, block);
  }

  /** Its least size, for messages. */
  public String size() {
    Box box = sizes.get().reduce((a, b) -> b).orElseThrow().bounds();
    return Decimals.brief(box.width(), 0) + " × " + Decimals.brief(box.height(), 0) + " mm";
  }

  /** Looks for room on some ground, if its place is left to the program and it has none yet. */
  public void seek(Space space, Space.Ground ground) {
    if (!isAutomatic()) {
      return;
    }
    for (Iterator<Block> each = sizes.get().filter(size -> !size.isEmpty()).iterator();
        placed.isEmpty() && each.hasNext(); ) {
      Block block = each.next();
      Box box = block.bounds().grown(PADDING);
      space
          .room(ground, box.width(), box.height())
          .ifPresent(centre -> take(space, block.centredOn(centre)));
    }
  }

  private void take(Space space, Block block) {
    if (!block.isEmpty()) {
      space.take(block.bounds().grown(framed ? 0 : PADDING));
    }
    placed = Optional.of(block);
  }
}

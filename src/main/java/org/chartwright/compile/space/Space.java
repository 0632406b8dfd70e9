package org.chartwright.compile.space;

import static java.lang.Math.hypot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chartwright.drawing.Text;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Stencil;

/** The paper inside one neatline, as text and symbols take it up. */
public final class Space {
  /** A lake or island with less area than this, in mm², does not count in the search for room. */
  public static final double SMALL_RING = 400;

  private static final double FINE = 0.4;
  private static final double COARSE = 2;

  /** More room than this round a block is no better. */
  private static final double AMPLE = 24;

  /** Two blocks on land that stand closer than this have only scraps of line between them. */
  private static final double NARROW = 12;

  /** Where a block may stand, the best first. */
  public enum Ground {
    LAND,
    /** Land or water that no coast crosses. */
    OPEN,
    /** Over a coast too, which only a block with paper of its own can bear. */
    ANY
  }

  private final Stencil neatline;
  private final double clearance;
  private final Claims claims = new Claims();
  private final Claims clearings = new Claims();
  private final Claims blocksOnLand = new Claims();
  private final List<Text> texts = new ArrayList<>();
  private final List<Box> blocks = new ArrayList<>();
  private Optional<Point> first = Optional.empty();
  private final Raster land;
  private final Raster open;
  private final Raster anywhere;
  private final Raster firmLines;
  private final Raster yieldingLines;
  private final Raster gridLines;

  public Space(Stencil neatline, double clearance) {
    this.neatline = neatline;
    this.clearance = clearance;
    land = new Raster(neatline.bounds(), COARSE);
    open = new Raster(neatline.bounds(), COARSE);
    anywhere = new Raster(neatline.bounds(), COARSE);
    open.fill(neatline.rings(), true);
    anywhere.fill(neatline.rings(), true);
    firmLines = new Raster(neatline.bounds(), FINE);
    yieldingLines = new Raster(neatline.bounds(), FINE);
    gridLines = new Raster(neatline.bounds(), FINE);
  }

  public double diagonal() {
    return hypot(neatline.bounds().width(), neatline.bounds().height());
  }

  public double clearance() {
    return clearance;
  }

  /** Where a block may stand. */
  public Raster land() {
    return land;
  }

  /** Notes a coast. */
  public void addCoast(Polyline line) {
    firmLines.draw(line, true);
    open.draw(line, false);
  }

  /** Notes a line that never breaks and that no block may hide. */
  public void obstruct(Polyline line) {
    addCoast(line);
    land.draw(line, false);
    anywhere.draw(line, false);
  }

  /** Lines that never break, such as the coast. */
  public Raster firmLines() {
    return firmLines;
  }

  /** Lines of the data that break behind text, such as contours. */
  public Raster yieldingLines() {
    return yieldingLines;
  }

  public Raster gridLines() {
    return gridLines;
  }

  /** Where lines break. */
  public Claims clearings() {
    return clearings;
  }

  /** The insets and blocks of text so far. */
  public List<Box> blocks() {
    return List.copyOf(blocks);
  }

  /** Where small lakes are left out. */
  public Claims blocksOnLand() {
    return blocksOnLand;
  }

  /** Whether a text is wholly inside the neatline and clear of all that was placed before it. */
  public boolean admits(Text text) {
    return text.footprint(clearance).stream().allMatch(this::admits);
  }

  public boolean admits(Polyline rectangle) {
    return claims.isFree(rectangle) && neatline.covers(rectangle);
  }

  public boolean admits(Box box) {
    return claims.isFree(box) && neatline.covers(box);
  }

  /** Whether a box is clear of all but the one symbol that it belongs to. */
  public boolean admitsOverOne(Box box) {
    return claims.countNear(box) <= 1 && neatline.covers(box);
  }

  /** Takes a small figure's box, with lines breaking close to it. */
  public void takeClosely(Box box) {
    clear(box.grown(clearance / 2));
  }

  /** How many symbols and texts reach into a box. */
  public int neighbours(Box box) {
    return claims.countNear(box);
  }

  /** Keeps other text off a text, and breaks lines behind it. */
  public void take(Text text) {
    claims.add(text.footprint(clearance / 2));
    clearings.add(text.clearing(clearance));
    texts.add(text);
  }

  /**
   * The texts so far with no margin, for a line that breaks only where it would strike one through.
   */
  public Claims lettering() {
    Claims own = new Claims();
    texts.forEach(text -> own.add(text.clearing(0.1)));
    return own;
  }

  /** Keeps text off a shape; lines pass. */
  public void reserve(List<Polyline> rectangles) {
    claims.add(rectangles);
  }

  /** Clears a whole box, as for a title block. */
  public void take(Box block) {
    blocks.add(block);
    clear(block);
    if (land.isSolid(block.ring())) {
      blocksOnLand.all().stream()
          .map(Polyline::bounds)
          .filter(block.grown(NARROW)::intersects)
          .map(block::between)
          .filter(strip -> !strip.isEmpty())
          .forEach(this::clear);
      blocksOnLand.add(List.of(block.ring()));
    }
  }

  private void clear(Box box) {
    List<Polyline> ring = List.of(box.ring());
    claims.add(ring);
    clearings.add(ring);
  }

  /**
   * The best centre for a box on free ground: with room all round it, and then toward a corner or,
   * after the first, toward that one.
   */
  public Optional<Point> room(Ground ground, double width, double height) {
    Raster free = ground == Ground.LAND ? land : ground == Ground.OPEN ? open : anywhere;
    claims.all().forEach(claim -> free.fill(List.of(claim.bounds().grown(COARSE).ring()), false));
    Point[] best = {Point.ORIGIN};
    double[] score = {-1};
    free.rooms(
        width + COARSE,
        height + COARSE,
        ground == Ground.LAND ? AMPLE : COARSE,
        (centre, spare) -> {
          double own =
              spare
                  + 1
                  + first.map(other -> -other.distance(centre)).orElse(centre.length())
                      / diagonal();
          if (own > score[0]) {
            score[0] = own;
            best[0] = centre;
          }
        });
    Optional<Point> found = score[0] < 0 ? Optional.empty() : Optional.of(best[0]);
    if (first.isEmpty() && ground == Ground.LAND) {
      first = found;
    }
    return found;
  }
}

package org.chartwright.compile;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chartwright.ChartException;
import org.chartwright.chart.DataLayer;
import org.chartwright.chart.Panel;
import org.chartwright.chart.Siting;
import org.chartwright.compile.features.LayerDraft;
import org.chartwright.compile.frame.Border;
import org.chartwright.compile.grid.Graticule;
import org.chartwright.compile.grid.GridFigures;
import org.chartwright.compile.grid.GridTicks;
import org.chartwright.compile.grid.Intervals;
import org.chartwright.compile.labels.Labels;
import org.chartwright.compile.labels.Names;
import org.chartwright.compile.margin.Block;
import org.chartwright.compile.space.Space;
import org.chartwright.compile.trace.View;
import org.chartwright.drawing.Layer;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Stroke;
import org.chartwright.geo.Axis;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Stencil;
import org.chartwright.style.Style;

/**
 * One panel in the making. Its data and grid are traced at once; text then takes its room, and
 * lines break for it last.
 */
final class PanelDraft {
  /** The clear paper round a block inside the chart. */
  private static final double BLOCK_PADDING = 3;

  private final Panel panel;
  private final Style style;
  private final Consumer<String> warnings;
  private final View view;
  private final Space space;
  private final Map<Axis, Intervals> intervals;
  private final Graticule grid;
  private final List<LayerDraft> drafts = new ArrayList<>();
  private final Labels labels;

  PanelDraft(Panel panel, Style style, Consumer<String> warnings) {
    this.panel = panel;
    this.style = style;
    this.warnings = warnings;
    view = new View(panel.mapping(), new Stencil(panel.frame().neatline()));
    space = new Space(view.neatline(), style.clearance());
    intervals = Intervals.of(panel, style);
    grid = new Graticule(view, intervals, panel.grid().place());
    grid.announce(space);
    panel.layers().forEach(layer -> drafts.add(new LayerDraft(layer, view, warnings)));
    drafts.forEach(draft -> draft.announce(space));
    labels = new Labels(drafts.stream().flatMap(draft -> draft.labels().stream()).toList(), space);
  }

  Stencil neatline() {
    return view.neatline();
  }

  List<Mark> names() {
    return Names.place(panel.names(), panel.mapping(), space, warnings);
  }

  /**
   * Puts a block where the spec pins it, in the first size that fits there. Empty if it is not
   * pinned.
   */
  Optional<Block> pinned(Siting siting, Stream<Block> sizes) {
    if (!(siting instanceof Siting.At at)) {
      return Optional.empty();
    }
    Block block =
        sizes
            .map(size -> size.isEmpty() ? size : size.centredOn(at.centre()))
            .filter(size -> size.isEmpty() || space.admits(size.bounds().grown(1).ring()))
            .findFirst()
            .orElseThrow(
                () ->
                    new ChartException(
                        at.place()
                            .says(
                                "there is no room for it here: it would cross the neatline or other"
                                    + " text; move it, or write 'margin'")));
    return Optional.of(take(block));
  }

  /**
   * Puts a block on land, in the first size that has room. Empty if none has, or if the spec says
   * where it goes.
   */
  Optional<Block> onLand(Siting siting, Stream<Block> sizes) {
    if (!(siting instanceof Siting.Automatic)) {
      return Optional.empty();
    }
    for (Iterator<Block> each = sizes.filter(size -> !size.isEmpty()).iterator();
        each.hasNext(); ) {
      Block block = each.next();
      Box box = block.bounds().grown(BLOCK_PADDING);
      Optional<Point> room = space.roomOnLand(box.width(), box.height());
      if (room.isPresent()) {
        return Optional.of(take(block.centredOn(room.get())));
      }
    }
    return Optional.empty();
  }

  private Block take(Block block) {
    if (!block.isEmpty()) {
      space.take(block.bounds().grown(BLOCK_PADDING));
    }
    return block;
  }

  /** Places the remaining text and gives the panel's layers from the bottom up. */
  List<Layer> finish() {
    labels.placeNames();
    List<Mark> figures = GridFigures.place(grid, style.grid(), space, panel.survey());
    labels.placeFigures();
    List<Layer> layers = new ArrayList<>();
    List<Layer> lettering = new ArrayList<>();
    for (int i = 0; i < drafts.size(); i++) {
      DataLayer layer = panel.layers().get(i);
      List<Mark> shapes = drafts.get(i).marks(space);
      layers.add(new Layer(layer.name(), shapes));
      lettering.add(
          new Layer(
              shapes.isEmpty() ? layer.name() : layer.name() + " labels",
              labels.marksOf(layer.name())));
      int unplaced = labels.unplaced(layer.name());
      if (unplaced > 0) {
        warnings.accept(
            layer
                .place()
                .warns(
                    unplaced
                        + " of the labels of '"
                        + layer.name()
                        + "' found no room; use smaller type, or 'where' to choose fewer"));
      }
    }
    layers.add(
        new Layer("grid", List.of(new Stroke(grid.path(space.clearings()), style.grid().line()))));
    layers.add(
        new Layer(
            "graduation",
            List.of(
                new Stroke(
                    GridTicks.of(grid, style.grid().ticks(), space.clearings()),
                    style.grid().ticks().pen()))));
    layers.add(new Layer("grid figures", figures));
    layers.addAll(lettering);
    layers.addAll(Border.of(view, intervals, style.border()));
    return layers;
  }
}

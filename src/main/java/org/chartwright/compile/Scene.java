package org.chartwright.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chartwright.chart.Panel;
import org.chartwright.chart.Portrayed;
import org.chartwright.compile.features.TracedLayer;
import org.chartwright.compile.features.TracedLayers;
import org.chartwright.compile.labels.WrittenName;
import org.chartwright.compile.margin.LegendBlock;
import org.chartwright.compile.place.Breaks;
import org.chartwright.compile.place.Obstacles;
import org.chartwright.compile.place.Placement;
import org.chartwright.compile.place.Placer;
import org.chartwright.compile.place.Request;
import org.chartwright.compile.plots.PanelPlots;
import org.chartwright.compile.trace.View;
import org.chartwright.drawing.Layer;
import org.chartwright.plane.Stencil;
import org.chartwright.style.FeatureStyle;
import org.chartwright.style.Style;

/**
 * One panel on paper, before anything has its place: its shapes, the obstacles that they make, and
 * the requests of its symbols and lettering.
 */
record Scene(
    Panel panel,
    Style style,
    View view,
    Obstacles obstacles,
    Portrayed sources,
    TracedLayers data,
    PanelPlots plots,
    PanelGrid grid,
    List<Request> names) {
  /**
   * For an audit it keeps a request even for the labels that are too many to try. Throws {@link
   * ChartException}.
   */
  static Scene trace(Panel panel, Style style, boolean audited, Consumer<String> warnings) {
    View view = new View(panel.mapping(), new Stencil(panel.frame().neatline()));
    Obstacles obstacles = Obstacles.within(view.neatline(), style.clearance());
    PanelGrid grid = PanelGrid.trace(panel, style, view, obstacles);
    Portrayed sources = Portrayed.of(panel.layers(), view, warnings);
    TracedLayers data = TracedLayers.of(sources.layers(), view, obstacles, audited, warnings);
    PanelPlots plots = PanelPlots.of(panel.plots(), view, obstacles, warnings);
    List<Request> names =
        panel.names().stream()
            .map(name -> WrittenName.request(name, panel.mapping(), obstacles))
            .toList();
    return new Scene(panel, style, view, obstacles, sources, data, plots, grid, names);
  }

  /** Places its own requests together with those of the blocks that stand on it. */
  Placement place(List<Request> blocks) {
    List<Request> all = new ArrayList<>();
    data.requests().forEach(all::addAll);
    Stream.of(plots.requests(), names, grid.figures(), blocks).forEach(all::addAll);
    return Placer.place(all, view.neatline());
  }

  /** The layers inside the neatline, from the bottom up. */
  List<Layer> draw(Placement placement, Breaks breaks) {
    List<Layer> shapes = data.shapes(breaks);
    return Stream.of(
            shapes,
            grid.layers(placement, breaks),
            plots.layers(placement, breaks),
            data.lettering(shapes, placement, breaks),
            List.of(new Layer("names", placement.marks(names))))
        .flatMap(List::stream)
        .toList();
  }

  /** The looks that show, from the top layer down. */
  List<LegendBlock.Entry> legendEntries() {
    List<LegendBlock.Entry> entries = new ArrayList<>();
    plots.looks().forEach(look -> entries.add(new LegendBlock.Entry(look, FeatureStyle.Kind.LINE)));
    for (int i = data.layers().size() - 1; i >= 0; i--) {
      TracedLayer layer = data.layers().get(i);
      for (FeatureStyle.Rule rule : layer.layer().style().rules()) {
        layer
            .kindsShown(rule.look())
            .forEach(kind -> entries.add(new LegendBlock.Entry(rule.look(), kind)));
      }
    }
    entries.removeIf(entry -> entry.look().legend().isEmpty());
    return entries;
  }
}

package org.chartwright.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.ChartException;
import org.chartwright.chart.DataLayer;
import org.chartwright.chart.Mapping;
import org.chartwright.chart.Panel;
import org.chartwright.chart.Survey;
import org.chartwright.compile.features.EncLayers;
import org.chartwright.compile.features.LayerDraft;
import org.chartwright.compile.features.LayerDrafts;
import org.chartwright.compile.frame.AuxiliaryScale;
import org.chartwright.compile.frame.Border;
import org.chartwright.compile.grid.Graticule;
import org.chartwright.compile.grid.GridFigures;
import org.chartwright.compile.grid.GridTicks;
import org.chartwright.compile.grid.Intervals;
import org.chartwright.compile.labels.Labels;
import org.chartwright.compile.labels.Names;
import org.chartwright.compile.margin.LegendBlock;
import org.chartwright.compile.plots.PanelPlots;
import org.chartwright.compile.space.Space;
import org.chartwright.compile.trace.View;
import org.chartwright.drawing.Layer;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Stroke;
import org.chartwright.geo.Axis;
import org.chartwright.geo.Notation;
import org.chartwright.geo.Position;
import org.chartwright.io.BadValueException;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Stencil;
import org.chartwright.style.FeatureStyle;
import org.chartwright.style.Style;

/**
 * One panel in the making. Its data and grid are traced at once; text then takes its room, and
 * lines break for it last.
 */
final class PanelDraft {
  private final Panel panel;
  private final Style style;
  private final Consumer<String> warnings;
  private final View view;
  private final Space space;
  private final Map<Axis, Intervals> intervals;
  private final Graticule grid;

  /** The interval of the auxiliary grid; 0 without one. */
  private final long auxiliaryStep;

  private final PanelPlots plots;
  private final EncLayers data;
  private final List<LayerDraft> drafts;

  PanelDraft(Panel panel, Style style, Consumer<String> warnings) {
    this.panel = panel;
    this.style = style;
    this.warnings = warnings;
    view = new View(panel.mapping(), new Stencil(panel.frame().neatline()));
    space = new Space(view.neatline(), style.clearance());
    intervals = Intervals.of(panel, style);
    grid = new Graticule(view, intervals, panel.grid().place());
    grid.announce(space);
    auxiliaryStep =
        panel.mapping().auxiliary().map(mapping -> auxiliaryStep(mapping, panel, style)).orElse(0L);

    data = new EncLayers(panel.layers(), view, warnings);
    drafts = LayerDrafts.of(data.layers(), view, warnings);
    drafts.forEach(draft -> draft.announce(space));
    plots = new PanelPlots(panel.plots(), view, space, warnings);
  }

  List<Survey> surveys() {
    return data.surveys();
  }

  View view() {
    return view;
  }

  Space space() {
    return space;
  }

  /**
   * Draws the symbols that must show and the labels that are pinned. The rest wait for {@link
   * #finish}.
   */
  Labels labels() {
    Labels labels =
        new Labels(
            drafts.stream().map(draft -> draft.labels(space)).toList(), panel.mapping(), space);
    plots.placePoints();
    return labels;
  }

  List<Mark> names() {
    return Names.place(panel.names(), panel.mapping(), space, warnings);
  }

  /** The looks that show, from the top layer down. */
  List<LegendBlock.Entry> legendEntries() {
    List<LegendBlock.Entry> entries = new ArrayList<>();
    plots.looks().stream()
        .filter(look -> !look.legend().isEmpty())
        .forEach(look -> entries.add(new LegendBlock.Entry(look, FeatureStyle.Kind.LINE)));
    for (int i = drafts.size() - 1; i >= 0; i--) {
      DataLayer layer = data.layers().get(i);
      LayerDraft draft = drafts.get(i);
      layer.style().rules().stream()
          .map(FeatureStyle.Rule::look)
          .filter(look -> !look.legend().isEmpty())
          .forEach(
              look ->
                  draft
                      .kindsShown(look)
                      .forEach(kind -> entries.add(new LegendBlock.Entry(look, kind))));
    }
    return entries;
  }

  /** The outer edge of the border. */
  Polyline edge() {
    return Border.outside(view.neatline(), style.border().width());
  }

  /**
   * The marks of auxiliary latitude outside the border, if the grid or a scale diagram calls for
   * them.
   */
  List<Mark> auxiliaryScale(boolean forDiagram) {
    return panel
        .mapping()
        .auxiliary()
        .filter(mapping -> forDiagram || auxiliaryStep > 0)
        .map(
            mapping ->
                withinLimits(
                    () -> AuxiliaryScale.of(mapping, view.neatline(), style, auxiliaryStep)))
        .orElse(List.of());
  }

  private static long auxiliaryStep(Mapping auxiliary, Panel panel, Style style) {
    double mmPerDegree = auxiliary.perDegree(new Position(0, 0), Axis.LATITUDE).length();
    return panel
        .grid()
        .auxiliary()
        .or(
            Intervals.nearest(
                Intervals.spacing(panel.frame(), style.grid().spacing()) / mmPerDegree));
  }

  /** Places the remaining text and gives the panel's layers from the bottom up. */
  List<Layer> finish(Labels labels, List<Layer> overlays) {
    plots.placeFigures();
    labels.placeNames();
    List<Mark> figures = GridFigures.place(grid, style.grid(), space, panel);
    plots.placeRepeats();
    labels.placeFigures();
    labels.report(warnings);
    List<Layer> layers = new ArrayList<>();
    List<Layer> lettering = new ArrayList<>();
    for (int i = 0; i < drafts.size(); i++) {
      String name = data.layers().get(i).name();
      List<Mark> shapes = drafts.get(i).marks(space);
      layers.add(new Layer(name, shapes));
      lettering.add(
          new Layer(
              shapes.isEmpty() ? name : name + " labels",
              Stream.concat(drafts.get(i).swarm().stream(), labels.marksOf(name).stream())
                  .toList()));
    }
    if (auxiliaryStep > 0) {
      Intervals even =
          new Intervals(auxiliaryStep, auxiliaryStep, 0, 0, 0, Notation.of(auxiliaryStep));
      Graticule auxiliary =
          new Graticule(
              new View(panel.mapping().auxiliary().orElseThrow(), view.neatline()),
              Map.of(Axis.LATITUDE, even, Axis.LONGITUDE, even),
              panel.grid().place());
      layers.add(
          new Layer(
              "auxiliary grid",
              List.of(new Stroke(auxiliary.path(space.clearings()), style.grid().auxiliary()))));
    }
    layers.add(
        new Layer("grid", List.of(new Stroke(grid.path(space.clearings()), style.grid().line()))));
    layers.add(
        new Layer(
            "graduation",
            List.of(
                new Stroke(
                    withinLimits(() -> GridTicks.of(grid, style.grid().ticks(), space.clearings())),
                    style.grid().ticks().pen()))));
    layers.add(new Layer("grid figures", figures));
    layers.addAll(plots.layers());
    layers.addAll(lettering);
    layers.addAll(overlays);
    layers.addAll(withinLimits(() -> Border.of(view, intervals, style.border())));
    return layers;
  }

  private <T> T withinLimits(Supplier<T> graduation) {
    try {
      return graduation.get();
    } catch (BadValueException e) {
      throw new ChartException(panel.grid().place().says(e.reason()), e);
    }
  }
}

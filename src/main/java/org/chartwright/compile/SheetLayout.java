package org.chartwright.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.ChartException;
import org.chartwright.chart.ChartModel;
import org.chartwright.chart.Siting;
import org.chartwright.compile.labels.Labels;
import org.chartwright.compile.margin.Block;
import org.chartwright.compile.margin.Fitting;
import org.chartwright.compile.margin.LegendBlock;
import org.chartwright.compile.margin.Legends;
import org.chartwright.compile.margin.Margin;
import org.chartwright.compile.margin.Particulars;
import org.chartwright.compile.margin.Scales;
import org.chartwright.compile.margin.TitleBlock;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Layer;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Viewport;
import org.chartwright.io.Place;
import org.chartwright.style.Style;

/**
 * Lays out one sheet. Whatever is placed first keeps its place, so the order here is the order of
 * precedence.
 */
final class SheetLayout {
  private final ChartModel chart;
  private final PanelDraft main;
  private final TitleBlock titleBlock;
  private final Scales scales;
  private final List<InsetSheet> insetSheets = new ArrayList<>();
  private final List<Fitting> insets = new ArrayList<>();
  private final List<Fitting> notes = new ArrayList<>();
  private final Fitting title;
  private final Fitting scale;
  private final Fitting legend;
  private final List<Layer> layers = new ArrayList<>();
  private final Margin margin;

  /**
   * On a tight sheet, a block with no room on land goes on open water before it goes in the margin.
   */
  SheetLayout(ChartModel chart, boolean tight, Consumer<String> warnings) {
    this.chart = chart;
    Style style = chart.style();
    main = new PanelDraft(chart.main(), style, warnings);
    chart
        .insets()
        .forEach(inset -> insetSheets.add(InsetSheet.of(inset, chart.insetStyle(), warnings)));
    Particulars particulars =
        Legends.of(
            chart,
            Stream.concat(
                    main.surveys().stream(),
                    insetSheets.stream().flatMap(sheet -> sheet.surveys().stream()))
                .toList());
    titleBlock = new TitleBlock(chart, particulars);
    scales = new Scales(chart.main(), style.scale(), false);
    title =
        new Fitting(
            chart.wording().title().isEmpty() ? new Siting.Omitted() : chart.wording().titleAt(),
            titleBlock::upright,
            false);
    scale = new Fitting(chart.main().scaleBar().siting(), scales::sizes, false);
    legend = new Fitting(chart.key().siting(), () -> Stream.of(legendBlock()), false);
    chart
        .notes()
        .forEach(
            note ->
                notes.add(
                    new Fitting(note.siting(), () -> Stream.of(titleBlock.note(note)), false)));
    for (int i = 0; i < insetSheets.size(); i++) {
      InsetSheet sheet = insetSheets.get(i);
      insets.add(new Fitting(chart.insets().get(i).siting(), () -> Stream.of(sheet.block()), true));
    }
    layOutInside(tight);
    boolean scaleInMargin =
        scale.isLeftOver() && !(scale.isAutomatic() && (tight || !style.scale().inMargin()));
    if (tight
        && scale.isLeftOver()
        && scale.isAutomatic()
        && style.scale().inMargin()
        && !scales.sizes().allMatch(Block::isEmpty)) {
      warnings.accept(
          chart
              .file()
              .warns(
                  "the page has no room for the scale of distances; use a larger page, or write"
                      + " scale-bar: none"));
    }
    List<Mark> auxiliary =
        main.auxiliaryScale(
            scales.needsAuxiliaryLatitude() && (scaleInMargin || scale.placed().isPresent()));
    layers.add(new Layer("auxiliary latitude", auxiliary));
    margin = new Margin(chart, particulars, main.edge(), auxiliary);
    layOutMargin(scaleInMargin);
  }

  /** The blocks take their layers here, wherever they stand. */
  private void layOutMargin(boolean scaleInMargin) {
    layers.add(new Layer("margin", margin.notes(title.placed().isEmpty())));
    layers.add(
        new Layer(
            "title",
            (title.isLeftOver()
                    ? margin.above(titleBlock.flat(), 0)
                    : title.placed().orElse(Block.EMPTY))
                .marks()));
    layers.add(
        new Layer(
            "scale",
            (scaleInMargin
                    ? margin.below(scales.sizes().findFirst().orElseThrow(), 0)
                    : scale.placed().orElse(Block.EMPTY))
                .marks()));
    layers.add(new Layer("legend", inPlace(legend, this::legendBlock, -1)));
    layers.add(
        new Layer(
            "notes",
            IntStream.range(0, notes.size())
                .mapToObj(
                    i -> inPlace(notes.get(i), () -> titleBlock.note(chart.notes().get(i)), 1))
                .flatMap(List::stream)
                .toList()));
  }

  private void layOutInside(boolean tight) {
    Space space = main.space();
    List<Fitting> texts = Stream.concat(Stream.of(title, scale, legend), notes.stream()).toList();
    List<InsetLimits> limits =
        chart.insets().stream().map(inset -> new InsetLimits(inset, main.view(), space)).toList();
    Stream.concat(insets.stream(), texts.stream())
        .forEach(block -> block.pin(space, chart.main().frame()));
    Labels labels = main.labels();
    List<Layer> overlays = new ArrayList<>(List.of(new Layer("names", main.names())));
    overlays.add(
        new Layer(
            "inset limits",
            limits.stream()
                .flatMap(own -> own.marks(chart.insetStyle(), space).stream())
                .toList()));
    for (int i = 0; i < insets.size(); i++) {
      Fitting inset = insets.get(i);
      List.of(Space.Ground.values()).forEach(ground -> inset.seek(space, ground));
      Place place = chart.insets().get(i).place();
      overlays.add(
          new Layer(
              "inset " + (i + 1),
              inset
                  .placed()
                  .orElseThrow(
                      () ->
                          new ChartException(
                              place.says(
                                  "the chart has no free room for this inset, which takes "
                                      + inset.size()
                                      + "; make it smaller, or say where it goes with 'at'")))
                  .marks()));
    }
    texts.forEach(block -> block.seek(space, Space.Ground.LAND));
    if (tight) {
      texts.forEach(block -> block.seek(space, Space.Ground.OPEN));
    }
    layers.addAll(main.finish(labels, overlays));
  }

  private Block legendBlock() {
    return LegendBlock.of(
        chart.key().heading(),
        main.legendEntries(),
        titleBlock.smallStyle(),
        chart.style().title().measure() / 2);
  }

  private List<Mark> inPlace(Fitting fitting, Supplier<Block> block, int side) {
    return (fitting.isLeftOver()
            ? margin.belowToward(block.get(), side)
            : fitting.placed().orElse(Block.EMPTY))
        .marks();
  }

  Margin margin() {
    return margin;
  }

  List<Layer> layers() {
    return layers;
  }

  /** The main map, then each inset's. */
  List<Viewport> viewports() {
    return Stream.concat(
            Stream.of(Viewports.of("Chart", chart.main())),
            IntStream.range(0, insets.size())
                .mapToObj(i -> insetSheets.get(i).viewportIn(insets.get(i).placed().orElseThrow())))
        .toList();
  }
}

package org.chartwright.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.ChartException;
import org.chartwright.chart.ChartModel;
import org.chartwright.chart.Inset;
import org.chartwright.chart.Page;
import org.chartwright.chart.Siting;
import org.chartwright.compile.margin.Block;
import org.chartwright.compile.margin.KeyBlock;
import org.chartwright.compile.margin.LegendBlock;
import org.chartwright.compile.margin.Legends;
import org.chartwright.compile.margin.Margin;
import org.chartwright.compile.margin.Particulars;
import org.chartwright.compile.margin.Scales;
import org.chartwright.compile.margin.TitleBlock;
import org.chartwright.compile.place.Breaks;
import org.chartwright.compile.place.Placement;
import org.chartwright.compile.place.Rank;
import org.chartwright.compile.place.Request;
import org.chartwright.data.basemap.BaseMap;
import org.chartwright.drawing.Layer;
import org.chartwright.drawing.Mark;
import org.chartwright.io.SpareCore;

/**
 * The blocks of a sheet: insets with their limits, the title, the scale, the legend and the notes.
 */
final class Furniture {
  private final ChartModel chart;
  private final Scene map;
  private final List<InsetSheet> insets;
  private final Particulars particulars;
  private final TitleBlock titleBlock;
  private final Scales scales;
  private final List<InsetLimits> limits = new ArrayList<>();
  private final List<SitedBlock> insetBlocks = new ArrayList<>();

  /** The title, the scale, the legend, the colour bars, and then the notes. */
  private final List<SitedBlock> texts = new ArrayList<>();

  private final Supplier<List<Layer>> border;

  private Furniture(ChartModel chart, Scene map, List<InsetSheet> insets) {
    border =
        SpareCore.start(
            () ->
                map.grid()
                    .border(
                        chart
                            .page()
                            .filter(page -> !page.turns())
                            .map(Page::width)
                            .orElse(Double.POSITIVE_INFINITY)));
    this.chart = chart;
    this.map = map;
    this.insets = insets;
    particulars =
        Legends.of(
            chart,
            Stream.concat(
                    map.sources().surveys().stream(),
                    insets.stream().flatMap(inset -> inset.sources().surveys().stream()))
                .toList(),
            Stream.concat(
                    map.data().baseMap().stream(),
                    Stream.concat(
                        insets.stream().flatMap(inset -> inset.baseMap().stream()),
                        chart.locator().stream().map(any -> BaseMap.LAND)))
                .toList());
    titleBlock = new TitleBlock(chart, particulars);
    scales = new Scales(chart.main(), chart.style().scale(), false);
  }

  static Furniture trace(ChartModel chart, Scene map, List<InsetSheet> insets) {
    Furniture all = new Furniture(chart, map, insets);
    for (int i = 0; i < insets.size(); i++) {
      Block block = insets.get(i).block();
      if (!chart.insets().get(i).isOverview(chart.main())) {
        all.limits.add(InsetLimits.trace(chart.insets().get(i), chart.insetStyle(), map));
      }
      all.insetBlocks.add(
          SitedBlock.of(
              "inset " + (i + 1),
              chart.insets().get(i).siting(),
              Rank.INSET,
              () -> List.of(block),
              map,
              sheet -> false));
    }
    chart
        .locator()
        .ifPresent(locator -> all.insetBlocks.add(Locator.block(locator, chart.insetStyle(), map)));
    all.addText(
        "title",
        chart.wording().title().isEmpty() ? new Siting.Omitted() : chart.wording().titleAt(),
        all.titleBlock::upright);
    all.addText("scale", chart.main().scaleBar().siting(), all.scales::sizes);
    all.addText(
        "legend",
        chart.key().siting(),
        () ->
            List.of(
                LegendBlock.of(
                    chart.key().heading(),
                    map.legendEntries(),
                    all.titleBlock.smallStyle(),
                    chart.key().columns(),
                    chart.frame().width())));
    all.addText(
        "colour bar",
        chart.key().colourBar(),
        () ->
            List.of(
                KeyBlock.of(
                    Stream.concat(
                            map.sources().keys().stream(),
                            insets.stream().flatMap(inset -> inset.sources().keys().stream()))
                        .toList(),
                    chart.style().scale(),
                    chart.frame().width())));
    chart
        .notes()
        .forEach(
            note -> all.addText("notes", note.siting(), () -> List.of(all.titleBlock.note(note))));
    return all;
  }

  /**
   * A block goes on open water only if the page would not hold it in the margin, with those that
   * are there already.
   */
  private void addText(String layer, Siting siting, Supplier<List<Block>> sizes) {
    int index = texts.size();
    texts.add(
        SitedBlock.of(
            layer,
            siting,
            Rank.BLOCK,
            sizes,
            map,
            sheet -> {
              Set<Request> later = Collections.newSetFromMap(new IdentityHashMap<>());
              texts.stream()
                  .skip(index + 1L)
                  .filter(SitedBlock::isAutomatic)
                  .forEach(block -> later.add(block.request()));
              Predicate<Request> inside = request -> sheet.has(request) || later.contains(request);
              return chart.page().isEmpty() || margin(inside, true).page().isPresent();
            }));
  }

  List<Request> requests() {
    return Stream.concat(
            limits.stream().flatMap(own -> own.name().stream()),
            Stream.concat(insetBlocks.stream(), texts.stream()).map(SitedBlock::request))
        .toList();
  }

  /** The layers that stand on the map, from the limits of insets up to the border. */
  List<Layer> draw(Placement placement, Breaks breaks) {
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer(
            "inset limits",
            limits.stream().flatMap(own -> own.marks(placement, breaks).stream()).toList()));
    List<Inset> given = Stream.concat(chart.insets().stream(), chart.locator().stream()).toList();
    for (int i = 0; i < given.size(); i++) {
      SitedBlock inset = insetBlocks.get(i);
      layers.add(new Layer(inset.layer(), inset.marks(placement)));
      if (!placement.of(inset.request()).shows() && !(inset.siting() instanceof Siting.InMargin)) {
        throw new ChartException(
            given
                .get(i)
                .place()
                .says(
                    "the chart has no free room for this inset, which takes "
                        + inset.size()
                        + "; make it smaller, or say where it goes with 'at'"));
      }
    }
    layers.addAll(border.get());
    return layers;
  }

  /** The insets, each moved to where it stands. */
  List<InsetSheet> placedInsets(Placement placement) {
    return IntStream.range(0, insets.size())
        .mapToObj(i -> insets.get(i).movedTo(new Block(insetBlocks.get(i).marks(placement))))
        .toList();
  }

  /** The blocks of text take their layers here, wherever they stand. */
  List<Layer> textLayers(Placement placement, Margin margin) {
    return Stream.of(
            "auxiliary latitude", "margin", "title", "scale", "legend", "colour bar", "notes")
        .map(
            name ->
                new Layer(
                    name,
                    Stream.concat(
                            texts.stream()
                                .filter(block -> block.layer().equals(name))
                                .flatMap(block -> block.marks(placement).stream()),
                            margin.marks(name).stream())
                        .toList()))
        .toList();
  }

  /** With all that found no room inside. A scale that the page cannot hold is left out. */
  Margin margin(Placement placement, Consumer<String> warnings) {
    Predicate<Request> inside = request -> placement.of(request).shows();
    Margin whole = margin(inside, true);
    if (whole.page().isPresent() || !texts.get(1).isAutomatic() || !scaleGoesInMargin(inside)) {
      return whole;
    }
    warnings.accept(
        chart
            .file()
            .warns(
                "the page has no room for the scale of distances; use a larger page, or write"
                    + " scale-bar: none"));
    return margin(inside, false);
  }

  private boolean scaleGoesInMargin(Predicate<Request> inside) {
    SitedBlock scale = texts.get(1);
    return scale.isLeftOver(inside)
        && (!scale.isAutomatic() || chart.style().scale().inMargin())
        && !scales.sizes().get(0).isEmpty();
  }

  private Margin margin(Predicate<Request> inside, boolean withScale) {
    List<Margin.Item> items = new ArrayList<>();
    SitedBlock bars = texts.get(3);
    // The keys that run across go next to the map.
    List<SitedBlock> across =
        chart.key().columns() > 1 ? List.of(bars, texts.get(2)) : List.of(bars);
    across.stream()
        .filter(block -> block.isLeftOver(inside))
        .forEach(
            block -> items.add(new Margin.Item(block.layer(), block.sizes().get().get(0), -1, 0)));
    items.addAll(Margin.notes(chart, particulars, !inside.test(texts.get(0).request())));
    if (texts.get(0).isLeftOver(inside)) {
      items.add(new Margin.Item("title", titleBlock.flat(), 1, 0));
    }
    boolean scaleBelow = withScale && scaleGoesInMargin(inside);
    if (scaleBelow) {
      items.add(new Margin.Item("scale", scales.sizes().get(0), -1, 0));
    }
    for (SitedBlock block : texts.subList(2, texts.size())) {
      if (block.isLeftOver(inside) && !across.contains(block)) {
        items.add(
            new Margin.Item(
                block.layer(),
                block.sizes().get().get(0),
                -1,
                block.layer().equals("legend") ? -1 : 1));
      }
    }
    insetBlocks.stream()
        .filter(block -> block.siting() instanceof Siting.InMargin)
        .forEach(block -> items.add(new Margin.Item("notes", block.sizes().get().get(0), -1, 1)));
    List<Mark> auxiliary =
        map.grid()
            .auxiliaryScale(
                scales.needsAuxiliaryLatitude()
                    && (scaleBelow || inside.test(texts.get(1).request())));
    List<Mark> outside =
        chart.frame().world().isPresent()
            ? border.get().stream().flatMap(layer -> layer.marks().stream()).toList()
            : auxiliary;
    return Margin.of(chart, map.grid().edge(), outside, items)
        .with("auxiliary latitude", auxiliary);
  }

  Particulars particulars() {
    return particulars;
  }
}

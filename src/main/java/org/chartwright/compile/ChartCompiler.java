package org.chartwright.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.ChartModel;
import org.chartwright.chart.Panel;
import org.chartwright.chart.Siting;
import org.chartwright.chart.Wording;
import org.chartwright.compile.frame.AuxiliaryScale;
import org.chartwright.compile.frame.Border;
import org.chartwright.compile.margin.Block;
import org.chartwright.compile.margin.Margin;
import org.chartwright.compile.margin.Scales;
import org.chartwright.compile.margin.TitleBlock;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Layer;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Text;
import org.chartwright.io.Place;
import org.chartwright.style.Style;

/**
 * Compiles a chart into a drawing in chart coordinates. Whatever is placed first keeps its place.
 */
public final class ChartCompiler {
  private ChartCompiler() {}

  public static Drawing compile(ChartModel chart, Consumer<String> warnings) {
    Panel panel = chart.main();
    Style style = chart.style();
    PanelDraft main = new PanelDraft(panel, style, warnings);
    TitleBlock titleBlock = new TitleBlock(chart);
    Scales scales = new Scales(panel, style.scale());
    Supplier<Stream<Block>> scaleSizes = () -> Stream.of(1.0, 0.7).map(scales::block);
    Siting titleAt =
        chart.wording().title().isEmpty() ? new Siting.Omitted() : chart.wording().titleAt();
    Siting scaleAt = panel.scaleBar().siting();

    Optional<Block> title = main.pinned(titleAt, titleBlock.upright());
    Optional<Block> scale = main.pinned(scaleAt, scaleSizes.get());
    List<Mark> names = main.names();
    title = title.or(() -> main.onLand(titleAt, titleBlock.upright()));
    scale = scale.or(() -> main.onLand(scaleAt, scaleSizes.get()));
    List<Layer> layers = new ArrayList<>(main.finish());

    List<Mark> auxiliary =
        panel
            .mapping()
            .auxiliary()
            .filter(mapping -> scales.needsAuxiliaryLatitude())
            .map(mapping -> AuxiliaryScale.of(mapping, main.neatline(), style))
            .orElse(List.of());
    Margin margin =
        new Margin(chart, Border.outside(main.neatline(), style.border().width()), auxiliary);
    layers.add(new Layer("auxiliary latitude", auxiliary));
    layers.add(new Layer("names", names));
    layers.add(new Layer("margin", margin.notes(title.isEmpty())));
    layers.add(
        new Layer(
            "title",
            title
                .orElseGet(
                    () ->
                        titleAt instanceof Siting.Omitted
                            ? Block.EMPTY
                            : margin.above(titleBlock.flat(), 0))
                .marks()));
    layers.add(
        new Layer(
            "scale",
            scale
                .orElseGet(
                    () ->
                        scaleAt instanceof Siting.Omitted
                            ? Block.EMPTY
                            : margin.below(scales.block(1), 0))
                .marks()));

    Drawing drawing = new Drawing(documentTitle(chart.wording()), margin.page(), layers);
    reportMissingGlyphs(drawing, chart.file(), warnings);
    return withoutBlanks(drawing);
  }

  private static String documentTitle(Wording wording) {
    String title = (wording.number() + " " + wording.title()).strip().replaceAll("\\s+", " ");
    return title.isEmpty() ? "Chart" : title;
  }

  private static void reportMissingGlyphs(Drawing drawing, Place file, Consumer<String> warnings) {
    List<Text> faulty =
        drawing.texts().filter(text -> text.missing().findAny().isPresent()).toList();
    for (Text text : faulty.subList(0, Math.min(faulty.size(), 10))) {
      String characters =
          text.missing()
              .distinct()
              .mapToObj(c -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(c), c))
              .collect(Collectors.joining(", "));
      warnings.accept(
          file.warns(
              "no font has "
                  + characters
                  + ", so '"
                  + text.content()
                  + "' is set without; name a font that has it in the style"));
    }
    if (faulty.size() > 10) {
      warnings.accept(
          file.warns(faulty.size() - 10 + " more texts have characters that no font has"));
    }
  }

  private static Drawing withoutBlanks(Drawing drawing) {
    return new Drawing(
        drawing.title(),
        drawing.page(),
        drawing.layers().stream()
            .map(
                layer ->
                    new Layer(
                        layer.name(),
                        layer.marks().stream().filter(mark -> !mark.isBlank()).toList()))
            .filter(layer -> !layer.marks().isEmpty())
            .toList());
  }
}

package org.chartwright.compile;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.ChartModel;
import org.chartwright.chart.GraphModel;
import org.chartwright.chart.SheetModel;
import org.chartwright.chart.Wording;
import org.chartwright.compile.margin.Legends;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Layer;
import org.chartwright.drawing.Text;
import org.chartwright.io.Decimals;
import org.chartwright.io.Place;
import org.chartwright.io.Words;
import org.chartwright.plane.Box;

/** Compiles a chart into a drawing in chart coordinates. */
public final class ChartCompiler {
  private static final double LONGEST_PAGE = 5080;

  private ChartCompiler() {}

  public static Drawing compile(SheetModel model, Consumer<String> warnings) {
    Drawing drawing =
        model instanceof GraphModel graph
            ? GraphLayout.draw(graph)
            : draw((ChartModel) model, warnings);
    reportMissingGlyphs(drawing, model.file(), warnings);
    double side = Math.max(drawing.page().width(), drawing.page().height());
    if (side > LONGEST_PAGE) {
      warnings.accept(
          model
              .file()
              .warns(
                  "the page is "
                      + Decimals.grouped(side)
                      + " mm long, and many PDF readers stop at "
                      + Decimals.grouped(LONGEST_PAGE)
                      + "; use a smaller frame, or look for a text or a margin that is far too"
                      + " large"));
    }
    return withoutBlanks(drawing);
  }

  private static Drawing draw(ChartModel chart, Consumer<String> warnings) {
    Set<String> found = new LinkedHashSet<>();
    SheetLayout layout = new SheetLayout(chart, false, found::add);
    if (layout.margin().page().isEmpty()) {
      found.clear();
      layout = new SheetLayout(chart, true, found::add);
    }
    Box page = layout.margin().page().orElseThrow(layout.margin()::tooSmall);
    found.forEach(warnings);
    return new Drawing(
        about(chart.wording(), Legends.scale(chart.main().mapping())),
        page,
        layout.viewports(),
        layout.layers());
  }

  static Drawing.About about(Wording wording, String scale) {
    String title = Words.oneLine(wording.number() + " " + wording.title());
    String subject =
        Stream.of(wording.region(), wording.subtitle(), scale)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(". "));
    return new Drawing.About(
        title.isEmpty() ? "Chart" : title,
        Words.oneLine(subject),
        Words.oneLine(wording.publisher()));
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
                  + "' is set without; add a font that has it to the style's 'fonts'"));
    }
    if (faulty.size() > 10) {
      warnings.accept(
          file.warns(faulty.size() - 10 + " more texts have characters that no font has"));
    }
  }

  private static Drawing withoutBlanks(Drawing drawing) {
    return new Drawing(
        drawing.about(),
        drawing.page(),
        drawing.viewports(),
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

package org.chartwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.chartwright.Format;
import org.chartwright.Writers;
import org.chartwright.chart.SheetModel;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Press;
import org.chartwright.io.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "render",
    header = "Draws charts as PDF, SVG or PNG.",
    description =
        "Without -o, NAME.yaml gives NAME.pdf and NAME.svg. A run that fails leaves earlier files"
            + " as they were.",
    footer = {
      "%nExamples:",
      "  chartwright render samples/6504.yaml",
      "  chartwright render samples/6504.yaml -o 6504.png --dpi 200",
      "  chartwright render samples/6504.yaml --press",
      "  chartwright render samples/6504.yaml --tile A4"
    })
final class RenderCommand extends Subcommand {
  @Parameters(paramLabel = "SPEC", arity = "1..*", description = "The specs to draw.")
  private List<Path> specs = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A file to write, as .pdf, .svg or .png. May be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "The folder to write in (default: the working directory).")
  private Path folder = Path.of("");

  @Option(names = "--dpi", paramLabel = "N", description = "Dots an inch for PNG (default: 150).")
  private double dpi = 150;

  @Mixin private PrintOptions print = new PrintOptions();

  @Override
  public Integer call() {
    if (print.concernsPdf()
        && !outputs.isEmpty()
        && outputs.stream()
            .noneMatch(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf"))) {
      throw misuse("the options for a press and for tiles apply to PDF; name a .pdf file with -o");
    }
    if (!(dpi >= 1 && dpi <= 10_000)) {
      throw misuse("--dpi must be a number from 1 to 10000");
    }
    if (specs.size() > 1 && !outputs.isEmpty()) {
      throw misuse("-o names the files of one chart; use --out-dir with several specs");
    }
    Set<Path> all = new HashSet<>();
    for (Path spec : specs) {
      for (Path target : targets(spec).keySet()) {
        if (!all.add(target.toAbsolutePath().normalize())) {
          throw misuse(
              target
                  + " would be written twice; rename a spec, or render them into separate folders");
        }
      }
    }
    return main().forEach(specs, this::render);
  }

  private Map<Path, Format> targets(Path spec) {
    String name = String.valueOf(spec.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    Map<Path, Format> targets = new LinkedHashMap<>();
    for (Path file :
        outputs.isEmpty() ? List.of(Path.of(name + ".pdf"), Path.of(name + ".svg")) : outputs) {
      targets.put(folder.resolve(file), format(file));
    }
    return targets;
  }

  private Format format(Path file) {
    return switch (file.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*(?=\\.)", "")) {
      case ".pdf" -> argument(print, PrintOptions::pdf);
      case ".svg" -> argument(print, PrintOptions::svg);
      case ".png" -> Format.png(dpi);
      default ->
          throw misuse(
              "cannot tell the format of '" + file + "'; end its name with .pdf, .svg or .png");
    };
  }

  private void render(Path spec) {
    SheetModel chart = readSheet(spec);
    Press press = print.over(chart.press());
    Drawing drawing = compile(chart);
    try (Outputs files = new Outputs(chart.inputs())) {
      targets(spec)
          .forEach(
              (file, format) ->
                  files.write(file, out -> Writers.write(drawing, press, format, out)));
      files.commit();
    }
  }
}

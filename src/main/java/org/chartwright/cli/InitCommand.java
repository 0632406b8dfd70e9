package org.chartwright.cli;

import static java.lang.Math.toRadians;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import org.chartwright.ChartException;
import org.chartwright.chart.Page;
import org.chartwright.geo.AngleFormat;
import org.chartwright.geo.AngleParser;
import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.chartwright.io.BadValueException;
import org.chartwright.io.Decimals;
import org.chartwright.io.Outputs;
import org.chartwright.io.Place;
import org.chartwright.io.Resources;
import org.chartwright.navigation.Geodesy;
import org.chartwright.plane.Point;
import org.chartwright.projection.Mercator;
import org.chartwright.projection.Projection;
import org.chartwright.spec.Pages;
import org.chartwright.spec.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    header = "Writes a working, commented spec to start from.",
    description = "It never replaces a file.",
    footer = {
      "%nExamples:",
      "  chartwright init figure",
      "  chartwright init biscay.yaml --bounds '43N 10W' '49N 0' --page A3"
    })
final class InitCommand extends Subcommand {
  private static final List<String> TEMPLATES =
      List.of("coast", "ocean", "passage", "polar", "great-circle", "figure", "press");

  /** What the border, the title and the scale take of a page, across and down. */
  private static final Point FURNITURE = new Point(36, 92);

  @Parameters(
      paramLabel = "[TEMPLATE] [FILE]",
      arity = "0..2",
      hideParamSyntax = true,
      description =
          "A template's name (default: coast), and the file to write, or - for standard output"
              + " (default: chart.yaml).")
  private List<String> words = new ArrayList<>();

  @Option(names = "--list", description = "List the templates.")
  private boolean list;

  @Option(
      names = {"-t", "--template"},
      paramLabel = "NAME",
      description = "The same as TEMPLATE.")
  private @Nullable String template;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The same as FILE.")
  private @Nullable String output;

  @Option(
      names = "--bounds",
      arity = "2",
      paramLabel = "CORNER",
      description =
          "In place of a template: the south-west and north-east corners of a Mercator chart.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--page",
      paramLabel = "SIZE",
      description = "The paper that those bounds must fit (default: A3).")
  private String page = "A3";

  @Override
  public Integer call() {
    if (list) {
      TEMPLATES.forEach(
          name ->
              main()
                  .out()
                  .println(
                      String.format(
                          Locale.ROOT,
                          "%-14s%s",
                          name,
                          text(name).lines().findFirst().orElseThrow().substring(2))));
      return 0;
    }
    Predicate<String> isFile = word -> word.equals("-") || word.matches("(?s).*[./\\\\].*");
    Optional<String> name =
        Optional.ofNullable(template).or(() -> words.stream().filter(isFile.negate()).findFirst());
    if (name.isPresent() && !bounds.isEmpty()) {
      throw misuse(
          "--bounds takes the place of a template; keep one, and end a file's name with .yaml");
    }
    String spec =
        bounds.isEmpty()
            ? text(argument(name.orElse("coast"), Quantities.choice("template", TEMPLATES)))
            : argument(bounds, this::forBounds);
    String target =
        Optional.ofNullable(output)
            .or(() -> words.stream().filter(isFile).findFirst())
            .orElse("chart.yaml");
    if (target.equals("-")) {
      main().out().print(spec);
      return 0;
    }
    Path file = Path.of(target);
    if (Files.exists(file)) {
      throw new ChartException(
          Place.of(file)
              .says(
                  "this file exists already; name another, as in: chartwright init "
                      + name.map(own -> own + " ").orElse("")
                      + "new.yaml"));
    }
    try (Outputs files = new Outputs(List.of())) {
      files.write(file, out -> out.write(spec.getBytes(StandardCharsets.UTF_8)));
      files.commit();
    }
    main()
        .tell(
            "Wrote "
                + file
                + ". Next: chartwright preview "
                + file
                + ", or chartwright render "
                + file);
    return 0;
  }

  private static String text(String name) {
    return new String(
        Resources.read("org/chartwright/templates/" + name + ".yaml"), StandardCharsets.UTF_8);
  }

  /** The largest scale of two figures at which the bounds fit the page. */
  private String forBounds(List<String> corners) {
    Position first = AngleParser.position(corners.get(0));
    Position second = AngleParser.position(corners.get(1));
    if (first.latitude() >= second.latitude()
        || Math.max(-first.latitude(), second.latitude()) > 85) {
      throw new BadValueException(
          "give the south-west corner first, and stay within 85° of the equator; for a pole, use"
              + " the polar template");
    }
    double east = 360 - Geodesy.circular(first.longitude() - second.longitude());
    Projection mercator =
        new Mercator(
            Ellipsoid.WGS84,
            new Position(0, first.longitude() + east / 2),
            (first.latitude() + second.latitude()) / 2);
    double width = 1000 * mercator.widthOf(toRadians(east));
    double height = 1000 * (mercator.forward(second).y() - mercator.forward(first).y());
    Page paper = Pages.parse(page, Place.of("--page"));
    DoubleBinaryOperator scaleOn =
        (across, down) ->
            Math.max(
                width / Math.max(10, across - FURNITURE.x()),
                height / Math.max(10, down - FURNITURE.y()));
    boolean turned =
        paper.turns()
            && scaleOn.applyAsDouble(paper.height(), paper.width())
                < scaleOn.applyAsDouble(paper.width(), paper.height());
    double least =
        turned
            ? scaleOn.applyAsDouble(paper.height(), paper.width())
            : scaleOn.applyAsDouble(paper.width(), paper.height());
    if (Math.min(width, height) / Math.max(100, least) < 11) {
      throw new BadValueException(
          "these bounds are "
              + Decimals.brief(east, 2)
              + "° wide, and too small or too narrow for this page; check that the western corner"
              + " comes first");
    }
    double unit = Math.pow(10, Math.floor(Math.log10(least)) - 1);
    return text("coast")
        .replaceFirst("(?m)^title: [^#\\n]*", "title: My chart ")
        .replaceFirst("(?s)\nnames:.*", "\n")
        .replaceFirst(
            "(?m)^scale: [^#\\n]*",
            "scale: 1:" + Decimals.grouped(Math.max(100, unit * Math.ceil(least / unit))) + " ")
        .replaceFirst(
            "bounds: \\[.*]",
            "bounds: [" + AngleFormat.brief(first) + ", " + AngleFormat.brief(second) + "]")
        .replaceFirst(
            "(?m)^page: [^#\\n]*",
            Matcher.quoteReplacement(
                "page: " + page + (!paper.turns() ? " " : turned ? " landscape " : " portrait ")));
  }
}

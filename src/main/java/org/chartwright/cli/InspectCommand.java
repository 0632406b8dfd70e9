package org.chartwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chartwright.data.Summary;
import org.chartwright.data.formats.DataFormat;
import org.chartwright.geo.AngleFormat;
import org.chartwright.geo.Position;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    header = "Says what a data file holds.",
    description =
        "Its format, features, bounds and attributes. Reads GeoJSON, shapefiles (also zipped), CSV,"
            + " GPX and RTZ.")
final class InspectCommand extends Subcommand {
  private static final int LONGEST_EXAMPLE = 30;

  @Parameters(paramLabel = "FILE", description = "The data.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    DataFormat format = DataFormat.of(file);
    Summary summary = new Summary();
    format.open(file).read(box -> true, summary::add, main()::tell);
    if (json) {
      Json.print(main().out(), own -> json(own, format, summary));
      return 0;
    }
    row("Format", format.title());
    row(
        "Features",
        summary.features()
            + " (points "
            + summary.points()
            + ", lines "
            + summary.lines()
            + ", areas "
            + summary.areas()
            + ")");
    row(
        "Bounds",
        summary.corners().isEmpty()
            ? "none"
            : summary.corners().stream()
                .map(corner -> AngleFormat.position(corner, 3))
                .collect(Collectors.joining(", ", "[", "]")));
    row("Attributes", summary.attributes().isEmpty() ? "none" : "with their first values");
    summary
        .attributes()
        .forEach(
            (name, values) ->
                row(
                    "  " + plain(name),
                    values.stream()
                        .map(InspectCommand::example)
                        .collect(Collectors.joining(", "))));
    return 0;
  }

  private static void json(Json json, DataFormat format, Summary summary) throws IOException {
    json.key("format").text(format.name().toLowerCase(Locale.ROOT));
    json.key("features").number((double) summary.features());
    json.key("points").number((double) summary.points());
    json.key("lines").number((double) summary.lines());
    json.key("areas").number((double) summary.areas());
    if (summary.corners().isEmpty()) {
      json.key("bounds").nothing();
    } else {
      json.key("bounds")
          .array(
              list -> {
                for (Position corner : summary.corners()) {
                  list.position(Optional.of(corner));
                }
              });
    }
    json.key("attributes").texts(summary.attributes().keySet());
  }

  private static String example(String value) {
    return plain(
        value.length() > LONGEST_EXAMPLE ? value.substring(0, LONGEST_EXAMPLE) + "…" : value);
  }

  /** Control characters would steer the terminal. */
  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }

  private void row(String name, String value) {
    main().out().println(String.format(Locale.ROOT, "%-16s %s", name, value).stripTrailing());
  }
}

package org.chartwright;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chartwright.compile.ChartCompiler;
import org.chartwright.io.Resources;
import org.chartwright.spec.SpecReader;

/**
 * Loads, compiles and writes charts.
 *
 * <pre>{@code
 * Sheet sheet = Chartwright.compile(Chartwright.load(Path.of("6504.yaml")));
 * Chartwright.write(sheet, Format.PDF, out);
 * }</pre>
 */
public final class Chartwright {
  private Chartwright() {}

  /** This release's version number. */
  public static String version() {
    return new String(Resources.read("org/chartwright/version.txt"), StandardCharsets.UTF_8)
        .strip();
  }

  /**
   * Reads a spec and its style.
   *
   * @throws ChartException with every fault in them
   */
  public static Chart load(Path spec) {
    List<String> warnings = new ArrayList<>();
    return new Chart(SpecReader.readSheet(spec, warnings::add), warnings);
  }

  /**
   * Reads the chart's data and lays out its sheet.
   *
   * @throws ChartException if the data is bad or the sheet cannot be laid out
   */
  public static Sheet compile(Chart chart) {
    List<String> warnings = new ArrayList<>(chart.warnings());
    return new Sheet(
        ChartCompiler.compile(chart.model(), warnings::add), chart.model().press(), warnings);
  }

  /**
   * Writes a sheet and leaves the stream open. A PDF takes its date from SOURCE_DATE_EPOCH and
   * never from the clock, so the same sheet gives the same bytes.
   */
  public static void write(Sheet sheet, Format format, OutputStream out) throws IOException {
    format.write(sheet.drawing(), sheet.press(), out);
  }
}

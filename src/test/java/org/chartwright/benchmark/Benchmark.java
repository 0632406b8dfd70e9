package org.chartwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Times whole processes in turn beside GMT and Cartopy. See docs/performance.md. Its arguments are
 * the checkout, a scratch folder, the land shapefile, and the parts to run.
 */
public final class Benchmark {
  private static final String SMALL_HEAP = "-Xmx256m";
  private static final int BATCH = 50;

  private final Path root;
  private final Path folder;
  private final Datasets data;
  private boolean missed;

  private Benchmark(Path root, Path folder) {
    this.root = root;
    this.folder = folder;
    data = new Datasets(folder);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Benchmark benchmark = new Benchmark(Path.of(arguments[0]), Path.of(arguments[1]));
    List<String> parts =
        arguments.length > 3
            ? List.of(arguments).subList(3, arguments.length)
            : List.of("sheet", "data", "labels");
    if (!Set.of("sheet", "data", "labels").containsAll(parts)) {
      throw new IllegalArgumentException("the parts are sheet, data and labels");
    }
    System.out.printf(
        Locale.ROOT, "%-44s %8s %8s %7s %7s%n", "", "Seconds", "Peak MB", "Ratio", "Target");
    if (parts.contains("sheet")) {
      benchmark.sheet(arguments[2]);
    }
    if (parts.contains("data")) {
      benchmark.largeData();
    }
    if (parts.contains("labels")) {
      benchmark.labels();
    }
    System.exit(benchmark.missed ? 1 : 0);
  }

  private void sheet(String land) throws IOException, InterruptedException {
    run("", List.of("ogr2ogr", "-skipfailures", "-f", "OGR_GMT", "land.gmt", land));
    Path sample = root.resolve("samples/6504.yaml");
    List<String> ours = render(sample.toString(), "-o", "6504.pdf");
    List<String> theirs = gmt("land.gmt", "-Gwheat", "-W0.3p");
    run("", ours);
    run("", theirs);
    List<Timing> cold = new ArrayList<>();
    List<Timing> peer = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      peer.add(run("", theirs));
      cold.add(run("", ours));
    }
    Timing gmt = Timing.median(peer);
    row("GMT: frame, land and grid of 6504", gmt);
    row(
        "Cartopy: the same",
        run("", List.of(root.resolve("benchmark/cartopy-sheet").toString(), land, "cartopy.pdf")),
        gmt,
        0);
    row("6504, whole, from a cold start", Timing.median(cold), gmt, 0.45);
    List<String> batch = new ArrayList<>(render("--out-dir", "batch"));
    for (int i = 0; i < BATCH; i++) {
      batch.add(
          spec(
              "sheet-" + i,
              "number: " + i + "\nprojection: {centre: 45°02'N " + (37.5 + i / 100.0) + "W}"));
    }
    row("Each of 50, as PDF and SVG", run("", batch).each(BATCH), gmt, 0);
    batch.addAll(List.of("--format", "pdf"));
    row("Each of 50, as PDF", run("", batch).each(BATCH), gmt, 0.08);
    long size = Files.size(folder.resolve("6504.pdf"));
    missed |= size >= 2e6;
    System.out.printf(Locale.ROOT, "The PDF of 6504 has %.2f MB, and may have 2%n", size / 1e6);
  }

  private void largeData() throws IOException, InterruptedException {
    for (String kind : List.of("lines", "points")) {
      data.shapefile("tenth", 1_000_000, kind.equals("lines"));
      data.shapefile("whole", 10_000_000, kind.equals("lines"));
      compare(
          "Shapefile, 10 million as " + kind,
          ".shp",
          kind.equals("lines")
              ? gmt("whole.gmt", "-W0.25m")
              : gmt("whole.gmt", "-Sc1.2m", "-Gblack"));
    }
    data.geoJson("tenth", 20_000_000);
    data.geoJson("whole", 200_000_000);
    compare("GeoJSON, 200 MB of areas", ".geojson", gmt("whole.gmt", "-Gwheat", "-W0.15m"));
  }

  private void compare(String name, String extension, List<String> peer)
      throws IOException, InterruptedException {
    Timing gmt = run("", peer);
    Timing whole = layer("whole" + extension);
    row("GMT: " + name, gmt);
    row(name, whole, gmt, 1);
    row("  against a tenth of the data", whole, layer("tenth" + extension), 11);
  }

  private void labels() throws IOException, InterruptedException {
    data.table("few", 10_000);
    data.table("many", 100_000);
    for (String kind : List.of("labels", "soundings")) {
      String keys =
          kind.equals("labels")
              ? "label: name"
              : "style: {symbol: none, sounding: depth, spacing: 4 mm}";
      row(
          "100 000 " + kind + ", against 10 000",
          layer("{source: many.csv, " + keys + "}"),
          layer("{source: few.csv, " + keys + "}"),
          11);
    }
  }

  private Timing layer(String layer) throws IOException, InterruptedException {
    return run(
        SMALL_HEAP, render(spec("layer", "names:\nlayers: [" + layer + "]"), "-o", "layer.pdf"));
  }

  private String spec(String name, String changes) throws IOException {
    Files.writeString(
        folder.resolve(name + ".yaml"),
        "extend: '" + root.resolve("samples/6504.yaml") + "'\n" + changes + "\n");
    return name + ".yaml";
  }

  private List<String> render(String... arguments) {
    return Stream.concat(
            Stream.of(root.resolve("chartwright").toString(), "render"), Stream.of(arguments))
        .toList();
  }

  private List<String> gmt(String... arguments) {
    return Stream.concat(
            Stream.of(root.resolve("benchmark/gmt-sheet").toString()), Stream.of(arguments))
        .toList();
  }

  private Timing run(String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    return Timing.of(folder, javaOptions, command);
  }

  private static void row(String name, Timing timing) {
    System.out.printf(
        Locale.ROOT, "%-44s %8.3f %8.0f%n", name, timing.seconds(), timing.megabytes());
  }

  /** A target of 0 is none. */
  private void row(String name, Timing timing, Timing against, double target) {
    double ratio = timing.seconds() / against.seconds();
    boolean miss = target > 0 && ratio > target;
    missed |= miss;
    System.out.printf(
        Locale.ROOT,
        "%-44s %8.3f %8.0f %7.3f %7s%s%n",
        name,
        timing.seconds(),
        timing.megabytes(),
        ratio,
        target > 0 ? target : "",
        miss ? "  missed" : "");
  }
}

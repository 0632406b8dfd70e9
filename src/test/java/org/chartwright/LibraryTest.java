package org.chartwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.chartwright.testing.CellWriter;
import org.chartwright.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @TempDir Path folder;

  private static byte[] pdf(Chart chart) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Chartwright.write(Chartwright.compile(chart), Format.PDF, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  @Test
  void exampleInTheDocsCompilesAndRuns() throws Exception {
    Path source =
        Specs.write(
            folder,
            "Example.java",
            Files.readString(Path.of("docs/library.md"))
                .replaceFirst("(?s).*?```java\n(.*?)```.*", "$1"));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", "target/classes", source.toString()))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {folder.resolve("a.pdf").toString()});
    }
    assertThat(folder.resolve("a.pdf"))
        .hasBinaryContent(
            pdf(
                Chartwright.parse(
                    "title: Biscay\nscale: 1:3 000 000\nframe: {bounds: [43N 10W, 49N 0]}",
                    folder)));
  }

  @Test
  void threadsShareAChartAndGetTheSameBytes() throws Exception {
    CellWriter.harbour().write(folder.resolve("A.000"));
    for (Chart chart :
        List.of(
            Chartwright.load(Path.of("samples/mercator-fix.yaml")),
            Chartwright.parse(
                "{source: A.000, scale: 12000, frame: {bounds: [50 0, 50.02 0.04]}}", folder))) {
      List<FutureTask<byte[]>> jobs =
          Stream.generate(() -> new FutureTask<>(() -> pdf(chart))).limit(4).toList();
      jobs.forEach(job -> new Thread(job).start());
      byte[] alone = pdf(chart);
      for (var job : jobs) {
        assertThat(job.get()).isEqualTo(alone);
      }
    }
  }

  @Test
  void builderIsImmutableAndKeepsTextAsText() {
    ChartBuilder base = Chartwright.builder(Path.of("samples/littrow.yaml"));
    assertThat(Chartwright.compile(base.title("{not: yaml}").build()).drawing().about().title())
        .isEqualTo("{not: yaml}");
    assertThat(Chartwright.compile(base.build()).drawing().about().title()).isEqualTo("Chart");
    assertThatThrownBy(() -> base.size(Double.NaN, 5).build())
        .isInstanceOf(ChartException.class)
        .hasMessageContaining("frame.size");
  }
}

package org.chartwright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The command line in a JVM of its own. */
public final class Jvm {
  private Jvm() {}

  public static ProcessBuilder command(Path folder, List<String> options, Object... arguments) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
    words.addAll(options);
    words.add("org.chartwright.cli.Main");
    Arrays.stream(arguments).map(Object::toString).forEach(words::add);
    return new ProcessBuilder(words)
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("out.txt").toFile())
        .redirectError(folder.resolve("err.txt").toFile());
  }

  public static Run run(Path folder, List<String> options, Object... arguments)
      throws IOException, InterruptedException {
    Process process = command(folder, options, arguments).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("it ends").isTrue();
      return new Run(
          process.exitValue(),
          Files.readString(folder.resolve("out.txt")),
          Files.readString(folder.resolve("err.txt")));
    } finally {
      process.destroyForcibly();
    }
  }
}

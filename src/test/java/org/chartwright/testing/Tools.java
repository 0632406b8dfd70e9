package org.chartwright.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Runs a program that gives a second opinion. The test is skipped where it is not installed. */
public final class Tools {
  private Tools() {}

  public static String run(Object... command) throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      return abort(command[0] + " is not installed");
    }
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}

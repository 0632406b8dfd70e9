package org.chartwright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.cli.Main;

/** One run of the command line. */
public record Run(int status, String out, String err) {
  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  public static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            err,
            false,
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The numbers under a key of the JSON printed; dots lead into objects. */
  public double[] numbers(String path) {
    String rest = out;
    for (String key : path.split("\\.")) {
      assertThat(rest).contains('"' + key + '"');
      rest = rest.substring(rest.indexOf('"' + key + '"') + key.length() + 2);
    }
    Matcher value = Pattern.compile("\\s*:\\s*(?:\\[([^\\]]*)]|([-\\d.]+))").matcher(rest);
    assertThat(value.lookingAt()).as(path).isTrue();
    return Arrays.stream(Objects.requireNonNullElse(value.group(1), value.group(2)).split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  public double number(String path) {
    return numbers(path)[0];
  }
}

package org.chartwright.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.geo.AngleParser;
import org.chartwright.geo.Position;
import org.chartwright.testing.Run;
import org.chartwright.testing.Specs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class BrowserTest {
  private static final String NEATLINE =
      "document.getElementById('sheet').shadowRoot?.querySelector('.neatline')";

  private static double measure(Chromium browser, String side) throws Exception {
    return Double.parseDouble(browser.evaluate(NEATLINE + ".getBoundingClientRect()." + side));
  }

  @Test
  void pageWorks(@TempDir Path folder) throws Exception {
    try (Previewing preview = new Previewing(folder);
        Chromium browser =
            new Chromium(
                Files.createTempDirectory(Path.of("target").toAbsolutePath(), "chromium"),
                preview.server.address())) {
      Previewing.await(() -> browser.evaluate(NEATLINE), "SVGGElement");
      double width = measure(browser, "width");
      double x = measure(browser, "x") + width / 2;
      double y = measure(browser, "y") + measure(browser, "height") / 2;
      browser.mouse("mouseMoved", x, y, "");
      Position pointed =
          AngleParser.position(
              Previewing.await(() -> browser.evaluate("position.textContent"), "W"));
      assertThat(pointed.degrees()).containsExactly(new double[] {45, -5}, within(0.03));

      browser.mouse("mouseWheel", x, y, ",`deltaX`:0,`deltaY`:-300");
      Previewing.await(() -> String.valueOf(measure(browser, "width") > 1.5 * width), "true");
      browser.mouse("mousePressed", x, y, ",`button`:`left`,`clickCount`:1");
      browser.mouse("mouseMoved", x + 60, y, ",`button`:`left`,`buttons`:1");
      browser.mouse("mouseReleased", x + 60, y, ",`button`:`left`,`clickCount`:1");
      assertThat(measure(browser, "x") + measure(browser, "width") / 2)
          .isCloseTo(x + 60, within(2.0));

      browser.evaluate(
          "[...document.querySelectorAll('label')].find(own => own.textContent === '"
              + " neatline').click()");
      assertThat(browser.evaluate(NEATLINE + ".style.display")).isEqualTo("none");
      assertThat(browser.evaluate("[pdf.download, svg.download]")).isEqualTo("chart.pdf,chart.svg");

      Specs.write(folder, "chart.yaml", Previewing.SPEC + "<b>bold</b>: 1");
      Previewing.await(
          () -> browser.evaluate("errors.hidden || errors.textContent"),
          "unknown key '<b>bold</b>'");
      assertThat(browser.evaluate(NEATLINE)).contains("SVGGElement");

      Specs.write(
          folder,
          "chart.yaml",
          Previewing.SPEC
              .replace("First", "</text><script>window.ran = 1</script>")
              .replace("name}", "name, name: <i>spots</i>}"));
      Previewing.await(() -> browser.evaluate("layers.textContent"), "<i>spots</i>");
      assertThat(browser.evaluate("[errors.hidden, window.ran, " + NEATLINE + ".style.display]"))
          .isEqualTo("true,,none");
    }
  }

  /** Each letter must be drawn from a shape in its own picture. */
  @Test
  void twoFiguresShareAPage(@TempDir Path folder) throws Exception {
    String figures =
        Stream.of("title: Alpha", "title: Omega\nstyle: dark")
            .map(
                words ->
                    Run.withInput(
                            words
                                + "\n"
                                + "layers: []\n"
                                + "page: {width: 85 mm}\n"
                                + "frame: {bounds: [0 0, 2N 3E]}",
                            "render",
                            "-",
                            "-o",
                            "-",
                            "--format",
                            "svg")
                        .out())
            .map(svg -> svg.substring(svg.indexOf("<svg")))
            .collect(Collectors.joining());
    Path page = Specs.write(folder, "page.html", "<!doctype html><meta charset=utf-8>" + figures);
    try (Chromium browser =
        new Chromium(
            Files.createTempDirectory(Path.of("target").toAbsolutePath(), "chromium"),
            page.toUri().toString())) {
      Previewing.await(
          () -> browser.evaluate("document.readyState + document.querySelectorAll('svg').length"),
          "complete2");
      assertThat(
              browser
                  .evaluate(
                      "[...document.querySelectorAll('use')].map(use => use.getBBox().width > 0 &&"
                          + " document.querySelector(use.href.baseVal).ownerSVGElement =="
                          + " use.ownerSVGElement)")
                  .split(","))
          .hasSizeGreaterThan(50)
          .containsOnly("true");
    }
  }
}

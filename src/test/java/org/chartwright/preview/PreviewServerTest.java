package org.chartwright.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.chartwright.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewServerTest {
  @TempDir Path folder;

  private static String ask(Previewing preview, String request, String host) throws IOException {
    URI address = URI.create(preview.server.address());
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\nHost: "
                      + host
                      + ":"
                      + address.getPort()
                      + "\r\nConnection: close\r\n\r\n")
                  .getBytes(StandardCharsets.US_ASCII));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void followsTheSpecAndItsDataAndKeepsTheLastGoodSheet() throws Exception {
    try (Previewing preview = new Previewing(folder)) {
      Callable<String> sheet = () -> ask(preview, "GET /sheet.svg", "localhost");
      Previewing.await(sheet, "Alpha");
      Specs.write(folder, "spots.csv", "name,lat,lon\nBravo Two,45,-5");
      Previewing.await(sheet, "Bravo Two");
      Specs.write(
          folder, "chart.yaml", Previewing.SPEC.replace("First", "Second") + "style: later.yaml");
      Previewing.await(() -> ask(preview, "GET /state", "localhost"), "there is no file");
      assertThat(sheet.call()).contains("<title>First");
      Specs.write(folder, "later.yaml", "extends: figure");
      Previewing.await(sheet, "<title>Second");
      assertThat(ask(preview, "GET /sheet.pdf", "127.0.0.1")).contains("application/pdf", "%PDF-");
    }
  }

  @Test
  void servesNothingElseAndToNoOtherHost() throws Exception {
    try (Previewing preview = new Previewing(folder)) {
      assertThat(preview.server.address()).startsWith("http://127.0.0.1:");
      assertThat(ask(preview, "GET /", "localhost")).startsWith("HTTP/1.1 200");
      for (String path :
          List.of(
              "/chart.yaml",
              "/spots.csv",
              "/../chart.yaml",
              "/%2e%2e/schema.json",
              "/preview.js/x")) {
        assertThat(ask(preview, "GET " + path, "localhost")).as(path).startsWith("HTTP/1.1 404");
      }
      for (String host : List.of("example.org", "localhost.example.org", "127.0.0.1.example.org")) {
        assertThat(ask(preview, "GET /state", host))
            .as(host)
            .startsWith("HTTP/1.1 403")
            .doesNotContain("version");
      }
      assertThat(ask(preview, "POST /state", "localhost")).startsWith("HTTP/1.1 405");
    }
  }
}

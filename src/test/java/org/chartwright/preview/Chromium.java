package org.chartwright.preview;

import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One page in headless Chromium, driven over its DevTools protocol. */
final class Chromium implements AutoCloseable, WebSocket.Listener {
  private final Process process;
  private final WebSocket socket;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private int calls;

  Chromium(Path profile, String address) throws Exception {
    process =
        new ProcessBuilder(
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--disable-background-networking",
                "--remote-debugging-port=0",
                "--window-size=1200,800",
                "--user-data-dir=" + profile,
                address)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Path ports = profile.resolve("DevToolsActivePort");
    String port =
        Previewing.await(() -> Files.exists(ports) ? Files.readString(ports) : "", "/devtools")
            .lines()
            .findFirst()
            .orElseThrow();
    String pages =
        Previewing.await(
            () -> {
              try (InputStream in =
                  URI.create("http://127.0.0.1:" + port + "/json/list").toURL().openStream()) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
              }
            },
            address);
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(
                URI.create(
                    pages
                        .substring(pages.indexOf("\"url\": \"" + address))
                        .replaceFirst("(?s).*?(ws://[^\"]+).*", "$1")),
                this)
            .get();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    partial.append(part);
    if (last) {
      messages.add(partial.toString());
      partial.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, part, last);
  }

  /** The parameters are JSON with backquotes for quotation marks. */
  String call(String method, String parameters) throws Exception {
    socket
        .sendText(
            ("{`id`:" + ++calls + ",`method`:`" + method + "`,`params`:{" + parameters + "}}")
                .replace('`', '"'),
            true)
        .get();
    String reply;
    do {
      reply = Objects.requireNonNull(messages.poll(30, TimeUnit.SECONDS), "no reply");
    } while (!reply.startsWith("{\"id\":" + calls + ","));
    return reply;
  }

  String evaluate(String expression) throws Exception {
    return Pattern.compile("\\\\u(\\w{4})")
        .matcher(
            call("Runtime.evaluate", "`expression`:`String(" + expression + ")`")
                .replaceFirst("(?s).*\"value\":\"(.*)\"}}}", "$1"))
        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  void mouse(String type, double x, double y, String more) throws Exception {
    call("Input.dispatchMouseEvent", "`type`:`" + type + "`,`x`:" + x + ",`y`:" + y + more);
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}

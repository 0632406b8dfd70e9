package org.chartwright.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Files that ship with the program. */
public final class Resources {
  private Resources() {}

  /** The bytes at a path from the root of the class path, if there is such a file. */
  public static Optional<byte[]> find(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] read(String path) {
    return find(path)
        .orElseThrow(() -> new IllegalStateException(path + " is missing from the build"));
  }
}

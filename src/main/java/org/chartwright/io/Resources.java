package org.chartwright.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Files that ship with the program. */
public final class Resources {
  private Resources() {}

  /** The bytes at a path from the root of the class path, if there is such a file. */
  public static Optional<byte[]> find(String path) {
    try (InputStream in = open(path)) {
      if (in == null) {
        return Optional.empty();
      }
      // A jar knows the size, and one large read is much quicker than many small ones.
      byte[] bytes = new byte[in.available()];
      int count = in.readNBytes(bytes, 0, bytes.length);
      byte[] rest = in.readAllBytes();
      return Optional.of(
          count == bytes.length && rest.length == 0
              ? bytes
              : ByteBuffer.allocate(count + rest.length).put(bytes, 0, count).put(rest).array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The module is asked first, since a class loader would search the whole JDK before it. */
  public static @Nullable InputStream open(String path) throws IOException {
    InputStream own = Resources.class.getModule().getResourceAsStream(path);
    return own != null ? own : Resources.class.getResourceAsStream("/" + path);
  }

  public static byte[] read(String path) {
    return find(path)
        .orElseThrow(() -> new IllegalStateException(path + " is missing from the build"));
  }
}

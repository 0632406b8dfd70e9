package org.chartwright.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bytes that can be read more than once, such as a file or an entry in an archive. */
public interface Bytes {
  InputStream open() throws IOException;

  /** A text file's, unpacked if it is gzipped, within the limits that archives have. */
  static Bytes ofText(Path file) {
    return () -> GzipInput.isGzip(file) ? new GzipInput(file) : Files.newInputStream(file);
  }

  static Bytes of(Path file) {
    return () -> Files.newInputStream(file);
  }
}

package org.chartwright.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Bytes that can be read more than once, such as a file or an entry in an archive. */
public interface Bytes {
  InputStream open() throws IOException;

  /** A text file's, unpacked if it is gzipped. */
  static Bytes ofText(Path file) {
    return () -> {
      BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file));
      in.mark(2);
      boolean packed = in.read() == 0x1F && in.read() == 0x8B;
      in.reset();
      return packed ? new GZIPInputStream(in, 1 << 16) : in;
    };
  }

  static Bytes of(Path file) {
    return () -> Files.newInputStream(file);
  }
}

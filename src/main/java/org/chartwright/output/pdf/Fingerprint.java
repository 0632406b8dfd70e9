package org.chartwright.output.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;

/**
 * A file's identifier, from its content and not the clock. It guards nothing, so checksums serve,
 * and they are far quicker than a digest.
 */
final class Fingerprint {
  private final Checksum first = new CRC32();
  private final Checksum second = new Adler32();

  OutputStream watching(OutputStream out) {
    return new CheckedOutputStream(new CheckedOutputStream(out, first), second);
  }

  /** Sixteen bytes: half for what has passed, and half for that with a text after it. */
  byte[] with(String text) throws IOException {
    ByteBuffer id =
        ByteBuffer.allocate(16).putInt((int) first.getValue()).putInt((int) second.getValue());
    watching(OutputStream.nullOutputStream()).write(text.getBytes(StandardCharsets.UTF_8));
    return id.putInt((int) first.getValue()).putInt((int) second.getValue()).array();
  }
}

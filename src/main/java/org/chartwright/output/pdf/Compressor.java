package org.chartwright.output.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import org.chartwright.io.SpareCore;

/**
 * Deflates each block on a spare core while the caller makes the next. Only the caller's thread
 * writes to the stream.
 */
final class Compressor extends OutputStream {
  /** A file an eighth larger than the best, in a fifth of the time. */
  private static final int LEVEL = 1;

  private final OutputStream out;
  private final Deflater deflater = new Deflater(LEVEL);
  private final byte[] buffer = new byte[1 << 16];
  private Supplier<byte[]> pending = () -> new byte[0];

  Compressor(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b});
  }

  @Override
  public void write(byte[] bytes, int start, int length) throws IOException {
    out.write(pending.get());
    deflater.setInput(Arrays.copyOfRange(bytes, start, start + length));
    pending = SpareCore.start(this::deflated);
  }

  /** Gives the length of all that it wrote. */
  long finish() throws IOException {
    out.write(pending.get());
    deflater.finish();
    out.write(deflated());
    return deflater.getBytesWritten();
  }

  private byte[] deflated() {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    int count;
    do {
      count = deflater.deflate(buffer);
      packed.write(buffer, 0, count);
    } while (count > 0 || !deflater.needsInput());
    return packed.toByteArray();
  }

  /** Leaves the stream open. */
  @Override
  public void close() {
    deflater.end();
  }
}

package org.chartwright.io;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** Whole numbers packed as zigzag varints, so that small ones take one byte. */
public final class Varints {
  private byte[] bytes = new byte[256];
  private int used;

  public Varints put(int number) {
    reserve(5);
    int rest = (number << 1) ^ (number >> 31);
    for (; (rest & ~127) != 0; rest >>>= 7) {
      bytes[used++] = (byte) (rest | 128);
    }
    bytes[used++] = (byte) rest;
    return this;
  }

  /** Their count, and then the bytes as they are. */
  public Varints put(byte[] more) {
    put(more.length).reserve(more.length);
    System.arraycopy(more, 0, bytes, used, more.length);
    used += more.length;
    return this;
  }

  private void reserve(int count) {
    if (used + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(used + count, 2 * bytes.length));
    }
  }

  public int size() {
    return used;
  }

  public byte[] bytes() {
    return Arrays.copyOf(bytes, used);
  }

  /** Reads them back. Past the end it throws {@link IndexOutOfBoundsException}. */
  public static final class Cursor {
    private final byte[] bytes;
    private int position;

    public Cursor(byte[] bytes) {
      this.bytes = bytes;
    }

    public int next() {
      int value = 0;
      int shift = 0;
      byte next;
      do {
        next = bytes[position++];
        value |= (next & 127) << shift;
        shift += 7;
      } while (next < 0);
      return (value >>> 1) ^ -(value & 1);
    }

    /** Reads the count of a run of bytes, and gives where the run ends. */
    public int end() {
      int length = next();
      return Objects.checkFromIndexSize(position, length, bytes.length) + length;
    }

    public String text() {
      int end = end();
      String text = new String(bytes, position, end - position, StandardCharsets.UTF_8);
      position = end;
      return text;
    }

    public int position() {
      return position;
    }

    public void skipTo(int end) {
      position = end;
    }

    public boolean hasNext() {
      return position < bytes.length;
    }
  }
}

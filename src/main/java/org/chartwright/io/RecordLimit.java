package org.chartwright.io;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/**
 * A text of records, none of which may be longer than a limit, since a parser holds a whole one in
 * memory.
 */
public final class RecordLimit extends FilterReader {
  /** In characters. */
  public static final int LONGEST = 10_000_000;

  private long count;

  public RecordLimit(Reader text) {
    super(text);
  }

  /** Notes that a record has ended. */
  public void next() {
    count = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int read = super.read(buffer, offset, length);
    count += Math.max(0, read);
    if (count > LONGEST) {
      throw new BadValueException(
          "a row or a tag runs on for more than "
              + Decimals.grouped(LONGEST)
              + " characters; check that its quotation marks close");
    }
    return read;
  }
}

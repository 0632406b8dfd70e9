package org.chartwright.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.chartwright.ChartException;

/** Reads zip archives that may lie about their size. */
public final class Archives {
  private static final long LARGEST = 2L << 30;

  /** Above this size, a file may unpack to only so many times its packed size. */
  private static final long SMALL = 100 << 20;

  private static final int TIGHTEST = 200;

  private Archives() {}

  /**
   * An entry's bytes, and no more than it states. Throws {@link ChartException} if that is too
   * many, or they are damaged.
   */
  public static Bytes entry(ZipFile zip, ZipEntry entry, String archive) {
    long size = entry.getSize();
    if (size > LARGEST || (size > SMALL && size > TIGHTEST * entry.getCompressedSize())) {
      throw new ChartException(
          Place.of(archive)
              .says(
                  entry.getName()
                      + " would unpack to "
                      + Decimals.grouped(size / 1e6)
                      + " MB, which is more than an archive may; if it is sound, unpack it and name"
                      + " the file"));
    }
    Bytes bytes =
        () ->
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(0, size))
                .get();
    // ZipFile does not look at the checksum.
    try (CheckedInputStream in = new CheckedInputStream(bytes.open(), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("its checksum is wrong");
      }
    } catch (IOException e) {
      throw new ChartException(
          Place.of(archive)
              .says(
                  entry.getName()
                      + " is damaged or cut short ("
                      + e.getMessage()
                      + "); copy the archive again"),
          e);
    }
    return bytes;
  }
}

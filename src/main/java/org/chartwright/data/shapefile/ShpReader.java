package org.chartwright.data.shapefile;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.chartwright.ChartException;
import org.chartwright.data.Geometry;
import org.chartwright.io.Bytes;
import org.chartwright.io.Place;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;

/**
 * Reads the shapes of a .shp file in order. Heights and measures are skipped. A file that was
 * edited in place has gaps and moved records, so the .shx index is followed when there is one.
 */
public final class ShpReader implements Closeable {
  private static final int MAGIC = 9994;
  private static final int HEADER = 100;

  private final Bytes file;
  private final String name;
  private final boolean indexed;
  private final InputStream index;
  private final long length;
  private InputStream in;
  private long position = HEADER;
  private long offset = HEADER;
  private int count;

  public ShpReader(Bytes file, Optional<Bytes> shx, String name) throws IOException {
    this.file = file;
    this.name = name;
    length =
        statedLength(file)
            .orElseThrow(
                () ->
                    new ChartException(
                        Place.of(name)
                            .says(
                                "this is not a shapefile, since it lacks the header of one; export"
                                    + " it again")));
    indexed = shx.isPresent() && statedLength(shx.get()).isPresent();
    index = indexed ? openAt(shx.get(), HEADER) : InputStream.nullInputStream();
    in = openAt(file, HEADER);
  }

  private static OptionalLong statedLength(Bytes file) throws IOException {
    try (InputStream head = file.open()) {
      ByteBuffer header = ByteBuffer.wrap(head.readNBytes(HEADER));
      return header.limit() < HEADER || header.getInt(0) != MAGIC
          ? OptionalLong.empty()
          : OptionalLong.of(2 * Integer.toUnsignedLong(header.getInt(24)));
    }
  }

  private static InputStream openAt(Bytes file, long offset) throws IOException {
    InputStream stream = new BufferedInputStream(file.open());
    try {
      stream.skipNBytes(offset);
    } catch (IOException e) {
      stream.close();
      throw e;
    }
    return stream;
  }

  /** The next record's geometry in the file's own coordinates, or nothing at the end. */
  public Optional<Geometry> next() throws IOException {
    offset = position;
    if (indexed) {
      ByteBuffer entry = ByteBuffer.wrap(index.readNBytes(8));
      if (entry.limit() < 8) {
        return Optional.empty();
      }
      offset = 2 * Integer.toUnsignedLong(entry.getInt(0));
    } else if (offset >= length) {
      return Optional.empty();
    }
    count++;
    try {
      seek();
      int words = read(8).getInt(4);
      if (words < 2 || words > Integer.MAX_VALUE / 4) {
        throw damaged("has an impossible length");
      }
      return Optional.of(shape(read(2 * words).order(ByteOrder.LITTLE_ENDIAN)));
    } catch (EOFException e) {
      throw damaged("runs past the end, so the file was cut short");
    }
  }

  private void seek() throws IOException {
    if (offset < position) {
      in.close();
      in = openAt(file, offset);
    } else {
      in.skipNBytes(offset - position);
    }
    position = offset;
  }

  private ByteBuffer read(int size) throws IOException {
    byte[] bytes = in.readNBytes(size);
    if (bytes.length < size) {
      throw new EOFException();
    }
    position += size;
    return ByteBuffer.wrap(bytes);
  }

  @Override
  public void close() throws IOException {
    try (index) {
      in.close();
    }
  }

  private Geometry shape(ByteBuffer record) {
    int type = record.getInt();
    return switch (type) {
      case 0 -> Geometry.NONE;
      case 1, 11, 21 -> Geometry.ofPoints(points(record, 1));
      case 8, 18, 28 -> Geometry.ofPoints(points(record, countAt(record, 36)));
      case 3, 13, 23 -> Geometry.ofLines(parts(record, false));
      case 5, 15, 25 -> Geometry.ofArea(parts(record, true));
      default ->
          throw damaged("has shape type " + type + ", which is not a point, line or polygon");
    };
  }

  private List<Point> points(ByteBuffer record, int size) {
    need(record, 16L * size);
    List<Point> points = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      points.add(new Point(number(record), number(record)));
    }
    return points;
  }

  private List<Polyline> parts(ByteBuffer record, boolean rings) {
    int partCount = countAt(record, 36);
    int size = countAt(record, 40);
    need(record, 4L * partCount + 16L * size);
    int[] starts = new int[partCount + 1];
    for (int i = 0; i < partCount; i++) {
      starts[i] = record.getInt();
    }
    starts[partCount] = size;
    List<Polyline> parts = new ArrayList<>();
    for (int i = 0; i < partCount; i++) {
      if (starts[0] != 0 || starts[i + 1] < starts[i] || starts[i + 1] > size) {
        throw damaged("lists its parts out of order");
      }
      Polyline.Builder part = new Polyline.Builder();
      for (int j = starts[i]; j < starts[i + 1]; j++) {
        part.add(number(record), number(record));
      }
      if (part.size() > 1) {
        parts.add(rings ? part.buildRing() : part.build());
      }
    }
    return parts;
  }

  private double number(ByteBuffer record) {
    double value = record.getDouble();
    if (!Double.isFinite(value)) {
      throw damaged("has a coordinate that is not a number");
    }
    return value;
  }

  private int countAt(ByteBuffer record, int position) {
    need(record, position + 4L - record.position());
    int value = record.position(position).getInt();
    if (value < 0) {
      throw damaged("has a negative count");
    }
    return value;
  }

  private void need(ByteBuffer record, long bytes) {
    if (bytes > record.remaining()) {
      throw damaged("claims more points than it holds");
    }
  }

  private ChartException damaged(String how) {
    return new ChartException(
        Place.of(name)
            .says(
                "record "
                    + count
                    + ", at byte "
                    + offset
                    + ", "
                    + how
                    + "; copy or export the file again"));
  }
}

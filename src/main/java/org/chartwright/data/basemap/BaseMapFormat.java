package org.chartwright.data.basemap;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.chartwright.ChartException;
import org.chartwright.data.Attributes;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.io.Place;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;

/**
 * The base map's file format. Every number is a zigzag varint, and a text is its length and its
 * UTF-8.
 *
 * <pre>
 * file    = steps-per-degree feature*
 * feature = kind (0 points, 1 lines, 2 area)  attribute-count (name value)*  part-count part*
 * part    = west south width height  byte-length  (dx dy)*
 * </pre>
 *
 * <p>A part's vertices are steps from its south-west corner. Its box and length are the index: a
 * part out of sight is skipped unread, which the even-odd rule allows for rings too.
 */
final class BaseMapFormat {
  private static final int POINTS = 0;
  private static final int LINES = 1;
  private static final int AREA = 2;

  private BaseMapFormat() {}

  static void read(byte[] file, String name, Predicate<Box> wanted, Consumer<Feature> features) {
    ByteBuffer in = ByteBuffer.wrap(file);
    try {
      double steps = number(in);
      while (in.hasRemaining()) {
        int kind = number(in);
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = number(in); i > 0; i--) {
          values.put(text(in), text(in));
        }
        List<Polyline> parts = new ArrayList<>();
        for (int i = number(in); i > 0; i--) {
          part(in, steps, wanted).ifPresent(parts::add);
        }
        if (!parts.isEmpty()) {
          features.accept(new Feature(geometry(kind, parts), new Attributes(values)));
        }
      }
    } catch (BufferUnderflowException e) {
      throw new ChartException(
          Place.of(name)
              .says(
                  "the base map is damaged at byte "
                      + in.position()
                      + "; install Chartwright again"),
          e);
    }
  }

  private static Geometry geometry(int kind, List<Polyline> parts) {
    return switch (kind) {
      case POINTS -> Geometry.ofPoints(parts.stream().map(part -> part.point(0)).toList());
      case LINES -> Geometry.ofLines(parts);
      default -> Geometry.ofArea(parts);
    };
  }

  private static Optional<Polyline> part(ByteBuffer in, double steps, Predicate<Box> wanted) {
    int x = number(in);
    int y = number(in);
    Box box = new Box(x / steps, y / steps, (x + number(in)) / steps, (y + number(in)) / steps);
    int end = length(in) + in.position();
    if (end == in.position() || !wanted.test(box)) {
      in.position(end);
      return Optional.empty();
    }
    Polyline.Builder part = new Polyline.Builder();
    while (in.position() < end) {
      x += number(in);
      y += number(in);
      part.add(x / steps, y / steps);
    }
    return Optional.of(part.build());
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[length(in)];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static int length(ByteBuffer in) {
    int length = number(in);
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    return length;
  }

  private static int number(ByteBuffer in) {
    int value = 0;
    int shift = 0;
    byte next;
    do {
      next = in.get();
      value |= (next & 127) << shift;
      shift += 7;
    } while (next < 0);
    return (value >>> 1) ^ -(value & 1);
  }

  /** Each feature holds points, or lines, or one area. */
  static byte[] write(List<Feature> features, int steps) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    put(out, steps);
    for (Feature feature : features) {
      Geometry shape = feature.geometry();
      int kind = !shape.points().isEmpty() ? POINTS : !shape.lines().isEmpty() ? LINES : AREA;
      List<Polyline> parts =
          switch (kind) {
            case POINTS -> shape.points().stream().map(p -> Polyline.of(p.x(), p.y())).toList();
            case LINES -> shape.lines();
            default -> shape.areas().get(0);
          };
      put(out, kind, feature.attributes().values().size());
      new TreeMap<>(feature.attributes().values())
          .forEach(
              (name, value) -> {
                put(out, name.getBytes(StandardCharsets.UTF_8));
                put(out, value.getBytes(StandardCharsets.UTF_8));
              });
      put(out, parts.size());
      parts.forEach(
          part ->
              put(
                  out,
                  part.map(p -> new Point(Math.rint(p.x() * steps), Math.rint(p.y() * steps)))));
    }
    return out.toByteArray();
  }

  private static void put(ByteArrayOutputStream out, Polyline part) {
    Box box = part.bounds();
    put(out, (int) box.minX(), (int) box.minY(), (int) box.width(), (int) box.height());
    ByteArrayOutputStream vertices = new ByteArrayOutputStream();
    Point last = new Point(box.minX(), box.minY());
    for (int i = 0; i < part.size(); i++) {
      put(vertices, (int) (part.x(i) - last.x()), (int) (part.y(i) - last.y()));
      last = part.point(i);
    }
    put(out, vertices.toByteArray());
  }

  private static void put(ByteArrayOutputStream out, byte[] bytes) {
    put(out, bytes.length);
    out.writeBytes(bytes);
  }

  private static void put(ByteArrayOutputStream out, int... numbers) {
    for (int number : numbers) {
      int rest = (number << 1) ^ (number >> 31);
      for (; (rest & ~127) != 0; rest >>>= 7) {
        out.write((rest & 127) | 128);
      }
      out.write(rest);
    }
  }
}

package org.chartwright.data.basemap;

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
import org.chartwright.io.Varints;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;

/**
 * The format of the base map's features. Every number is a zigzag varint, and a text is its length
 * and its UTF-8.
 *
 * <pre>
 * file    = steps-per-degree feature*
 * feature = kind (0 points, 1 lines, 2 area)  attribute-count (name value)*  part-count part*
 * part    = west south width height  byte-length  (dx dy)*
 * </pre>
 *
 * <p>A run is some of a part's vertices, each a step from the one before; the first is from the
 * part's south-west corner, and so are the run's own box and last vertex. The boxes and lengths are
 * the index. A part out of sight is skipped unread, and a run out of sight gives only its last
 * vertex, both of which the even-odd rule allows for rings too.
 */
public final class BaseMapFormat {
  private static final int POINTS = 0;
  private static final int LINES = 1;
  private static final int AREA = 2;
  private static final int RUN = 256;

  private BaseMapFormat() {}

  static void read(byte[] file, String name, Predicate<Box> wanted, Consumer<Feature> features) {
    Varints.Cursor in = new Varints.Cursor(file);
    try {
      double steps = in.next();
      while (in.hasNext()) {
        int kind = in.next();
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = in.next(); i > 0; i--) {
          values.put(in.text(), in.text());
        }
        List<Polyline> parts = new ArrayList<>();
        for (int i = in.next(); i > 0; i--) {
          part(in, steps, wanted).ifPresent(parts::add);
        }
        if (!parts.isEmpty()) {
          features.accept(new Feature(geometry(kind, parts), new Attributes(values)));
        }
      }
    } catch (IndexOutOfBoundsException e) {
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

  private static Optional<Polyline> part(Varints.Cursor in, double steps, Predicate<Box> wanted) {
    int west = in.next();
    int south = in.next();
    Box box = box(in, west, south, steps);
    int end = in.end();
    if (end == in.position() || !wanted.test(box)) {
      in.skipTo(end);
      return Optional.empty();
    }
    Polyline.Builder part = new Polyline.Builder(Math.min(RUN, (end - in.position()) / 2));
    int x = west;
    int y = south;
    while (in.position() < end) {
      Box run = box(in, west + in.next(), south + in.next(), steps);
      int lastX = west + in.next();
      int lastY = south + in.next();
      int runEnd = in.end();
      if (part.size() == 0 || wanted.test(run)) {
        while (in.position() < runEnd) {
          x += in.next();
          y += in.next();
          part.add(x / steps, y / steps);
        }
      }
      in.skipTo(runEnd);
      x = lastX;
      y = lastY;
      part.add(x / steps, y / steps);
    }
    return Optional.of(part.build());
  }

  private static Box box(Varints.Cursor in, int west, int south, double steps) {
    return new Box(
        west / steps, south / steps, (west + in.next()) / steps, (south + in.next()) / steps);
  }

  /** Each feature holds points, or lines, or one area. */
  public static byte[] write(List<Feature> features, int steps) {
    Varints out = new Varints().put(steps);
    for (Feature feature : features) {
      Geometry shape = feature.geometry();
      int kind = !shape.points().isEmpty() ? POINTS : !shape.lines().isEmpty() ? LINES : AREA;
      List<Polyline> parts =
          switch (kind) {
            case POINTS -> shape.points().stream().map(p -> Polyline.of(p.x(), p.y())).toList();
            case LINES -> shape.lines();
            default -> shape.areas().get(0);
          };
      out.put(kind).put(feature.attributes().values().size());
      new TreeMap<>(feature.attributes().values())
          .forEach(
              (name, value) -> {
                out.put(name.getBytes(StandardCharsets.UTF_8));
                out.put(value.getBytes(StandardCharsets.UTF_8));
              });
      out.put(parts.size());
      parts.forEach(
          part ->
              put(
                  out,
                  part.map(p -> new Point(Math.rint(p.x() * steps), Math.rint(p.y() * steps)))));
    }
    return out.bytes();
  }

  private static void put(Varints out, Polyline part) {
    Box box = part.bounds();
    Point corner = new Point(box.minX(), box.minY());
    Varints runs = new Varints();
    for (int start = 0; start < part.size(); start += RUN) {
      int last = Math.min(part.size(), start + RUN) - 1;
      // The box holds the edge that leads into the run.
      put(runs, part.vertices(Math.max(0, start - 1), last).bounds().shifted(corner.times(-1)));
      put(runs, part.point(last).minus(corner));
      Varints vertices = new Varints();
      for (int i = start; i <= last; i++) {
        put(vertices, part.point(i).minus(i == 0 ? corner : part.point(i - 1)));
      }
      runs.put(vertices.bytes());
    }
    put(out, box);
    out.put(runs.bytes());
  }

  private static void put(Varints out, Box box) {
    out.put((int) box.minX()).put((int) box.minY()).put((int) box.width()).put((int) box.height());
  }

  private static void put(Varints out, Point step) {
    out.put((int) step.x()).put((int) step.y());
  }
}

package org.chartwright.data.enc;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.chartwright.ChartException;
import org.chartwright.data.Attributes;
import org.chartwright.data.Degrees;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.io.Place;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;

/** Builds a cell's points, lines and areas from its chain-node records. */
final class Topology {
  private static final Set<String> SHORE = Set.of("COALNE", "SLCONS");

  private final CellRecords cell;
  private final String file;
  private final Map<Long, Polyline> edges = new ConcurrentHashMap<>();

  /**
   * The edges that no area strokes: the limit of the data, which bounds nothing real, and the
   * shore, which has its own line.
   */
  private final Set<Long> limits = new HashSet<>();

  private Topology(CellRecords cell, String file) {
    this.cell = cell;
    this.file = file;
  }

  /** Throws {@link ChartException}. */
  static Cell build(CellRecords cell, String file) {
    Topology topology = new Topology(cell, file);
    List<EncRecord> features =
        cell.records().entrySet().stream()
            .filter(entry -> EncRecord.kind(entry.getKey()) == EncRecord.FEATURE)
            .map(Map.Entry::getValue)
            .toList();
    features.stream()
        .filter(
            feature ->
                Catalogue.objectClass(feature.objectClass).equals("M_COVR")
                    || (feature.primitive == 2
                        && SHORE.contains(Catalogue.objectClass(feature.objectClass))))
        .forEach(
            feature -> feature.pointers.forEach(pointer -> topology.limits.add(pointer.name())));
    return new Cell(cell.edition(), features.stream().map(topology::object).toList());
  }

  private EncObject object(EncRecord record) {
    String kind = Catalogue.objectClass(record.objectClass);
    Map<String, String> values = new LinkedHashMap<>();
    values.put("class", kind);
    values.putAll(record.attributes);
    // The quality of a position is held by the nodes and edges. It is the feature's if most of them
    // have it.
    List<String> qualities =
        record.pointers.stream()
            .map(pointer -> target(pointer).attributes.get("QUAPOS"))
            .filter(Objects::nonNull)
            .toList();
    if (2 * qualities.size() > record.pointers.size()) {
      values.putIfAbsent("QUAPOS", qualities.get(0));
    }
    Attributes attributes = new Attributes(values, Catalogue.LISTS);
    return switch (record.primitive) {
      case 1 -> points(kind, record, attributes);
      case 2 ->
          new EncObject(
              record.id,
              kind,
              new Feature(Geometry.ofLines(chains(record.pointers)), attributes),
              List.of());
      case 3 ->
          new EncObject(
              record.id,
              kind,
              new Feature(
                  record.pointers.isEmpty()
                      ? Geometry.NONE
                      : Geometry.ofArea(rings(kind, record.pointers)),
                  attributes,
                  Optional.of(
                      () ->
                          chains(
                              record.pointers.stream()
                                  .filter(
                                      pointer ->
                                          !pointer.hidden() && !limits.contains(pointer.name()))
                                  .toList()))),
              List.of());
      default -> new EncObject(record.id, kind, new Feature(Geometry.NONE, attributes), List.of());
    };
  }

  private EncObject points(String kind, EncRecord record, Attributes attributes) {
    List<Point> points = new ArrayList<>();
    List<Double> depths = new ArrayList<>();
    for (EncRecord.Pointer pointer : record.pointers) {
      EncRecord node = target(pointer);
      for (int i = 0; i + node.dimensions <= node.coordinates.length; i += node.dimensions) {
        points.add(point(node, i));
        if (node.dimensions == 3) {
          depths.add(cell.metres(node.coordinates[i + 2]));
        }
      }
    }
    if (!depths.isEmpty() && depths.size() != points.size()) {
      throw damaged("some of a feature's soundings have no depth");
    }
    return new EncObject(
        record.id, kind, new Feature(Geometry.ofPoints(points), attributes), depths);
  }

  private Point point(EncRecord record, int at) {
    if (at + 1 >= record.coordinates.length) {
      throw damaged("a node has no position");
    }
    Point point =
        new Point(cell.degrees(record.coordinates[at + 1]), cell.degrees(record.coordinates[at]));
    if (abs(point.y()) > 90 || abs(point.x()) > 360) {
      throw damaged("a position is not on the earth");
    }
    return point;
  }

  private EncRecord target(EncRecord.Pointer pointer) {
    EncRecord found = cell.records().get(pointer.name());
    if (found == null) {
      throw damaged("a feature or an edge points to a record that is not there");
    }
    return found;
  }

  private ChartException damaged(String reason) {
    return new ChartException(
        Place.of(file).says("this cell is damaged: " + reason + "; copy it and its updates again"));
  }

  private Polyline edge(EncRecord.Pointer pointer) {
    return edges.computeIfAbsent(
        pointer.name(),
        name -> {
          EncRecord edge = target(pointer);
          if (EncRecord.kind(name) != EncRecord.EDGE || edge.pointers.size() != 2) {
            throw damaged("an edge lacks one of its ends");
          }
          int first = edge.pointers.get(0).end() == 2 ? 1 : 0;
          Polyline.Builder line =
              new Polyline.Builder().add(point(target(edge.pointers.get(first)), 0));
          for (int i = 0; i < edge.coordinates.length; i += edge.dimensions) {
            line.add(point(edge, i));
          }
          return line.add(point(target(edge.pointers.get(1 - first)), 0)).build();
        });
  }

  /** Joins edges that follow one another. A chain ends where it closes. */
  private List<Polyline> chains(List<EncRecord.Pointer> pointers) {
    List<Polyline> chains = new ArrayList<>();
    Polyline.Builder chain = new Polyline.Builder();
    Point start = Point.ORIGIN;
    Point end = Point.ORIGIN;
    for (EncRecord.Pointer pointer : pointers) {
      Polyline edge = edge(pointer);
      int from = pointer.reversed() ? edge.size() - 1 : 0;
      if (chain.size() > 0 && (!edge.point(from).equals(end) || start.equals(end))) {
        chains.add(chain.build());
        chain = new Polyline.Builder();
      }
      start = chain.size() == 0 ? edge.point(from) : start;
      end = edge.point(edge.size() - 1 - from);
      chain.add(edge, from, edge.size() - 1 - from);
    }
    chains.add(chain.build());
    return chains.stream()
        .filter(line -> line.size() > 1)
        .map(line -> line.bounds().width() > 180 ? Degrees.shortWay(line, false) : line)
        .toList();
  }

  /** The standard has edges in the order of their rings, but not every producer does. */
  private List<Polyline> rings(String kind, List<EncRecord.Pointer> pointers) {
    List<Polyline> rings = new ArrayList<>();
    List<Polyline> open = new ArrayList<>();
    chains(pointers).forEach(chain -> (chain.isClosed() ? rings : open).add(chain));
    while (!open.isEmpty()) {
      Polyline chain = open.remove(open.size() - 1);
      Point end = chain.point(chain.size() - 1);
      Polyline next =
          open.stream()
              .filter(
                  other -> other.point(0).equals(end) || other.point(other.size() - 1).equals(end))
              .findFirst()
              .orElseThrow(() -> damaged("the edges of a " + kind + " area do not close"));
      open.remove(next);
      int from = next.point(0).equals(end) ? 0 : next.size() - 1;
      Polyline joined =
          new Polyline.Builder()
              .add(chain, 0, chain.size() - 1)
              .add(next, from, next.size() - 1 - from)
              .build();
      (joined.isClosed() ? rings : open).add(joined);
    }
    return rings;
  }
}

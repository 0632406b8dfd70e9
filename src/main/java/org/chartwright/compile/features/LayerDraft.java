package org.chartwright.compile.features;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.chartwright.chart.DataLayer;
import org.chartwright.compile.labels.Label;
import org.chartwright.compile.space.Claims;
import org.chartwright.compile.space.Space;
import org.chartwright.compile.trace.View;
import org.chartwright.data.Attributes;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.drawing.Mark;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Span;
import org.chartwright.plane.Stencil;
import org.chartwright.style.FeatureStyle.Kind;
import org.chartwright.style.Look;

/** One layer on paper, before it is known where its lines must break. */
public final class LayerDraft {
  /** What is left of a broken line is not worth drawing below this length. */
  private static final double SHORTEST_PIECE = 0.4;

  private record Shape(Look look, List<Polyline> rings, List<Polyline> lines) {}

  private final DataLayer layer;
  private final View view;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  private final IdentityHashMap<Look, Set<Kind>> used = new IdentityHashMap<>();
  private final LayerAudit audit;

  public LayerDraft(DataLayer layer, View view, Consumer<String> warnings) {
    this.layer = layer;
    this.view = view;
    audit = new LayerAudit(layer);
    layer.source().read(view::mayShow, this::add, warnings);
    audit.report(!used.isEmpty(), view, warnings);
  }

  private void add(Feature feature) {
    Attributes attributes = feature.attributes();
    Geometry geometry = feature.geometry();
    boolean chosen = layer.where().accepts(attributes::get);
    audit.saw(feature, chosen);
    if (!chosen) {
      return;
    }
    if (!geometry.areas().isEmpty()) {
      draw(Kind.AREA, attributes, (look, name) -> addAreas(geometry.areas(), look, name));
    }
    if (!geometry.lines().isEmpty()) {
      draw(
          Kind.LINE,
          attributes,
          (look, name) ->
              addShape(
                  look,
                  List.of(),
                  geometry.lines().stream().flatMap(line -> view.line(line).stream()).toList(),
                  name));
    }
    if (!geometry.points().isEmpty()) {
      draw(Kind.POINT, attributes, (look, name) -> addPoints(geometry.points(), look, name));
    }
  }

  private void draw(Kind kind, Attributes attributes, BiConsumer<Look, Optional<String>> drawer) {
    layer
        .style()
        .lookFor(kind, attributes::get, view.mapping().scale())
        .ifPresent(
            look -> {
              audit.styled();
              int before = shapes.size() + labels.size();
              drawer.accept(look, look.labelling().attribute().flatMap(attributes::get));
              if (shapes.size() + labels.size() > before) {
                used.computeIfAbsent(look, key -> EnumSet.noneOf(Kind.class)).add(kind);
              }
            });
  }

  /** Only the largest part is named. */
  private void addAreas(List<List<Polyline>> areas, Look look, Optional<String> name) {
    List<View.Area> parts = areas.stream().map(view::area).toList();
    int largest =
        name.isEmpty()
            ? -1
            : parts.indexOf(
                Collections.max(
                    parts,
                    Comparator.comparingDouble(
                        part ->
                            part.rings().stream()
                                .mapToDouble(ring -> abs(ring.signedArea()))
                                .sum())));
    for (int i = 0; i < parts.size(); i++) {
      Set<Polyline> specks = specks(parts.get(i), look);
      addShape(
          look,
          without(parts.get(i).rings(), specks),
          without(parts.get(i).edges(), specks),
          i == largest ? name : Optional.empty());
    }
  }

  private void addPoints(List<Point> places, Look look, Optional<String> name) {
    for (Point place : places) {
      view.point(place)
          .ifPresent(at -> labels.add(new Label.AtPoint(layer.name(), look, name.orElse(""), at)));
    }
  }

  private void addShape(
      Look look, List<Polyline> rings, List<Polyline> lines, Optional<String> name) {
    if (rings.isEmpty() && lines.isEmpty()) {
      return;
    }
    shapes.add(
        new Shape(
            look,
            look.fill().isPresent() || look.hatch().isPresent() ? rings : List.of(),
            look.pen().isPresent() ? lines : List.of()));
    name.ifPresent(
        text ->
            labels.add(
                rings.isEmpty() || look.labelling().onLine()
                    ? new Label.AlongLines(layer.name(), look, text, lines)
                    : new Label.InArea(layer.name(), look, text, rings)));
  }

  /**
   * The whole rings that are too small to draw. They are the same objects among an area's rings and
   * its edges.
   */
  private static Set<Polyline> specks(View.Area area, Look look) {
    double least = look.smallestHole() * look.smallestHole();
    List<Polyline> small =
        area.edges().stream()
            .filter(
                ring ->
                    ring.isClosed()
                        && (abs(ring.signedArea()) < least || extent(ring) < look.smallest()))
            .toList();
    if (least == 0 || area.rings().size() == 1) {
      return small.stream()
          .filter(ring -> extent(ring) < look.smallest())
          .collect(Collectors.toSet());
    }
    Stencil solid =
        new Stencil(small.isEmpty() ? List.of() : without(area.rings(), new HashSet<>(small)));
    return small.stream()
        .filter(ring -> extent(ring) < look.smallest() || solid.contains(ring.point(0)))
        .collect(Collectors.toSet());
  }

  private static double extent(Polyline ring) {
    return Math.max(ring.bounds().width(), ring.bounds().height());
  }

  private static List<Polyline> without(List<Polyline> lines, Set<Polyline> specks) {
    return lines.stream().filter(line -> !specks.contains(line)).toList();
  }

  /** The kinds of feature that show in a look. */
  public Set<Kind> kindsShown(Look look) {
    return used.getOrDefault(look, Set.of());
  }

  public List<Label> labels() {
    return labels;
  }

  /** Tells the space what this layer covers. Layers must do so from the bottom up. */
  public void announce(Space space) {
    for (Shape shape : shapes) {
      Look look = shape.look;
      if (look.ground()) {
        space.land().fill(shape.rings.stream().filter(ring -> !isSmall(ring)).toList(), true);
      } else if (!look.breaks()) {
        space.land().fill(shape.rings, false);
      }
      shape.lines.forEach(
          look.breaks()
              ? line -> space.yieldingLines().draw(line, true)
              : look.ground() ? space::addCoast : space::obstruct);
    }
  }

  private static boolean isSmall(Polyline ring) {
    return ring.isClosed() && abs(ring.signedArea()) < Space.SMALL_RING;
  }

  /** The areas and lines, once all text has its place. */
  public List<Mark> marks(Space space) {
    List<Mark> marks = new ArrayList<>();
    for (Shape shape : shapes) {
      Look look = shape.look;
      List<Polyline> rings = look.ground() ? withoutHiddenLakes(shape.rings, space) : shape.rings;
      List<Polyline> lines = look.ground() ? withoutHiddenLakes(shape.lines, space) : shape.lines;
      marks.addAll(
          look.paint(
              rings,
              look.breaks() ? broken(lines, space.clearings()) : lines,
              hatching -> broken(hatching, space.clearings())));
    }
    return marks;
  }

  private static List<Polyline> withoutHiddenLakes(List<Polyline> rings, Space space) {
    return rings.stream()
        .filter(ring -> !isSmall(ring) || space.blocksOnLand().isFree(ring))
        .toList();
  }

  private static List<Polyline> broken(List<Polyline> lines, Claims clearings) {
    List<Polyline> pieces = new ArrayList<>();
    for (Polyline line : lines) {
      List<Span> gaps = clearings.gaps(line);
      line.whole().without(gaps).stream()
          .map(line::slice)
          .filter(piece -> gaps.isEmpty() || piece.length() > SHORTEST_PIECE)
          .forEach(pieces::add);
    }
    return pieces;
  }
}

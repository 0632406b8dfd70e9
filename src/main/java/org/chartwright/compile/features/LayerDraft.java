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
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chartwright.chart.DataLayer;
import org.chartwright.chart.Mapping;
import org.chartwright.compile.labels.Label;
import org.chartwright.compile.space.Space;
import org.chartwright.compile.trace.View;
import org.chartwright.data.Attributes;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Symbol;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Ruler;
import org.chartwright.plane.Stencil;
import org.chartwright.style.FeatureStyle.Kind;
import org.chartwright.style.Filter;
import org.chartwright.style.Look;

/** One layer on paper, before it is known where its lines must break. */
public final class LayerDraft {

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
      draw(Kind.AREA, attributes, look -> addAreas(feature, look));
    }
    if (!geometry.lines().isEmpty()) {
      draw(
          Kind.LINE,
          attributes,
          look -> addShape(look, List.of(), lines(geometry.lines()), Optional.of(attributes)));
    }
    if (!geometry.points().isEmpty()) {
      draw(
          Kind.POINT,
          attributes,
          look ->
              geometry
                  .points()
                  .forEach(
                      place ->
                          view.point(place).ifPresent(at -> addPoint(look, at, attributes, 0))));
    }
  }

  private List<Polyline> lines(List<Polyline> onEarth) {
    return onEarth.stream().flatMap(line -> view.line(line).stream()).toList();
  }

  private void draw(Kind kind, Attributes attributes, Consumer<Look> drawer) {
    layer
        .style()
        .lookFor(kind, attributes::get, view.mapping().scale())
        .ifPresent(
            look -> {
              audit.styled();
              int before = shapes.size() + labels.size();
              drawer.accept(look);
              if (shapes.size() + labels.size() > before) {
                used.computeIfAbsent(look, key -> EnumSet.noneOf(Kind.class)).add(kind);
              }
            });
  }

  /** Only the largest part is named. */
  private void addAreas(Feature feature, Look look) {
    List<View.Area> parts =
        feature.geometry().areas().stream()
            .map(
                rings ->
                    feature.outline().isEmpty()
                        ? view.area(rings)
                        : new View.Area(view.fill(rings), List.of()))
            .toList();
    int largest =
        parts.indexOf(
            Collections.max(parts, Comparator.comparingDouble(part -> size(part.rings()))));
    for (int i = 0; i < parts.size(); i++) {
      Set<Polyline> specks = specks(parts.get(i), look);
      List<Polyline> edges =
          i == largest && look.hasLine()
              ? feature.outline().map(Supplier::get).map(this::lines).orElse(parts.get(i).edges())
              : parts.get(i).edges();
      addShape(
          look,
          without(parts.get(i).rings(), specks),
          without(edges, specks),
          i == largest ? Optional.of(feature.attributes()) : Optional.empty());
    }
  }

  private static double size(List<Polyline> rings) {
    return rings.stream().mapToDouble(ring -> abs(ring.signedArea())).sum();
  }

  /** A sounding ranks by its depth. */
  private void addPoint(Look look, Point at, Attributes attributes, double rank) {
    Mapping mapping = view.mapping();
    Optional<Symbol> symbol =
        look.symbol()
            .map(
                plain ->
                    look.detail()
                        .posture()
                        .apply(
                            plain,
                            attributes::get,
                            bearing -> mapping.toward(mapping.toEarth(at).orElseThrow(), bearing)));
    String sounding =
        look.detail().sounding().isEmpty()
            ? ""
            : attributes.get(look.detail().sounding()).orElse("");
    labels.add(
        new Label.AtPoint(
            layer.name(),
            look,
            look.labelling().text(attributes::get).orElse(""),
            at,
            symbol,
            sounding,
            sounding.isEmpty() ? rank : Filter.number(sounding)));
  }

  private void addShape(
      Look look, List<Polyline> rings, List<Polyline> lines, Optional<Attributes> named) {
    if (rings.isEmpty() && lines.isEmpty()) {
      return;
    }
    shapes.add(
        new Shape(
            look,
            look.fill().isPresent() || look.hatch().isPresent() ? rings : List.of(),
            look.hasLine() ? lines : List.of()));
    if (look.detail().asPoint()) {
      (rings.isEmpty()
              ? lines.stream().max(Comparator.comparingDouble(Polyline::length))
              : new Stencil(rings).chords().stream().findFirst())
          .map(Ruler::new)
          .ifPresent(
              line ->
                  named.ifPresent(
                      attributes ->
                          addPoint(look, line.at(line.length() / 2), attributes, -size(rings))));
      return;
    }
    named
        .flatMap(attributes -> look.labelling().text(attributes::get))
        .ifPresent(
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
    for (Shape shape : merged()) {
      Look look = shape.look;
      List<Polyline> rings = look.ground() ? withoutHiddenLakes(shape.rings, space) : shape.rings;
      List<Polyline> lines = look.ground() ? withoutHiddenLakes(shape.lines, space) : shape.lines;
      marks.addAll(
          look.paint(
              rings,
              look.breaks() ? space.clearings().broken(lines) : lines,
              space.clearings()::broken));
    }
    return marks;
  }

  /** The shapes, with all those of a look that asks for it as one, in the place of the first. */
  private List<Shape> merged() {
    List<Shape> all = new ArrayList<>();
    IdentityHashMap<Look, Shape> open = new IdentityHashMap<>();
    for (Shape shape : shapes) {
      if (!shape.look.detail().merged()) {
        all.add(shape);
        continue;
      }
      Shape whole =
          open.computeIfAbsent(
              shape.look,
              look -> {
                all.add(new Shape(look, new ArrayList<>(), new ArrayList<>()));
                return all.get(all.size() - 1);
              });
      whole.rings.addAll(shape.rings);
      whole.lines.addAll(shape.lines);
    }
    return all;
  }

  private static List<Polyline> withoutHiddenLakes(List<Polyline> rings, Space space) {
    return rings.stream()
        .filter(ring -> !isSmall(ring) || space.blocksOnLand().isFree(ring))
        .toList();
  }
}

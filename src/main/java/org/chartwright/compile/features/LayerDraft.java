package org.chartwright.compile.features;

import static java.lang.Math.abs;

import java.util.ArrayList;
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
import java.util.stream.Stream;
import org.chartwright.chart.DataLayer;
import org.chartwright.chart.Mapping;
import org.chartwright.compile.labels.Label;
import org.chartwright.compile.labels.Labels;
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
import org.chartwright.style.Look;
import org.chartwright.style.Posture;
import org.chartwright.style.Sounding;

/** One layer on paper, before it is known where its lines must break. */
public final class LayerDraft {

  private final DataLayer layer;
  private final View view;
  private final ShapeStore shapes = new ShapeStore();
  private final List<Mark> beneath = new ArrayList<>();
  private final LabelStore labels;
  private final Swarm swarm;

  private final IdentityHashMap<Look, Set<Kind>> used = new IdentityHashMap<>();
  private final LayerAudit audit;

  /** How many shapes and points have shown. */
  private long shown;

  /** Whether an earlier portion of this feature has its name. */
  private boolean nameTaken;

  LayerDraft(DataLayer layer, View view, Consumer<String> warnings) {
    this.layer = layer;
    this.view = view;
    audit = new LayerAudit(layer);
    Cells cells = Cells.over(view.neatline().bounds());
    labels = new LabelStore(cells, layer.pins().keySet());
    swarm = new Swarm(cells);
    layer.source().read(view, this::add, warnings);
    audit.report(!used.isEmpty(), view, warnings);
  }

  private void add(Feature feature) {
    Attributes attributes = feature.attributes();
    Geometry geometry = feature.geometry();
    boolean chosen = layer.where().accepts(attributes);
    audit.saw(feature, chosen);
    nameTaken &= !feature.portion().opens();
    if (!chosen) {
      return;
    }
    long before = shown;
    if (!geometry.areas().isEmpty()) {
      draw(Kind.AREA, attributes, look -> addAreas(feature, look));
    }
    if (!geometry.lines().isEmpty()) {
      draw(
          Kind.LINE,
          attributes,
          look ->
              addShape(
                  look,
                  List.of(),
                  lines(geometry.lines()),
                  Optional.of(attributes).filter(any -> !nameTaken)));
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
    nameTaken |= shown > before;
  }

  private List<Polyline> lines(List<Polyline> onEarth) {
    List<Polyline> lines = new ArrayList<>();
    onEarth.forEach(line -> lines.addAll(view.line(line)));
    return lines;
  }

  private void draw(Kind kind, Attributes attributes, Consumer<Look> drawer) {
    layer
        .style()
        .lookFor(kind, attributes, view.mapping().scale())
        .ifPresent(
            look -> {
              audit.styled();
              long before = shown;
              drawer.accept(look);
              if (shown > before) {
                used.computeIfAbsent(look, key -> EnumSet.noneOf(Kind.class)).add(kind);
              }
            });
  }

  /** Only the largest part is named. */
  private void addAreas(Feature feature, Look look) {
    View own = feature.portion() == Feature.Portion.WHOLE ? view : view.unsimplified();
    List<View.Area> parts = new ArrayList<>();
    for (List<Polyline> rings : feature.geometry().areas()) {
      parts.add(
          feature.outline().isEmpty()
              ? own.area(rings)
              : new View.Area(own.fill(rings), List.of()));
    }
    int largest = 0;
    for (int i = 1; i < parts.size(); i++) {
      largest = size(parts.get(i).rings()) > size(parts.get(largest).rings()) ? i : largest;
    }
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
          i == largest && !nameTaken ? Optional.of(feature.attributes()) : Optional.empty());
    }
  }

  private static double size(List<Polyline> rings) {
    return rings.stream().mapToDouble(ring -> abs(ring.signedArea())).sum();
  }

  /** A sounding ranks by its depth. */
  private void addPoint(Look look, Point at, Attributes attributes, double rank) {
    Mapping mapping = view.mapping();
    Posture posture = look.detail().posture();
    Optional<Symbol> symbol = look.symbol().map(plain -> posture.upright(plain, attributes));
    double angle =
        symbol.isEmpty()
            ? 0
            : posture.angle(
                attributes, bearing -> mapping.toward(mapping.toEarth(at).orElseThrow(), bearing));
    if (look.detail().beneath()) {
      shown++;
      symbol.ifPresent(own -> beneath.addAll(own.turned(angle).at(at)));
      return;
    }
    Optional<Sounding> sounding = look.detail().sounding().flatMap(keys -> keys.read(attributes));
    Label.AtPoint point =
        new Label.AtPoint(
            layer.name(),
            look,
            look.labelling().text(attributes).orElse(""),
            at,
            symbol,
            sounding,
            sounding.map(Sounding::depth).orElse(rank));
    shown++;
    if (!labels.offer(point, angle)) {
      swarm.add(point, angle);
    }
  }

  private void addShape(
      Look look, List<Polyline> rings, List<Polyline> lines, Optional<Attributes> named) {
    if (rings.isEmpty() && lines.isEmpty()) {
      return;
    }
    shown++;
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
        .flatMap(attributes -> look.labelling().text(attributes))
        .ifPresent(
            text ->
                labels.offer(
                    rings.isEmpty() || look.labelling().onLine()
                        ? new Label.AlongLines(layer.name(), look, text, lines)
                        : new Label.InArea(layer.name(), look, text, rings),
                    rings.isEmpty() ? lines : rings));
  }

  /**
   * The whole rings that are too small to draw. They are the same objects among an area's rings and
   * its edges.
   */
  private static Set<Polyline> specks(View.Area area, Look look) {
    double least = look.smallestHole() * look.smallestHole();
    if (least == 0 && look.smallest() == 0) {
      return Set.of();
    }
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
    return specks.isEmpty()
        ? lines
        : lines.stream().filter(line -> !specks.contains(line)).toList();
  }

  /** The kinds of feature that show in a look. */
  public Set<Kind> kindsShown(Look look) {
    return used.getOrDefault(look, Set.of());
  }

  /**
   * Once the pinned blocks stand, the symbols that have no labels take their room, and this gives
   * the rest.
   */
  public Labels.Wanted labels(Space space) {
    return new Labels.Wanted(layer, labels.labels(), labels.lost(), swarm.settle(space));
  }

  /** The symbols that were too many to be placed one by one. */
  public List<Mark> swarm() {
    return swarm.marks();
  }

  /** Tells the space what this layer covers. Layers must do so from the bottom up. */
  public void announce(Space space) {
    shapes.announce(space);
  }

  /** The areas and lines, once all text has its place. */
  public List<Mark> marks(Space space, DashedLines dashed) {
    return Stream.concat(shapes.marks(space, dashed, layer.place()).stream(), beneath.stream())
        .toList();
  }
}

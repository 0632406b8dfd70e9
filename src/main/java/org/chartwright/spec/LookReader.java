package org.chartwright.spec;

import static java.lang.Math.toRadians;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Paint;
import org.chartwright.drawing.Pen;
import org.chartwright.drawing.Symbol;
import org.chartwright.geo.AngleParser;
import org.chartwright.plane.Span;
import org.chartwright.spec.yaml.Section;
import org.chartwright.spec.yaml.Value;
import org.chartwright.style.FeatureStyle;
import org.chartwright.style.Grading;
import org.chartwright.style.Hatch;
import org.chartwright.style.Labelling;
import org.chartwright.style.Look;
import org.chartwright.style.PlainSymbol;
import org.chartwright.style.Ramp;
import org.chartwright.style.Sizing;

/**
 * Reads how features look. A key is sought in the layer, then in the matching rule, then in the
 * named style.
 */
final class LookReader {
  private static final List<String> LOOK =
      List.of(
          "fill",
          "hatch",
          "stroke",
          "width",
          "dash",
          "symbol",
          "size",
          "label",
          "type",
          "label-on-line",
          "label-over",
          "spacing",
          "priority",
          "ground",
          "breaks",
          "smallest",
          "smallest-hole",
          "legend",
          "ramp");

  private static final double PLAIN_SYMBOL_SIZE = 1.2;

  private final Palette palette;
  private final Map<String, Section> named = new LinkedHashMap<>();
  private final Map<String, Section> plots = new LinkedHashMap<>();

  LookReader(Section style, Palette palette) {
    this.palette = palette;
    for (Value feature :
        style.need("features", "{land: {fill: buff}}").map(Value::members).orElse(List.of())) {
      Section section = feature.section(with("rules"));
      named.put(Section.canonical(feature.name()), section);
    }
    for (Value plot : style.get("plots").map(Value::members).orElse(List.of())) {
      Section section = plot.section(with());
      plots.put(Section.canonical(plot.name()), section);
      named.putIfAbsent(Section.canonical(plot.name()), section);
    }
  }

  /** Reads every look, so that a fault is reported even if no layer uses it. */
  void checkAll() {
    named.values().forEach(section -> rules(section, key -> Optional.empty(), section::get, ""));
    plots.values().forEach(section -> look(section::get, ""));
  }

  boolean has(String style) {
    return named.containsKey(style);
  }

  static List<String> with(String... more) {
    return Stream.of(LOOK, DetailReader.KEYS, List.of(more)).flatMap(List::stream).toList();
  }

  /** A style that stands by itself, whose points have no symbol unless it says. */
  FeatureStyle read(Section own) {
    return rules(
        own,
        key -> Optional.empty(),
        key ->
            own.get(key)
                .or(
                    () ->
                        key.equals("symbol")
                            ? Optional.of(own.owner().replaced("none"))
                            : Optional.empty()),
        "");
  }

  /**
   * A layer's style.
   *
   * @param given a name, or a table that changes a named style
   * @param usual the style when none is given, and the one that a table changes
   * @param caption what the legend calls a look that does not say
   */
  FeatureStyle read(
      Optional<Value> given, String usual, Optional<Value> label, String caption, Value layer) {
    Optional<Section> inline =
        given.filter(Value::isTable).map(table -> table.section(with("rules", "extends")));
    Optional<Value> name = inline.isPresent() ? inline.get().get("extends") : given;

    Section base =
        name.flatMap(value -> value.as(Quantities.choice("style", named.keySet())))
            .or(() -> Optional.of(usual))
            .map(named::get)
            .or(
                () ->
                    layer.fault(
                        "the style sheet has no '"
                            + usual
                            + "' under features; add it, or let the sheet extend nautical"))
            .orElseGet(layer::absent);
    Function<String, Optional<Value>> labelled =
        key -> key.equals("label") ? label : Optional.empty();
    if (inline.isPresent() && inline.get().has("rules")) {
      return rules(
          inline.get(), labelled, key -> inline.get().get(key).or(() -> base.get(key)), caption);
    }
    return rules(
        base,
        key -> labelled.apply(key).or(() -> inline.flatMap(own -> own.get(key))),
        base::get,
        caption);
  }

  /**
   * The look of a plot: its usual one under {@code plots}, changed by a named style or a table. A
   * name replaces its legend.
   */
  Look plot(Optional<Value> given, String usual, String name, Value owner) {
    Optional<Section> inline =
        given.filter(Value::isTable).map(table -> table.section(with("extends")));
    Optional<Section> chosen =
        (inline.isPresent() ? inline.get().get("extends") : given)
            .flatMap(value -> value.as(Quantities.choice("style", named.keySet())))
            .map(named::get);
    Section base = plots.getOrDefault(usual, owner.absent());
    return look(
        key ->
            inline
                .flatMap(own -> own.get(key))
                .or(() -> chosen.flatMap(own -> own.get(key)))
                // A named pen is whole: it does not take the usual one's dashes.
                .or(
                    () ->
                        (key.equals("dash") && chosen.isPresent())
                                || (key.equals("legend") && !name.isEmpty())
                            ? Optional.empty()
                            : base.get(key)),
        name);
  }

  private FeatureStyle rules(
      Section owner,
      Function<String, Optional<Value>> above,
      Function<String, Optional<Value>> below,
      String caption) {
    List<Section> rules =
        owner.has("rules")
            ? owner.list("rules").stream()
                .map(rule -> rule.section(with("where", "geometry", "scales")))
                .toList()
            : List.of(owner.absent());
    return new FeatureStyle(
        rules.stream()
            .map(
                rule ->
                    new FeatureStyle.Rule(
                        FilterReader.read(rule.get("where")),
                        rule.get(
                            "geometry", Quantities.choice("geometry", FeatureStyle.Kind.class)),
                        scales(rule),
                        look(
                            key ->
                                above.apply(key).or(() -> rule.get(key)).or(() -> below.apply(key)),
                            caption(caption, rule))))
            .toList());
  }

  private static Span scales(Section rule) {
    Section range =
        rule.get("scales").map(value -> value.section("from", "to")).orElseGet(rule::absent);
    return new Span(
        range.get("from", Quantities::scale).orElse(0.0),
        range.get("to", Quantities::scale).orElse(Double.POSITIVE_INFINITY));
  }

  /** Rules that say nothing for the legend are told apart by the values that they choose. */
  private static String caption(String layer, Section rule) {
    String values =
        rule.get("where").filter(Value::isTable).stream()
            .flatMap(where -> where.members().stream())
            .flatMap(member -> member.items().stream())
            .filter(Value::isText)
            .map(Value::text)
            .collect(Collectors.joining(", "));
    return layer.isEmpty() || values.isEmpty() ? layer : layer + ": " + values;
  }

  private Optional<Hatch> hatch(Value value) {
    if (value.is("none")) {
      return Optional.empty();
    }
    Section hatch = value.section("stroke", "width", "dash", "spacing", "angle");
    double spacing = hatch.get("spacing", Quantities::positiveLength).orElse(1.5);
    if (spacing < 0.2) {
      hatch.refuse("is too close to print; give 0.2 mm or more, or use a tint", "spacing");
    }
    return Optional.of(
        new Hatch(
            palette.neededPen(hatch),
            spacing,
            toRadians(hatch.get("angle", AngleParser::angle).orElse(45.0))));
  }

  private Look look(Function<String, Optional<Value>> keys, String caption) {
    Optional<Paint> fill = keys.apply("fill").flatMap(palette::paint);
    Optional<Pen> pen = palette.pen(keys);
    Optional<Sizing> sizing = keys.apply("size").filter(Value::isTable).flatMap(RampReader::sizing);
    Optional<Double> size =
        keys.apply("size")
            .filter(value -> !value.isTable())
            .flatMap(value -> value.as(Quantities::positiveLength));
    Optional<Ramp> ramp =
        keys.apply("ramp").filter(value -> !value.is("none")).map(new RampReader(palette)::read);
    Labelling labelling =
        new Labelling(
            read(keys, "label", text -> text).filter(text -> !text.equalsIgnoreCase("none")),
            keys.apply("type").map(palette::lettering).orElseGet(palette::defaultLettering),
            read(keys, "label-on-line", Quantities::flag).orElse(false),
            read(keys, "label-over", Quantities.choice("ground", Labelling.Over.class)),
            read(keys, "spacing", Quantities::length).orElse(0.0),
            read(keys, "priority", Quantities::number).orElse(0.0));
    Grading.SymbolMaker symbols = symbols(keys.apply("symbol"), size, ramp.isPresent());
    return new Look(
        fill,
        keys.apply("hatch").flatMap(this::hatch),
        pen,
        symbols.draw(Optional.empty(), fill, pen),
        labelling,
        read(keys, "ground", Quantities::flag).orElse(false),
        read(keys, "breaks", Quantities::flag).orElse(false),
        read(keys, "smallest", Quantities::length).orElse(0.0),
        read(keys, "smallest-hole", Quantities::length).orElse(0.0),
        keys.apply("legend").map(value -> value.is("none") ? "" : value.text()).orElse(caption),
        new DetailReader(palette).read(keys),
        new Grading(ramp, sizing, symbols));
  }

  /** An SVG symbol keeps its own colours, unless a ramp gives it one. */
  private Grading.SymbolMaker symbols(
      Optional<Value> given, Optional<Double> usual, boolean ramped) {
    if (given
        .filter(value -> value.isText() && (value.text().contains(".") || Palette.isBuiltIn(value)))
        .isEmpty()) {
      PlainSymbol plain =
          given
              .flatMap(value -> value.as(Quantities.choice("symbol", PlainSymbol.class)))
              .orElse(PlainSymbol.DOT);
      return (size, fill, pen) ->
          plain.draw(size.or(() -> usual).orElse(PLAIN_SYMBOL_SIZE), fill, pen);
    }
    Optional<Symbol> drawn = palette.symbol(given.orElseThrow(), usual);
    return (size, fill, pen) ->
        drawn
            .map(
                own ->
                    size.map(
                            side ->
                                own.scaled(
                                    side / Math.max(own.bounds().width(), own.bounds().height())))
                        .orElse(own))
            .map(
                own ->
                    ramped && fill.isPresent()
                        ? new Symbol(
                            own.marks().stream()
                                .flatMap(mark -> mark.parts().stream())
                                .<Mark>map(part -> part.painted(fill.get()))
                                .toList())
                        : own);
  }

  private static <T> Optional<T> read(
      Function<String, Optional<Value>> keys, String key, Function<String, T> parser) {
    return keys.apply(key).flatMap(value -> value.as(parser));
  }
}

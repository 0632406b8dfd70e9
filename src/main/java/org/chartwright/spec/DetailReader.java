package org.chartwright.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chartwright.drawing.Paint;
import org.chartwright.plane.Point;
import org.chartwright.spec.yaml.Section;
import org.chartwright.spec.yaml.Value;
import org.chartwright.style.Banding;
import org.chartwright.style.Detail;
import org.chartwright.style.Marker;
import org.chartwright.style.Sounding;
import org.chartwright.style.SymbolTransform;

/** Reads the keys of a look that nautical symbols and lines need. */
record DetailReader(Palette palette) {
  static final List<String> KEYS =
      List.of(
          "turn",
          "offset",
          "livery",
          "marker",
          "sounding",
          "as-point",
          "essential",
          "optional",
          "merge",
          "beneath",
          "simplify");

  Detail read(Function<String, Optional<Value>> keys) {
    Predicate<String> flag =
        key -> keys.apply(key).flatMap(value -> value.as(Quantities::flag)).orElse(false);
    Function<String, String> text =
        key -> keys.apply(key).filter(value -> !value.is("none")).map(Value::text).orElse("");
    Point offset = keys.apply("offset").flatMap(Sitings::point).orElse(Point.ORIGIN);
    return new Detail(
        new SymbolTransform(
            text.apply("turn"),
            offset,
            keys.apply("livery").filter(value -> !value.is("none")).map(this::livery)),
        keys.apply("marker").filter(value -> !value.is("none")).flatMap(this::marker),
        keys.apply("sounding").filter(value -> !value.is("none", "")).map(this::sounding),
        flag.test("as-point"),
        flag.test("essential")
            ? Detail.Need.ESSENTIAL
            : flag.test("optional") ? Detail.Need.OPTIONAL : Detail.Need.USUAL,
        flag.test("merge"),
        flag.test("beneath"),
        keys.apply("simplify").flatMap(value -> value.as(Quantities::length)).orElse(0.0));
  }

  private Sounding.Keys sounding(Value value) {
    Section keys = value.sectionOr("depth", "quality", "note", "apart");
    return new Sounding.Keys(
        keys.need("depth", "depth", name -> name).orElse(""),
        keys.text("quality"),
        keys.text("note"),
        keys.wanted("apart").flatMap(file -> palette.symbol(file, Optional.empty())));
  }

  private Banding livery(Value value) {
    Section livery = value.section("by", "pattern", "colours");
    Map<String, Paint> paints = new HashMap<>();
    livery
        .need("colours", "{1: white, 2: black}")
        .map(Value::members)
        .orElse(List.of())
        .forEach(
            colour -> palette.paint(colour).ifPresent(paint -> paints.put(colour.name(), paint)));
    return new Banding(
        livery.need("by", "COLOUR", name -> name).orElse(""), livery.text("pattern"), paints);
  }

  private Optional<Marker> marker(Value value) {
    Section marker = value.section("symbol", "size", "spacing");
    Optional<Double> spacing = marker.need("spacing", "5 mm", Quantities::positiveLength);
    if (spacing.filter(apart -> apart < 0.5).isPresent()) {
      marker.refuse("is too close to print; give 0.5 mm or more", "spacing");
    }
    return marker
        .need("symbol", "builtin:tee")
        .flatMap(file -> palette.symbol(file, marker.get("size", Quantities::positiveLength)))
        .flatMap(symbol -> spacing.map(apart -> new Marker(symbol, apart)));
  }
}

package org.chartwright.spec;

import static java.lang.Math.abs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chartwright.chart.DataLayer;
import org.chartwright.chart.Grid;
import org.chartwright.chart.Mapping;
import org.chartwright.chart.Name;
import org.chartwright.chart.Panel;
import org.chartwright.chart.ScaleBar;
import org.chartwright.chart.Siting;
import org.chartwright.drawing.Lettering;
import org.chartwright.geo.AngleParser;
import org.chartwright.geo.Axis;
import org.chartwright.geo.Position;
import org.chartwright.spec.yaml.Section;
import org.chartwright.spec.yaml.Value;

/** Reads what a chart and an inset have in common. */
record PanelReader(StyleSheet sheet, SpecFiles files) {
  static final List<String> KEYS =
      List.of("projection", "scale", "frame", "grid", "border", "layers", "names", "scale-bar");

  Optional<Panel> read(Section section) {
    Optional<FrameReader.Framed> framed = FrameReader.read(section);
    Grid grid = GridReader.read(section);
    List<DataLayer> layers = new LayerReader(sheet, files).read(section);
    List<Name> names = section.list("names").stream().flatMap(name -> name(name).stream()).toList();
    ScaleBar scaleBar = scaleBar(section.get("scale-bar"), framed.map(FrameReader.Framed::mapping));
    return framed.map(
        known -> new Panel(known.mapping(), known.frame(), grid, layers, names, scaleBar));
  }

  private Optional<Name> name(Value value) {
    Section name = value.section("text", "at", "along", "angle", "style");
    Optional<String> text = name.need("text", "Bay of Biscay", given -> given);
    Lettering type =
        name.get("style")
            .map(sheet.palette()::lettering)
            .orElseGet(sheet.palette()::defaultLettering);
    double angle = name.get("angle", AngleParser::angle).orElse(0.0);
    if (name.has("along")) {
      name.refuse("does not go with 'along'; keep one", "at", "angle");
    }
    Optional<List<Position>> path =
        name.get("along")
            .map(Positions::several)
            .orElseGet(() -> name.need("at", "45.5N 5W").flatMap(Positions::one).map(List::of));
    return text.flatMap(
        words -> path.map(positions -> new Name(words, positions, angle, type, value.place())));
  }

  private static ScaleBar scaleBar(Optional<Value> value, Optional<Mapping> mapping) {
    if (value.isEmpty() || !value.get().isTable()) {
      return new ScaleBar(siting(value, mapping), OptionalDouble.empty());
    }
    Section section = value.get().section("at", "latitude");
    Optional<Double> latitude =
        section.get("latitude", text -> AngleParser.coordinate(text, Axis.LATITUDE));
    if (latitude.isPresent() && abs(latitude.get()) > 89) {
      section.refuse("is too near the pole; give 89° or less", "latitude");
    }
    return new ScaleBar(
        siting(section.get("at"), mapping),
        latitude.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
  }

  /** auto, margin, none or a position. */
  static Siting siting(Optional<Value> given, Optional<Mapping> mapping) {
    if (given.isEmpty() || given.get().is("auto", "true")) {
      return new Siting.Automatic();
    }
    Value value = given.get();
    if (value.is("none", "false")) {
      return new Siting.Omitted();
    }
    if (value.is("margin")) {
      return new Siting.InMargin();
    }
    if (value.isText() && value.text().chars().noneMatch(Character::isDigit)) {
      value.fault(
          "'" + value.text() + "' is not a place for it; write auto, margin, none or a position");
    } else if (Positions.one(value).isPresent() && mapping.isPresent()) {
      return Positions.onPaper(value, mapping.get())
          .<Siting>map(centre -> new Siting.At(centre, value.place()))
          .orElse(new Siting.Omitted());
    }
    return new Siting.Omitted();
  }
}

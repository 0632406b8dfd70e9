package org.chartwright.portrayal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.DataLayer;
import org.chartwright.chart.Extent;
import org.chartwright.chart.Portrayal;
import org.chartwright.chart.Portrayed;
import org.chartwright.chart.Survey;
import org.chartwright.data.AreaOfInterest;
import org.chartwright.data.Attributes;
import org.chartwright.data.Feature;
import org.chartwright.data.FeatureList;
import org.chartwright.data.Geometry;
import org.chartwright.data.enc.Cell;
import org.chartwright.data.enc.Edition;
import org.chartwright.data.enc.ExchangeSet;
import org.chartwright.style.FeatureStyle;
import org.chartwright.style.Filter;

/**
 * ENC cells and how to draw them as a chart.
 *
 * @param limits of the depth tints, in metres, the shallowest first
 * @param parts from the bottom up
 */
public record EncChart(
    ExchangeSet cells, DepthUnit unit, List<Double> limits, List<Part> parts, Omissions omitted)
    implements Portrayal {
  private static final int NOAA = 550;
  private static final int WGS84 = 2;

  /** One layer of the chart. An object may show in several, as a buoy's area and its label do. */
  public record Part(String name, List<String> classes, Filter where, FeatureStyle style) {
    private boolean draws(Feature feature, double scale) {
      FeatureStyle.Kind kind = FeatureStyle.Kind.of(feature.geometry());
      return where.accepts(feature.attributes())
          && style.lookFor(kind, feature.attributes(), scale).isPresent();
    }
  }

  @Override
  public String label() {
    return cells.label();
  }

  @Override
  public void read(AreaOfInterest wanted, Consumer<Feature> features, Consumer<String> warnings) {
    cells.read(wanted, features, warnings);
  }

  @Override
  public Portrayed portray(
      DataLayer layer, List<DataLayer> all, Extent extent, Consumer<String> warnings) {
    double scale = extent.mapping().scale();
    List<Cell> own = cells.cells(extent, warnings);
    List<DataLayer> sharing =
        paintsGround(layer) ? all.stream().filter(EncChart::paintsGround).toList() : List.of(layer);
    Quilt quilt =
        Quilt.of(
            sharing.stream()
                .flatMap(
                    other ->
                        (other.equals(layer)
                                ? own
                                : ((EncChart) other.source()).cells.cells(extent, warning -> {}))
                            .stream())
                .toList(),
            scale,
            rings -> !extent.fill(rings).isEmpty());
    Set<Edition> editions = own.stream().map(Cell::edition).collect(Collectors.toSet());
    List<Patch> patches =
        quilt.patches().stream()
            .filter(patch -> editions.contains(patch.cell().edition()))
            .toList();

    List<Feature> features = new ArrayList<>();
    List<Survey> surveys = new ArrayList<>();
    for (Patch patch : patches) {
      List<Feature> shown =
          patch.features(new Captions(patch.cell().edition(), unit, limits), scale);
      features.addAll(shown);
      surveys.add(
          survey(
              patch.cell().edition(),
              shown.stream()
                  .filter(
                      feature ->
                          feature.attributes().values().containsKey("datum")
                              && !extent
                                  .fill(
                                      feature.geometry().areas().stream()
                                          .flatMap(List::stream)
                                          .toList())
                                  .isEmpty())));
    }
    if (layer.equals(sharing.get(0))
        && !quilt.uncovered().isEmpty()
        && (paintsGround(layer) || all.stream().noneMatch(EncChart::paintsGround))) {
      features.add(
          new Feature(Geometry.ofArea(quilt.uncovered()), Attributes.NONE.with("class", "NODATA")));
    }
    List<DataLayer> layers = layers(layer, features, scale);
    EncWarnings check =
        new EncWarnings(this, message -> warnings.accept(layer.place().warns(message)));
    check.scales(
        patches.stream().map(patch -> patch.cell().edition()).toList(),
        !patches.isEmpty() || (sharing.size() > 1 && !own.isEmpty()),
        scale);
    check.unsaid(
        features.stream()
            .filter(
                feature ->
                    layer.where().accepts(feature.attributes())
                        && extent.test(feature.geometry().bounds()))
            .toList(),
        layers);
    return new Portrayed(
        layers,
        surveys,
        List.of(),
        () -> new EncInventory(extent, omitted, layer.where()).of(own, patches));
  }

  /**
   * Such layers share the ground, as if their cells were in one folder. One that takes, say, only
   * the lights lies over them.
   */
  private static boolean paintsGround(DataLayer layer) {
    return layer.source() instanceof EncChart
        && layer.where().accepts(Attributes.NONE.with("class", "DEPARE"));
  }

  static String classOf(Feature feature) {
    return feature.attributes().get("class").orElseThrow();
  }

  private List<DataLayer> layers(DataLayer layer, List<Feature> features, double scale) {
    Map<String, List<Feature>> byClass =
        features.stream().collect(Collectors.groupingBy(EncChart::classOf));
    return parts.stream()
        .map(
            part ->
                new DataLayer(
                    part.name,
                    new FeatureList(
                        label(),
                        part.classes.stream()
                            .flatMap(kind -> byClass.getOrDefault(kind, List.of()).stream())
                            .filter(feature -> part.draws(feature, scale))
                            .toList()),
                    layer.where(),
                    part.style,
                    Map.of(),
                    false,
                    layer.place()))
        .toList();
  }

  private Survey survey(Edition edition, Stream<Feature> areasOfOtherDatums) {
    return new Survey(
        edition.cell(),
        (edition.agency() == NOAA ? "NOAA " : "")
            + "ENC "
            + edition.cell()
            + ", edition "
            + edition.number()
            + ", update "
            + edition.update()
            + edition.issued().replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", " of $1-$2-$3"),
        unit.description(),
        Terms.datum(Integer.toString(edition.soundingDatum())),
        Terms.datum(Integer.toString(edition.heightDatum())),
        edition.horizontalDatum() == WGS84,
        Stream.concat(
                areasOfOtherDatums.map(
                    area ->
                        area.attributes().get("datum").orElseThrow() + " in the area so marked"),
                Stream.of(unit.dryingNote()))
            .toList());
  }
}

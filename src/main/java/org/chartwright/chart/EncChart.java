package org.chartwright.chart;

import java.util.List;
import java.util.function.Consumer;
import org.chartwright.data.Feature;
import org.chartwright.data.Sight;
import org.chartwright.data.Source;
import org.chartwright.data.enc.DepthUnit;
import org.chartwright.data.enc.ExchangeSet;
import org.chartwright.style.FeatureStyle;
import org.chartwright.style.Filter;

/**
 * ENC cells and how to draw them as a chart.
 *
 * @param limits of the depth tints, in metres, the shallowest first
 * @param parts from the bottom up
 * @param omitted the object classes that are left out on purpose
 */
public record EncChart(
    ExchangeSet cells, DepthUnit unit, List<Double> limits, List<Part> parts, List<String> omitted)
    implements Source {
  /** One layer of the chart. An object may show in several, as a buoy's area and its label do. */
  public record Part(String name, List<String> classes, Filter where, FeatureStyle style) {}

  @Override
  public String label() {
    return cells.label();
  }

  @Override
  public void read(Sight wanted, Consumer<Feature> features, Consumer<String> warnings) {
    cells.read(wanted, features, warnings);
  }
}

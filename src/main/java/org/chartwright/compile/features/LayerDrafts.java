package org.chartwright.compile.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chartwright.ChartException;
import org.chartwright.chart.DataLayer;
import org.chartwright.compile.trace.View;
import org.chartwright.data.FeatureList;
import org.chartwright.data.basemap.BaseMap;

/**
 * Drafts a panel's layers. Those that are in memory already share the cores; files go one at a
 * time, since each may be large.
 */
public final class LayerDrafts {
  private record Outcome(Optional<LayerDraft> draft, List<String> warnings, List<String> faults) {}

  private LayerDrafts() {}

  /** Warnings and faults come in the order of the layers. Throws {@link ChartException}. */
  public static List<LayerDraft> of(List<DataLayer> layers, View view, Consumer<String> warnings) {
    boolean inMemory =
        layers.stream()
            .allMatch(
                layer ->
                    layer.source() instanceof BaseMap || layer.source() instanceof FeatureList);
    List<Outcome> outcomes =
        (inMemory ? layers.parallelStream() : layers.stream())
            .map(layer -> draft(layer, view))
            .toList();
    outcomes.forEach(outcome -> outcome.warnings.forEach(warnings));
    List<String> faults =
        outcomes.stream().flatMap(outcome -> outcome.faults.stream()).distinct().toList();
    if (!faults.isEmpty()) {
      throw new ChartException(faults);
    }
    return outcomes.stream().map(outcome -> outcome.draft.orElseThrow()).toList();
  }

  private static Outcome draft(DataLayer layer, View view) {
    List<String> warnings = new ArrayList<>();
    try {
      return new Outcome(
          Optional.of(new LayerDraft(layer, view, warnings::add)), warnings, List.of());
    } catch (ChartException e) {
      return new Outcome(Optional.empty(), warnings, e.faults());
    }
  }
}

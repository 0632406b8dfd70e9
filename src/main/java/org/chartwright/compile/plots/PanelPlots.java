package org.chartwright.compile.plots;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.chart.Plot;
import org.chartwright.compile.space.Claims;
import org.chartwright.compile.space.Space;
import org.chartwright.compile.trace.View;
import org.chartwright.drawing.Layer;
import org.chartwright.style.Look;

/**
 * All of a panel's plots, a layer for each kind. Their lines are traced at once, and their
 * lettering takes its room in turns.
 */
public final class PanelPlots {
  private static final List<String> LAYERS =
      List.of(
          "nomogram scales",
          "distortion",
          "indicatrices",
          "isogonals",
          "grid variation",
          "roses",
          "bearings",
          "tracks",
          "fix");

  private final Map<String, Plotting> layers = new HashMap<>();

  private final Space space;

  public PanelPlots(List<Plot> plots, View view, Space space, Consumer<String> warnings) {
    this.space = space;
    Function<String, Plotting> layer =
        name -> layers.computeIfAbsent(name, key -> new Plotting(view, space, warnings));
    for (Plot plot : plots) {
      if (plot instanceof Plot.Track track) {
        TrackPlot.draw(track, layer.apply("tracks"));
      } else if (plot instanceof Plot.PositionLine line) {
        BearingPlot.draw(line, layer.apply("bearings"));
      } else if (plot instanceof Plot.FixMark fix) {
        BearingPlot.draw(fix, layer.apply("fix"));
      } else if (plot instanceof Plot.Rose rose) {
        RosePlot.draw(rose, layer.apply("roses"));
      } else if (plot instanceof Plot.EqualDistortion curves) {
        DistortionPlot.draw(curves, layer.apply("distortion"));
      } else if (plot instanceof Plot.Indicatrices ellipses) {
        DistortionPlot.draw(ellipses, layer.apply("indicatrices"));
      } else if (plot instanceof Plot.Scale scale) {
        ScalePlot.draw(scale, layer.apply("nomogram scales"));
      } else if (plot instanceof Plot.Isogonals lines) {
        IsogonalPlot.draw(
            lines, layer.apply(lines.gridNorth().isPresent() ? "grid variation" : "isogonals"));
      }
    }
  }

  private Stream<Plotting> inOrder() {
    return LAYERS.stream().filter(layers::containsKey).map(layers::get);
  }

  /** Roses, symbols and the names of points, which have little choice of place. */
  public void placePoints() {
    inOrder().forEach(layer -> layer.take(Plotting.Turn.SYMBOLS));
    inOrder().forEach(layer -> layer.take(Plotting.Turn.NAMES));
  }

  /** Distances, courses and the names of lines. */
  public void placeFigures() {
    inOrder().forEach(layer -> layer.take(Plotting.Turn.FIGURES));
  }

  /** The figures on lines of equal value, which can go almost anywhere. */
  public void placeRepeats() {
    inOrder().forEach(layer -> layer.take(Plotting.Turn.REPEATS));
  }

  public List<Look> looks() {
    return inOrder().flatMap(Plotting::looks).toList();
  }

  public List<Layer> layers() {
    if (layers.isEmpty()) {
      return List.of();
    }
    Claims lettering = space.lettering();
    return LAYERS.stream()
        .filter(layers::containsKey)
        .map(name -> new Layer(name, Objects.requireNonNull(layers.get(name)).marks(lettering)))
        .toList();
  }
}

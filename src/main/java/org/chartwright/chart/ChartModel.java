package org.chartwright.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.drawing.Press;
import org.chartwright.io.Place;
import org.chartwright.style.InsetStyle;
import org.chartwright.style.Style;

/**
 * Everything that a sheet is compiled from.
 *
 * @param file the spec, for messages
 * @param page empty for one that is sized to the chart
 * @param inputs every file that was or will be read for it
 */
public record ChartModel(
    Place file,
    Panel main,
    List<Inset> insets,
    Wording wording,
    List<Note> notes,
    Key key,
    Optional<Page> page,
    Press press,
    Style style,
    InsetStyle insetStyle,
    List<Path> inputs) {
  public Stream<Panel> panels() {
    return Stream.concat(Stream.of(main), insets.stream().map(Inset::panel));
  }
}

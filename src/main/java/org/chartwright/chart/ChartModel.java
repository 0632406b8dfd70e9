package org.chartwright.chart;

import java.nio.file.Path;
import java.util.List;
import org.chartwright.io.Place;
import org.chartwright.style.Style;

/**
 * Everything that a sheet is compiled from.
 *
 * @param file the spec, for messages
 * @param inputs every file that was or will be read for it
 */
public record ChartModel(Place file, Panel main, Wording wording, Style style, List<Path> inputs) {}

package org.chartwright.chart;

import org.chartwright.io.Place;

/**
 * A given size of paper.
 *
 * @param turns whether it may be turned on its side to suit the chart
 */
public record Page(double width, double height, boolean turns, Place place) {}

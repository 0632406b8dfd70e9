package org.chartwright.chart;

/** The legend, which says what the layers' looks stand for, and the place of the colour bars. */
public record Key(String heading, Siting siting, Siting colourBar) {}

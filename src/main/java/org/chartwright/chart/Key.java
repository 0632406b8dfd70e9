package org.chartwright.chart;

import org.chartwright.io.Place;

/** The legend: what the layers' looks stand for. */
public record Key(String heading, Siting siting) {}

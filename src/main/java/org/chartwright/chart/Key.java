package org.chartwright.chart;

/** The legend: what the layers' looks stand for. */
public record Key(String heading, Siting siting) {}

package org.chartwright.chart;

import org.chartwright.io.Place;

/** A chart within the chart. Its panel has chart coordinates of its own. */
public record Inset(String title, Panel panel, Siting siting, Place place) {}

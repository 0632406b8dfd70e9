package org.chartwright.chart;

import org.chartwright.data.Source;
import org.chartwright.io.Place;
import org.chartwright.style.FeatureStyle;
import org.chartwright.style.Filter;

/** Features from one source, and how to draw them. */
public record DataLayer(
    String name, Source source, Filter where, FeatureStyle style, Place place) {}

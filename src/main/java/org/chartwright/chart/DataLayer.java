package org.chartwright.chart;

import org.chartwright.style.FeatureStyle;
import org.chartwright.style.Filter;
import org.chartwright.io.Place;
import org.chartwright.data.Source;

/** Features from one source, and how to draw them. */
public record DataLayer(String name, Source source, Filter where, FeatureStyle style, Place place) {}

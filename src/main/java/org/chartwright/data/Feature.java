package org.chartwright.data;

/** One thing on the earth and what is known of it. */
public record Feature(Geometry geometry, Attributes attributes) {}

package org.chartwright.chart;

/** A paragraph with a place of its own on the sheet. The heading may be empty. */
public record Note(String heading, String text, Siting siting) {}

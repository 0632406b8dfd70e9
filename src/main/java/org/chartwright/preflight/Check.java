package org.chartwright.preflight;

/** One thing that was looked at, and what was found. */
public record Check(String name, boolean passed, String detail) {}

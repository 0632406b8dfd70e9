package org.chartwright.chart;

import java.util.List;
import org.chartwright.data.enc.DepthUnit;
import org.chartwright.data.enc.Edition;

/** The cells that a sheet shows, and the unit of its depths. */
public record Survey(List<Edition> editions, DepthUnit unit) {}

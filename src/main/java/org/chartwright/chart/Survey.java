package org.chartwright.chart;

import java.util.List;

/**
 * One source that a sheet shows, in the words that its title needs.
 *
 * @param name short, to tell it from others
 * @param unit of its depths, such as "feet"; empty if it has none
 * @param depthDatum empty if it is not known, as is that of heights
 * @param remarks whole sentences
 */
public record Survey(
    String name,
    String credit,
    String unit,
    String depthDatum,
    String heightDatum,
    boolean onWgs84,
    List<String> remarks) {}

package org.chartwright.chart;

import java.util.List;

/**
 * The sheet's own words. An empty text is left out, and without a title there is no title block.
 *
 * @param titleAt the centre of the title block, if it is not left to the program
 */
public record Wording(
    String number,
    String region,
    String title,
    String subtitle,
    List<String> notes,
    String publisher,
    String edition,
    Siting titleAt) {}

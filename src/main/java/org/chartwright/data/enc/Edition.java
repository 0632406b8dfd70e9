package org.chartwright.data.enc;

/**
 * What a cell says of itself.
 *
 * @param number 0 for a cell that an update has cancelled
 * @param issued as YYYYMMDD
 * @param scale the denominator that it was compiled for
 * @param horizontalDatum S-57's code
 * @param heightDatum S-57's code
 * @param soundingDatum S-57's code
 */
public record Edition(
    String cell,
    int number,
    int update,
    String issued,
    int agency,
    int scale,
    int horizontalDatum,
    int heightDatum,
    int soundingDatum) {}

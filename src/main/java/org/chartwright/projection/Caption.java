package org.chartwright.projection;

/**
 * A projection in words.
 *
 * @param name such as "Oblique Mercator"
 * @param trueScale where the nominal scale holds, such as "on the axis"
 * @param parameters the rest that defines it; may be empty
 */
public record Caption(String name, String trueScale, String parameters) {}

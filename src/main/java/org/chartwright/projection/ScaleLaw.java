package org.chartwright.projection;

import static java.lang.Math.toRadians;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.chartwright.geo.Position;

/**
 * The scale of a conformal projection as a function of one latitude, in degrees.
 *
 * @param auxiliary whether that is the auxiliary latitude and not the geographic one
 * @param latitudeOf the latitude at a position
 * @param factorAt the scale factor at a latitude
 */
public record ScaleLaw(
    boolean auxiliary, ToDoubleFunction<Position> latitudeOf, DoubleUnaryOperator factorAt) {
  /** From the scale factor at a geographic latitude in radians. */
  static Optional<ScaleLaw> byLatitude(DoubleUnaryOperator factor) {
    return Optional.of(
        new ScaleLaw(
            false, Position::latitude, degrees -> factor.applyAsDouble(toRadians(degrees))));
  }
}

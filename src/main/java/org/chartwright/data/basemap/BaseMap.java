package org.chartwright.data.basemap;

import java.util.Locale;
import java.util.function.Consumer;
import org.chartwright.data.AreaOfInterest;
import org.chartwright.data.Feature;
import org.chartwright.data.Source;
import org.chartwright.io.Resources;

/** The layers of the built-in base map, in the order that they are drawn. */
public enum BaseMap implements Source {
  DEPTHS("depths from NOAA ETOPO5"),
  LAND("Natural Earth"),
  RIVERS("Natural Earth"),
  BORDERS("Natural Earth"),
  PLACES("Natural Earth");

  /** The denominator below which its coast is plainly wrong. */
  public static final double LARGEST_SCALE = 250_000;

  private final String credit;

  BaseMap(String credit) {
    this.credit = credit;
  }

  /** What follows {@code builtin:} in a spec. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String credit() {
    return credit;
  }

  String fileName() {
    return key() + ".cwb";
  }

  @Override
  public String label() {
    return "builtin:" + key();
  }

  @Override
  public void read(AreaOfInterest wanted, Consumer<Feature> features, Consumer<String> warnings) {
    BaseMapFormat.read(
        Resources.read("org/chartwright/basemap/" + fileName()), label(), wanted, features);
  }
}

package org.chartwright.data.crs;

import static java.lang.Math.abs;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.io.BadValueException;
import org.chartwright.io.Decimals;

/** Turns the projection in a PROJCS, as Esri or OGC spells it, into Proj4J's parameters. */
final class WktProjection {
  private static final Map<String, String> METHODS =
      table(
          """
          transversemercator=etmerc gausskruger=etmerc mercator=merc mercator1sp=merc mercator2sp=merc mercatorauxiliarysphere=merc popularvisualisationpseudomercator=merc
          lambertconformalconic=lcc lambertconformalconic1sp=lcc lambertconformalconic2sp=lcc albers=aea albersconicequalarea=aea
          polarstereographic=stere polarstereographicvarianta=stere polarstereographicvariantb=stere obliquemercator=omerc stereographicnorthpole=stere stereographicsouthpole=stere stereographic=stere doublestereographic=sterea obliquestereographic=sterea
          lambertazimuthalequalarea=laea azimuthalequidistant=aeqd cassini=cass cassinisoldner=cass newzealandmapgrid=nzmg polyconic=poly
          hotineobliquemercatorazimuthcenter=omerc platecarree=eqc equidistantcylindrical=eqc equirectangular=eqc mollweide=moll robinson=robin\
          """);

  private static final Map<String, String> PARAMETERS =
      table(
          """
          falseeasting=x_0 falsenorthing=y_0 centralmeridian=lon_0 longitudeofcenter=lon_0 longitudeoforigin=lon_0 latitudeoforigin=lat_0 latitudeofcenter=lat_0
          standardparallel1=lat_1 standardparallel2=lat_2 scalefactor=k_0 azimuth=alpha rectifiedgridangle=gamma\
          """);

  private WktProjection() {}

  private static Map<String, String> table(String pairs) {
    return Pattern.compile("(\\w+)=(\\w+)")
        .matcher(pairs)
        .results()
        .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
  }

  /** Web Mercator puts the ellipsoid's latitudes into the sphere's formulas. */
  static boolean isSpherical(Wkt system) {
    return Wkt.bare(system.name() + system.need("PROJECTION").name())
        .matches(".*(auxiliarysphere|pseudomercator|webmercator).*");
  }

  /** The angles of the parameters are in units of so many degrees. */
  static String parameters(Wkt system, double degrees) {
    String name = system.need("PROJECTION").name();
    String method = METHODS.get(Wkt.bare(name));
    if (method == null) {
      throw new BadValueException(
          "its projection, " + name + ", is not one that Chartwright can undo");
    }
    double metres = system.unit();
    Map<String, Double> values = new TreeMap<>();
    for (Wkt child : system.children()) {
      String key =
          child.keyword().equals("PARAMETER") ? PARAMETERS.get(Wkt.bare(child.name())) : null;
      if (key != null) {
        values.put(
            key,
            child.number(1) * (key.matches("[xy]_0") ? metres : key.equals("k_0") ? 1 : degrees));
      }
    }
    double origin = values.getOrDefault("lat_0", 0.0);
    if (Wkt.bare(name).contains("pol") && method.equals("stere")) {
      double trueAt = values.getOrDefault("lat_1", origin);
      values.put("lat_ts", trueAt);
      values.put("lat_0", Math.copySign(90, trueAt));
    } else if (method.equals("stere") && abs(origin) == 90) {
      values.put("lat_ts", origin);
    } else if (method.equals("merc") || method.equals("eqc")) {
      values.put("lat_ts", values.getOrDefault("lat_1", 0.0));
    } else if (method.equals("lcc")) {
      values.putIfAbsent("lat_1", origin);
      values.putIfAbsent("lat_2", values.getOrDefault("lat_1", origin));
    } else if (method.equals("omerc")) {
      boolean swiss = abs(values.getOrDefault("alpha", 0.0) - 90) < 1e-9;
      method = swiss ? "somerc" : method;
      values.put("lonc", values.getOrDefault("lon_0", 0.0));
      values.keySet().removeAll(swiss ? List.of("alpha", "gamma", "lonc") : List.of("lon_0"));
    }
    values.put("to_meter", metres);
    return "+proj="
        + method
        + values.entrySet().stream()
            .map(value -> " +" + value.getKey() + "=" + Decimals.fixed(value.getValue(), 12))
            .collect(Collectors.joining());
  }
}

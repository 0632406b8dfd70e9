package org.chartwright.data.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.chartwright.ChartException;
import org.chartwright.data.Overrides;
import org.chartwright.data.Source;
import org.chartwright.data.csv.CsvSource;
import org.chartwright.data.enc.ExchangeSet;
import org.chartwright.data.geojson.GeoJsonSource;
import org.chartwright.data.gpx.GpxSource;
import org.chartwright.data.routes.RtzFile;
import org.chartwright.data.shapefile.ShapefileSource;
import org.chartwright.data.xyz.XyzSource;
import org.chartwright.io.FileFaults;
import org.chartwright.io.Place;
import org.chartwright.io.TextInput;

/** The formats that a layer can be read from. */
public enum DataFormat {
  GEOJSON("GeoJSON", "geojson", "json", "geojsonl", "ndjson"),
  SHAPEFILE("shapefile", "shp", "zip", "shz"),
  CSV("CSV", "csv", "tsv", "tab"),
  GPX("GPX", "gpx"),
  RTZ("RTZ", "rtz", "rtzp"),
  ENC("S-57 ENC", "000"),
  XYZ("XYZ", "xyz"),
  GEOTIFF("GeoTIFF", "tif", "tiff"),
  NETCDF("NetCDF", "nc", "nc4", "cdf", "grd"),
  ESRI_ASCII("ESRI ASCII grid", "asc"),
  BAG("BAG", "bag"),
  S102("S-102", "h5", "hdf5");

  private final String title;
  private final String extensions;

  DataFormat(String title, String... extensions) {
    this.title = title;
    this.extensions = String.join("|", extensions);
  }

  public String title() {
    return title;
  }

  public Source open(Path file) {
    return open(file, Overrides.NONE);
  }

  /** Throws {@link ChartException} if the format takes no such overrides. */
  public Source open(Path file, Overrides overrides) {
    check(file, overrides);
    return switch (this) {
      case GEOJSON -> new GeoJsonSource(file, overrides);
      case SHAPEFILE -> new ShapefileSource(file, overrides);
      case CSV -> new CsvSource(file, overrides);
      case GPX -> new GpxSource(file, overrides.encoding());
      case XYZ -> new XyzSource(file, overrides);
      case GEOTIFF, NETCDF, ESRI_ASCII, BAG, S102 -> GridFiles.open(this, file, overrides);
      case ENC -> new ExchangeSet(file);
      case RTZ -> new RtzFile(file, overrides.encoding());
    };
  }

  void check(Path file, Overrides overrides) {
    if (overrides.crs().isPresent() && (this == GPX || this == RTZ || this == ENC)) {
      throw unread(
          file, "'crs' does not go with " + title + ", which is always in WGS 84; remove it");
    }
    if (overrides.encoding().isPresent() && this == ENC) {
      throw unread(
          file, "'encoding' does not go with " + title + ", which states its own; remove it");
    }
  }

  /** By the file's extension, or else by how it starts. */
  public static DataFormat of(Path file) {
    if (ExchangeSet.holdsCells(file)) {
      return ENC;
    }
    if (Files.isDirectory(file)) {
      throw unread(
          file,
          "this is a folder with no ENC cells in it; name a data file, or a folder that holds .000"
              + " files");
    }
    Optional<DataFormat> grid = GridFiles.formatOf(file);
    if (grid.isPresent()) {
      return grid.get();
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    String head = head(file);
    boolean zip = head.startsWith("PK\3\4");
    if (name.matches("(?s).*\\.(xlsx?|ods|numbers)") || (zip && name.endsWith(".csv"))) {
      throw unread(file, "this is a spreadsheet; save it as CSV");
    }
    if (name.matches("(?s).*\\.(dbf|shx|prj|cpg)")) {
      throw unread(file, "this is one part of a shapefile; name the .shp file");
    }
    if (isSpec(file)) {
      throw unread(file, "this is a spec or a style, not data; use info or check on a spec");
    }
    if (zip && head.matches("(?is).{20,300}\\.rtz.*")) {
      return RTZ;
    }
    for (DataFormat format : values()) {
      if (name.matches("(?s).*\\.(" + format.extensions + ")")) {
        return format;
      }
    }
    if (head.strip().startsWith("{")) {
      return GEOJSON;
    }
    if (head.contains("<gpx")) {
      return GPX;
    }
    if (head.contains("cirm.org/RTZ")) {
      return RTZ;
    }
    if (name.matches("(?s).*\\.(txt|dat)")) {
      return CSV;
    }
    throw unread(
        file,
        "this is not a format that Chartwright reads; convert it to GeoJSON, a shapefile, CSV or"
            + " GPX");
  }

  /** Whether a file is named as a spec or a style is. */
  public static boolean isSpec(Path file) {
    return file.toString().matches("(?is).*\\.ya?ml");
  }

  private static String head(Path file) {
    try (InputStream in = Files.newInputStream(file);
        Reader text = TextInput.open(in)) {
      char[] head = new char[1024];
      return new String(head, 0, Math.max(0, text.read(head)));
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  private static ChartException unread(Path file, String reason) {
    return new ChartException(Place.of(file).says(reason));
  }
}

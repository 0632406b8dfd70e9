package org.chartwright.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.testing.CellWriter.Data;

/**
 * Writes small S-101 cells and updates, by part 10a of S-100. Coordinates are latitude and
 * longitude in turn.
 *
 * <p>Attributes are written like "colour=3;rhythmOfLight{lightCharacteristic=2}". In an update,
 * "-colour#2" deletes the second colour, "~colour#2=4" changes it and "colour#2=4" inserts one.
 */
public final class S101Writer {
  public static final int FEATURE = 100;
  public static final int POINT = 110;
  public static final int MULTIPOINT = 115;
  public static final int CURVE = 120;
  public static final int COMPOSITE = 125;
  public static final int SURFACE = 130;
  public static final int INFORMATION = 150;

  private static final List<Integer> KINDS =
      List.of(INFORMATION, POINT, MULTIPOINT, CURVE, COMPOSITE, SURFACE, FEATURE);
  private static final List<String> TAGS =
      List.of("IRID", "PRID", "MRID", "CRID", "CCID", "SRID", "FRID");
  private static final Pattern ENTRY =
      Pattern.compile("([-~]?)(\\w+)(?:#(\\d))?(?:=([^;}]*)|(\\{))?|}");

  private final Map<Integer, List<byte[]>> records = new HashMap<>();
  private final Map<String, List<String>> codes =
      Map.of("ATCS", new ArrayList<>(), "ITCS", new ArrayList<>(), "FTCS", new ArrayList<>());
  private final int update;
  private String edition;
  private String product = "INT.IHO.S-101.2.0.0";
  private int surplus;
  private int next;

  /**
   * Update 0 is a base cell, of 1 January 2026, and each update is a day later. Records are
   * numbered from 1000 times the update, plus 1.
   */
  public S101Writer(int update) {
    this.update = update;
    edition = update == 0 ? "2" : "2." + update;
    next = 1000 * update;
    KINDS.forEach(kind -> records.put(kind, new ArrayList<>()));
  }

  public S101Writer edition(String text) {
    edition = text;
    return this;
  }

  public S101Writer product(String name) {
    product = name;
    return this;
  }

  /** Makes the header claim more features than there are. */
  public S101Writer overcounted() {
    surplus = 1;
    return this;
  }

  /** The number of the last record added. A feature's spatial records come just before it. */
  public int last() {
    return next;
  }

  private int code(String table, String name) {
    if (!codes.get(table).contains(name)) {
      codes.get(table).add(name);
    }
    return codes.get(table).indexOf(name) + 1;
  }

  private Data attributes(String text) {
    Data data = new Data("ATTR");
    Deque<Integer> parents = new ArrayDeque<>(List.of(0));
    Map<String, Integer> seen = new HashMap<>();
    int place = 0;
    for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
      if (entry.group(2) == null) {
        parents.pop();
        continue;
      }
      int index = seen.merge(parents.element() + entry.group(2), 1, Integer::sum);
      data.put(2, code("ATCS", entry.group(2)))
          .put(2, entry.group(3) == null ? index : Integer.parseInt(entry.group(3)))
          .put(2, parents.element())
          .put(1, List.of("", "-", "~").indexOf(entry.group(1)) + 1)
          .text((entry.group(4) == null ? "" : entry.group(4)) + "\037", StandardCharsets.UTF_8);
      place++;
      if (entry.group(5) != null) {
        parents.push(place);
      }
    }
    return data;
  }

  /** A field of coordinates, such as C2IL. Depths are in centimetres in the file. */
  public static Data coordinates(String tag, double... values) {
    int dimensions = tag.charAt(1) - '0';
    Data data = dimensions == 3 ? new Data(tag).put(1, 2) : new Data(tag);
    for (int i = 0; i < values.length; i++) {
      data.put(4, Math.round(values[i] * (i % dimensions == 2 ? 100 : 1e7)));
    }
    return data;
  }

  /** The instruction is 1 to insert and 2 to delete. */
  public static Data shape(int kind, int number, int instruction) {
    return new Data("SPAS").put(1, kind).put(4, number).put(1, 1).put(4, 0, -1).put(1, instruction);
  }

  /** To an information record or to a feature. */
  public static Data association(int kind, int number, int instruction) {
    return new Data(kind == FEATURE ? "FASC" : "INAS")
        .put(1, kind)
        .put(4, number)
        .put(2, 1, 1)
        .put(1, instruction);
  }

  /** A number below nought is that of a curve that is run through backwards. */
  public static Data components(int kind, int... numbers) {
    Data data = new Data("CUCO");
    for (int number : numbers) {
      data.put(1, kind).put(4, Math.abs(number)).put(1, number < 0 ? 2 : 1);
    }
    return data;
  }

  public static Data ring(int kind, int number, boolean hole) {
    return new Data("RIAS").put(1, kind).put(4, number).put(1, 1, hole ? 2 : 1, 1);
  }

  /** Any record. The type is empty for a spatial one. */
  public S101Writer record(
      int kind, int number, int version, int instruction, String type, Data... fields) {
    Data identity = new Data(TAGS.get(KINDS.indexOf(kind))).put(1, kind).put(4, number);
    if (!type.isEmpty()) {
      identity.put(2, code(kind == FEATURE ? "FTCS" : "ITCS", type));
    }
    identity.put(2, version).put(1, instruction);
    records
        .get(kind)
        .add(
            CellWriter.record('D', Stream.concat(Stream.of(identity), Stream.of(fields)).toList()));
    return this;
  }

  /** Adds a spatial record, and gives its number. */
  public int spatial(int kind, Data... fields) {
    record(kind, ++next, 1, 1, "", fields);
    return next;
  }

  public int curve(double... path) {
    return spatial(CURVE, new Data("SEGH").put(1, 4), coordinates("C2IL", path));
  }

  /** Adds an information record, and gives the field that points to it. */
  public Data information(String type, String attributes) {
    record(INFORMATION, ++next, 1, 1, type, attributes(attributes));
    return association(INFORMATION, next, 1);
  }

  public S101Writer feature(String type, String attributes, Data... more) {
    Data id = new Data("FOID").put(2, 1810).put(4, ++next).put(2, 1);
    return record(
        FEATURE,
        next,
        1,
        1,
        type,
        Stream.concat(Stream.of(id, attributes(attributes)), Stream.of(more)).toArray(Data[]::new));
  }

  public S101Writer change(int number, int version, String type, String attributes, Data... more) {
    return record(
        FEATURE,
        number,
        version,
        3,
        type,
        Stream.concat(Stream.of(attributes(attributes)), Stream.of(more)).toArray(Data[]::new));
  }

  /** With more than two numbers, they are soundings. */
  public S101Writer point(String type, String attributes, double... position) {
    int kind = position.length > 2 ? MULTIPOINT : POINT;
    int point = spatial(kind, coordinates(kind == POINT ? "C2IT" : "C3IL", position));
    return feature(type, attributes, shape(kind, point, 1));
  }

  public S101Writer line(String type, String attributes, double... path) {
    return feature(type, attributes, shape(CURVE, curve(path), 1));
  }

  /** Boxes of several types that share one surface. Each is a type, a space and its attributes. */
  public S101Writer box(double south, double west, double north, double east, String... features) {
    int edge = curve(south, west, north, west, north, east, south, east, south, west);
    int surface = spatial(SURFACE, ring(CURVE, edge, false));
    for (String feature : features) {
      String[] parts = (feature + " ").split(" ", 2);
      feature(parts[0], parts[1].strip(), shape(SURFACE, surface, 1));
    }
    return this;
  }

  private List<Data> header() {
    Data structure = new Data("DSSI").put(8, 0, 0, 0).put(4, 10_000_000, 10_000_000, 100);
    KINDS.forEach(
        kind -> structure.put(4, records.get(kind).size() + (kind == FEATURE ? surplus : 0)));
    List<Data> fields = new ArrayList<>();
    fields.add(
        new Data("DSID")
            .put(1, 10)
            .put(4, 1)
            .text("S-100 Part 10a\0375.2\037" + product + "\0372.0.0\037" + (update == 0 ? 1 : 2))
            .text("\037CELL\037\037" + (20260101 + update) + "EN\037\037" + edition + "\037")
            .put(1, 14, 18));
    fields.add(structure);
    for (String table : List.of("ATCS", "ITCS", "FTCS")) {
      Data data = new Data(table);
      codes.get(table).forEach(name -> data.text(name + "\037").put(2, code(table, name)));
      fields.add(data);
    }
    return fields;
  }

  public byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(
        CellWriter.record('L', List.of(new Data("DSID").text("1600;&   \037RCNM!ENSP\037(b11)"))));
    out.writeBytes(CellWriter.record('D', header()));
    if (update == 0) {
      out.writeBytes(
          CellWriter.record(
              'D',
              List.of(
                  new Data("CSID").put(1, 15).put(4, 1).put(1, 2),
                  new Data("CRSH").put(1, 1, 1, 1).text("WGS84\0374326\037\2\037"),
                  new Data("CRSH").put(1, 2, 5, 3).text("Depth\037\037\377\037"),
                  new Data("CSAX").put(1, 12, 4),
                  new Data("VDAT").text("lowest astronomical tide\03723\037\2\037"))));
    }
    KINDS.forEach(kind -> records.get(kind).forEach(out::writeBytes));
    return out.toByteArray();
  }

  public Path write(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes());
  }

  /** A cell for 1:12 000 with nothing but its coverage, from 50°N 0° to 50.02°N 0.04°E. */
  public static S101Writer blank() {
    return new S101Writer(0)
        .box(
            50, 0, 50.02, 0.04, "DataCoverage optimumDisplayScale=12000;minimumDisplayScale=45000");
  }

  /** The twin of {@link CellWriter#harbour}. */
  public static S101Writer harbour() {
    return blank()
        .box(
            50,
            0,
            50.02,
            0.04,
            "VerticalDatumOfData verticalDatum=17",
            "RestrictedArea restriction=1")
        .box(50, 0, 50.02, 0.008, "LandArea featureName{name=Long Island}", "BuiltUpArea")
        .box(50, 0.008, 50.02, 0.01, "DepthArea depthRangeMinimumValue=-1")
        .box(50, 0.01, 50.02, 0.02, "DepthArea depthRangeMinimumValue=0")
        .box(
            50,
            0.02,
            50.02,
            0.04,
            "DepthArea depthRangeMinimumValue=10",
            "SeaAreaNamedWaterArea featureName{language=eng;name=The Roads}")
        .box(50.015, 0.024, 50.018, 0.03, "RestrictedArea restriction=7")
        .line("Coastline", "", 50, 0.008, 50.02, 0.008)
        .line("DepthContour", "valueOfDepthContour=5", 50, 0.02, 50.02, 0.02)
        .line("CableSubmarine", "", 50.002, 0.008, 50.003, 0.04)
        .line(
            "SpanFixed",
            "verticalClearanceFixed{verticalClearanceValue=17.6}",
            50.018,
            0.008,
            50.018,
            0.014)
        .line("NavigationLine", "orientation{orientationValue=270}", 50.005, 0.008, 50.005, 0.04)
        .point("Sounding", "", 50.012, 0.009, -0.8, 50.012, 0.015, 3.4, 50.012, 0.035, 25.7)
        .point(
            "CardinalBuoy",
            "buoyShape=4;colour=2;colour=6;colourPattern=1;featureName{name=Ridge};"
                + "topmark{topmarkDaymarkShape=13;colour=2}",
            50.008,
            0.025)
        .point("FogSignal", "categoryOfFogSignal=7", 50.008, 0.025)
        .point(
            "LightSectored",
            "height=12;sectorCharacteristics{lightCharacteristic=2;signalGroup=(2);signalPeriod=6;"
                + "lightSector{colour=3;valueOfNominalRange=5;sectorLimit{"
                + "sectorLimitOne{sectorBearing=250}sectorLimitTwo{sectorBearing=290}}}}",
            50.009,
            0.007)
        .point("Wreck", "valueOfSounding=7.2;waterLevelEffect=3", 50.014, 0.033)
        .point("UnderwaterAwashRock", "waterLevelEffect=3", 50.016, 0.016)
        .point(
            "SeabedArea",
            "surfaceCharacteristics{natureOfSurface=4;natureOfSurfaceQualifyingTerms=1}"
                + "surfaceCharacteristics{natureOfSurface=17;natureOfSurfaceQualifyingTerms=4}",
            50.007,
            0.035);
  }
}

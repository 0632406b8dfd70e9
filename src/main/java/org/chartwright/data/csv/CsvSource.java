package org.chartwright.data.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.chartwright.ChartException;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.data.Repairs;
import org.chartwright.data.Sight;
import org.chartwright.data.Source;
import org.chartwright.geo.Position;
import org.chartwright.io.BadValueException;
import org.chartwright.io.Bytes;
import org.chartwright.io.FileFaults;
import org.chartwright.io.Place;
import org.chartwright.io.RecordLimit;
import org.chartwright.io.TextInput;
import org.chartwright.plane.Point;

/**
 * A table with one point a row. The header is the first row that names a position, and it tells the
 * separator.
 */
public record CsvSource(Path file) implements Source {
  private static final int MOST_TITLE_ROWS = 100;
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** Two numbers side by side. */
  private static final Pattern ROW = Pattern.compile("\\d\\S{0,3}[,;\\t|] ?-?\\d");

  /** The header, the line that it is on, and the format that it was found with. */
  private record Layout(Header header, int line, CSVFormat format) {}

  @Override
  public String label() {
    return file.toString();
  }

  @Override
  public void read(Sight wanted, Consumer<Feature> features, Consumer<String> warnings) {
    rows((feature, place) -> features.accept(feature), warnings);
  }

  /** Sends each row that has a position, with its place in the file. */
  public void rows(BiConsumer<Feature, Place> features, Consumer<String> warnings) {
    try (RecordLimit limit = new RecordLimit(TextInput.open(Bytes.of(file), label(), warnings));
        BufferedReader text = new BufferedReader(limit)) {
      Layout layout = layout(text);
      Repairs repairs = new Repairs();
      CSVParser rows = layout.format.parse(text);
      Place place = new Place(label(), layout.line + 1, 0);
      try {
        for (CSVRecord row : rows) {
          limit.next();
          Place start = place;
          read(row.toList(), layout.header, place, repairs)
              .ifPresent(feature -> features.accept(feature, start));
          place = new Place(label(), layout.line + (int) rows.getCurrentLineNumber() + 1, 0);
        }
      } catch (UncheckedIOException e) {
        throw new ChartException(
            place.says("a quotation mark opens here and never closes; close it"), e);
      }
      repairs.report(warnings);
    } catch (BadValueException e) {
      throw new ChartException(Place.of(file).says(e.reason()), e);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  private static Optional<Feature> read(
      List<String> row, Header header, Place place, Repairs repairs) {
    if (row.stream().allMatch(String::isBlank)
        || row.get(0).startsWith("# ")
        || row.equals(header.names())
        || row.get(0).equals("\032")) {
      return Optional.empty();
    }
    if (IntStream.range(header.names().size(), row.size())
        .anyMatch(i -> !Header.cell(row, i).isEmpty())) {
      throw new ChartException(
          place.says(
              "this row has "
                  + row.size()
                  + " cells but the header has "
                  + header.names().size()
                  + "; put quotes round a value that holds the separator, such as a decimal"
                  + " comma"));
    }
    if (row.stream()
        .anyMatch(
            cell ->
                cell.indexOf('\n') >= 0
                    && cell.lines().skip(1).anyMatch(line -> ROW.matcher(line).find()))) {
      repairs.add(
          place,
          "a cell runs over several lines that look like rows; check that its quotation mark"
              + " closes");
    }
    try {
      Optional<Position> position = header.position(row);
      if (position.isEmpty()) {
        repairs.add(place, "a row with no position is left out");
      }
      return position.map(
          at ->
              new Feature(
                  Geometry.ofPoints(List.of(new Point(at.longitude(), at.latitude()))),
                  header.attributes(row)));
    } catch (BadValueException e) {
      throw new ChartException(place.says(e.reason()), e);
    }
  }

  /** Reads up to and including the header. */
  private Layout layout(BufferedReader text) throws IOException {
    String line = text.readLine();
    for (int number = 1;
        line != null && number <= MOST_TITLE_ROWS;
        number++, line = text.readLine()) {
      List<Layout> found = new ArrayList<>();
      for (char separator : SEPARATORS) {
        CSVFormat format =
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser cells = CSVParser.parse(line, format.builder().setLenientEof(true).get())) {
          int at = number;
          cells.stream()
              .findFirst()
              .flatMap(row -> Header.of(row.toList()))
              .ifPresent(header -> found.add(new Layout(header, at, format)));
        }
      }
      if (!found.isEmpty()) {
        return Collections.max(
            found, Comparator.comparingInt(layout -> layout.header.names().size()));
      }
    }
    throw new ChartException(
        new Place(label(), 1, 0)
            .says(
                "no row names the columns of the position; add a header such as name,lat,lon, with"
                    + " commas, semicolons or tabs between"));
  }
}

package org.chartwright.data.enc;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.chartwright.ChartException;
import org.chartwright.io.Archives;
import org.chartwright.io.Bytes;
import org.chartwright.io.FileFaults;
import org.chartwright.io.Place;

/** The cells, updates and catalogues in a folder, in an archive, or beside one cell. */
final class EncFiles {
  private static final int LARGEST_FILE = 64 << 20;
  private static final int MOST_FILES = 200_000;
  private static final Pattern NAME =
      Pattern.compile("(?s)(?:.*[/\\\\])?+(?!\\._)([^/\\\\]+)\\.(\\d{3})");

  /**
   * One file.
   *
   * @param cell its name in capitals, without the extension
   * @param number its extension: 0 for a base cell
   */
  record Entry(String label, String cell, int number, Supplier<byte[]> content) {
    boolean isCatalogue() {
      return cell.equals("CATALOG");
    }
  }

  private EncFiles() {}

  static boolean isCellName(String name) {
    return NAME.matcher(name).matches();
  }

  static Optional<Entry> entry(String label, Supplier<byte[]> content) {
    return Optional.of(NAME.matcher(label))
        .filter(Matcher::matches)
        .map(
            name ->
                new Entry(
                    label,
                    name.group(1).toUpperCase(Locale.ROOT),
                    Integer.parseInt(name.group(2)),
                    content));
  }

  /** In the order of their paths. Throws {@link ChartException}. */
  static List<Entry> list(Path source) {
    try {
      Optional<Entry> named = Files.isDirectory(source) ? Optional.empty() : onDisk(source);
      if (named.isEmpty() && !Files.isDirectory(source)) {
        return inArchive(source);
      }
      boolean one = named.isPresent() && !named.get().isCatalogue();
      try (Stream<Path> files =
          Files.walk(
              named.isPresent() ? source.resolveSibling("") : source,
              one ? 1 : 8,
              FileVisitOption.FOLLOW_LINKS)) {
        return files
            .limit(MOST_FILES)
            .filter(Files::isRegularFile)
            .sorted()
            .flatMap(file -> onDisk(file).stream())
            .filter(entry -> !one || entry.cell.equals(named.get().cell))
            .toList();
      }
    } catch (ZipException e) {
      throw new ChartException(
          Place.of(source).says("this archive is damaged or cut short; copy it again"), e);
    } catch (IOException e) {
      throw FileFaults.reading(source, e);
    } catch (UncheckedIOException e) {
      throw FileFaults.reading(source, new IOException(e.getMessage(), e));
    }
  }

  private static Optional<Entry> onDisk(Path file) {
    return entry(file.toString(), () -> whole(Bytes.of(file), file.toString()));
  }

  private static List<Entry> inArchive(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.stream()
          .limit(MOST_FILES)
          .map(ZipEntry::getName)
          .sorted()
          .flatMap(name -> entry(archive + "/" + name, () -> unpacked(archive, name)).stream())
          .toList();
    }
  }

  private static byte[] unpacked(Path archive, String name) {
    try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
      return whole(
          Archives.entry(zip, zip.getEntry(name), archive.toString()), archive + "/" + name);
    } catch (IOException e) {
      throw FileFaults.reading(archive, e);
    }
  }

  private static byte[] whole(Bytes bytes, String label) {
    try (InputStream in = bytes.open()) {
      byte[] content = in.readNBytes(LARGEST_FILE);
      if (in.read() >= 0) {
        throw new ChartException(
            Place.of(label)
                .says("this is larger than 64 MB, and a cell has 5; check that it is one"));
      }
      return content;

    } catch (IOException e) {
      throw new ChartException(Place.of(label).says("cannot be read: " + e.getMessage()), e);
    }
  }
}

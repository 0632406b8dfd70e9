package org.chartwright.data.enc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.chartwright.ChartException;
import org.chartwright.data.AreaOfInterest;
import org.chartwright.data.Feature;
import org.chartwright.data.Source;
import org.chartwright.io.Place;
import org.chartwright.plane.Box;

/**
 * ENC cells with their updates: one cell, a folder, or a zip archive. As a plain source it gives
 * every feature of every cell, with its object class as the attribute "class". Safe for several
 * threads.
 */
public final class ExchangeSet implements Source {
  private final Path path;
  private final AsOf state;

  /** The cells that a panel has wanted, since an inset will want them again. */
  private final Map<String, Cell> kept = new ConcurrentHashMap<>();

  public ExchangeSet(Path path) {
    this(path, AsOf.LATEST);
  }

  private ExchangeSet(Path path, AsOf state) {
    this.path = path;
    this.state = state;
  }

  /** The same cells in another state. */
  public ExchangeSet asOf(AsOf other) {
    return other.equals(state) ? this : new ExchangeSet(path, other);
  }

  public AsOf state() {
    return state;
  }

  /** Whether a path is a cell, or a folder or an archive that holds one. */
  public static boolean holdsCells(Path path) {
    try {
      boolean container = Files.isDirectory(path) || path.toString().matches("(?is).*\\.zip");
      return container ? !EncFiles.list(path).isEmpty() : EncFiles.isCellName(path.toString());
    } catch (ChartException e) {
      return false;
    }
  }

  @Override
  public String label() {
    return path.toString();
  }

  @Override
  public void read(AreaOfInterest wanted, Consumer<Feature> features, Consumer<String> warnings) {
    each(
        wanted,
        cell -> cell.objects().forEach(object -> features.accept(object.feature())),
        warnings);
  }

  /** The cells that reach into what is wanted, by name. Throws {@link ChartException}. */
  public List<Cell> cells(Predicate<Box> wanted, Consumer<String> warnings) {
    List<Cell> cells = new ArrayList<>();
    each(
        wanted,
        cell -> {
          Box bounds = cell.bounds();
          if (!bounds.isEmpty() && wanted.test(bounds)) {
            kept.put(cell.edition().cell(), cell);
            cells.add(cell);
          }
        },
        warnings);
    return cells;
  }

  /**
   * Sends the cells one by one, passing over any that the catalogue puts outside what is wanted.
   * Throws {@link ChartException}.
   */
  public void each(Predicate<Box> wanted, Consumer<Cell> cells, Consumer<String> warnings) {
    List<EncFiles.Entry> files = EncFiles.list(path);
    SetCatalogue catalogue = SetCatalogue.read(files);
    files.stream()
        .filter(file -> !file.isCatalogue())
        .collect(Collectors.groupingBy(EncFiles.Entry::cell, TreeMap::new, Collectors.toList()))
        .forEach(
            (name, own) -> {
              if (Optional.ofNullable(catalogue.bounds().get(name))
                  .map(wanted::test)
                  .orElse(true)) {
                Cell cell =
                    Objects.requireNonNullElseGet(
                        kept.get(name),
                        () ->
                            load(name, own, catalogue.lastUpdates().getOrDefault(name, 0), state));
                if (!state.holds(cell.edition())) {
                  warnings.accept(
                      Place.of(path)
                          .warns(
                              "cell "
                                  + name
                                  + " was issued with update "
                                  + cell.edition().update()
                                  + " in it, on "
                                  + cell.edition().issued()
                                  + ", and cannot be taken back before that; use an older"
                                  + " edition"));
                }
                if (cell.edition().number() == 0) {
                  warnings.accept(
                      Place.of(path)
                          .warns(
                              "cell "
                                  + name
                                  + " is cancelled by its last update and is left out; fetch the"
                                  + " cells that replace it"));
                } else {
                  cells.accept(cell);
                }
              }
            });
  }

  private static Cell load(String name, List<EncFiles.Entry> files, int lastListed, AsOf state) {
    Map<Integer, EncFiles.Entry> byNumber = new HashMap<>();
    for (EncFiles.Entry file : files) {
      EncFiles.Entry other = byNumber.putIfAbsent(file.number(), file);
      if (other != null && !Arrays.equals(other.content().get(), file.content().get())) {
        throw new ChartException(
            Place.of(file.label())
                .says("this differs from " + other.label() + "; keep one edition of the cell"));
      }
    }
    IntFunction<EncFiles.Entry> numbered =
        number ->
            Optional.ofNullable(byNumber.get(number))
                .orElseThrow(
                    () ->
                        new ChartException(
                            Place.of(files.get(files.size() - 1).label())
                                .says(
                                    String.format(
                                            Locale.ROOT, "%s.%03d is missing, and ", name, number)
                                        + (number == 0
                                            ? "updates need their base cell"
                                            : "updates must be applied in order")
                                        + "; fetch it, or the whole cell again")));
    CellRecords records = new CellRecords(name);
    EncFiles.Entry base = numbered.apply(0);
    records.read(base.content().get(), base.label());
    // A reissued base already holds its earlier updates.
    int last = Math.min(state.update(), Math.max(lastListed, Collections.max(byNumber.keySet())));
    for (int number = records.edition().update() + 1;
        number <= last && records.edition().number() > 0;
        number++) {
      EncFiles.Entry update = numbered.apply(number);
      records.read(update.content().get(), update.label());
      if (!state.holds(records.edition())) {
        // Only the update itself tells its date.
        return load(name, files, lastListed, new AsOf(number - 1, Optional.empty()));
      }
    }
    Cell cell = Topology.build(records, base.label());
    return new Cell(cell.edition(), cell.objects(), wanted -> EncFiles.text(files, wanted));
  }
}

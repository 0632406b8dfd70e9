package org.chartwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chartwright.ChartException;

/**
 * Does a job for each of many specs, on all cores, going on past any that fails. Messages come in
 * the order of the specs.
 */
final class Batch {
  /** The heap that a large sheet needs. */
  private static final long HEAP_A_JOB = 200L << 20;

  /** What to do for one spec. */
  interface Job {
    void run(Path spec, Consumer<String> warnings);
  }

  private Batch() {}

  /** Gives the exit status. */
  static int run(Main main, List<Path> specs, Job job, Consumer<Path> done) {
    Runtime runtime = Runtime.getRuntime();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            (int)
                Math.max(
                    1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_A_JOB)));
    try {
      List<List<String>> messages =
          specs.stream().<List<String>>map(spec -> new ArrayList<>()).toList();
      List<Future<?>> results =
          IntStream.range(0, specs.size())
              .<Future<?>>mapToObj(
                  i -> pool.submit(() -> job.run(specs.get(i), messages.get(i)::add)))
              .toList();
      int status = 0;
      for (int i = 0; i < specs.size(); i++) {
        main.progress(
            specs.size() > 1 ? "[" + (i + 1) + "/" + specs.size() + "] " + specs.get(i) : "");
        Optional<Throwable> fault = outcome(results.get(i));
        main.progress("");
        messages.get(i).forEach(main::tell);
        if (fault.isPresent()) {
          status = main.failed(fault.get(), specs.get(i).toString());
        } else {
          done.accept(specs.get(i));
        }
      }
      return status;
    } finally {
      pool.shutdownNow();
    }
  }

  private static Optional<Throwable> outcome(Future<?> result) {
    try {
      result.get();
      return Optional.empty();
    } catch (ExecutionException e) {
      return Optional.of(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ChartException("chartwright: interrupted", e);
    }
  }
}

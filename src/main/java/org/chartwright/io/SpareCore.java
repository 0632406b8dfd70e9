package org.chartwright.io;

import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;

/** Work that depends on nothing still to come, and so can go on beside the rest. */
public final class SpareCore {
  private SpareCore() {}

  /**
   * Whoever asks for the result waits for it, does the work if no core was free, and meets any
   * fault.
   */
  public static <T> Supplier<T> start(Supplier<T> work) {
    Callable<T> task = work::get;
    return ForkJoinTask.adapt(task).fork()::join;
  }
}

package org.arrears.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Shares the work on a large trade among the threads of the run that this thread is in. */
public final class ParallelMap {
  private static final int MANY = 16;

  private ParallelMap() {}

  /** The job's result for each number below {@code count}, in order. */
  public static <T> List<T> map(int count, IntFunction<T> job) {
    return map(count, MANY, job);
  }

  /** The same for jobs that are each worth a thread. */
  public static <T> List<T> mapLarge(int count, IntFunction<T> job) {
    return map(count, 2, job);
  }

  private static <T> List<T> map(int count, int fewest, IntFunction<T> job) {
    ForkJoinPool pool = ForkJoinTask.getPool();
    if (count >= fewest && pool != null && pool.getParallelism() > 1) {
      return IntStream.range(0, count).parallel().mapToObj(job).toList();
    }
    List<T> results = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      results.add(job.apply(i));
    }
    return results;
  }
}

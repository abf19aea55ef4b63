package org.arrears.internal.estimation;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.arrears.simulation.Block;
import org.arrears.simulation.Experiment;

/** The threads of one run. They take whole cases while any are left, and then share blocks. */
public final class Workers implements Block.Runner, AutoCloseable {
  private final ForkJoinPool pool;
  private volatile boolean stopped;

  /** Starts at most {@code threads} threads. */
  public Workers(int threads) {
    pool =
        new ForkJoinPool(
            threads,
            ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            null,
            false,
            0,
            threads,
            1,
            full -> true,
            1,
            TimeUnit.MINUTES);
  }

  /**
   * Runs {@code job} for each number below {@code count}, and rethrows the first failure.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public void forEach(int count, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger left = new AtomicInteger(pool.getParallelism());
    AtomicReference<Throwable> failure = new AtomicReference<>();
    CountDownLatch done = new CountDownLatch(1);
    for (int i = 0; i < pool.getParallelism(); i++) {
      pool.execute(
          () -> {
            try {
              for (int index = next.getAndIncrement();
                  index < count && !stopped;
                  index = next.getAndIncrement()) {
                job.accept(index);
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
              stopped = true;
            } finally {
              if (left.decrementAndGet() == 0) {
                done.countDown();
              }
            }
          });
    }
    try {
      done.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  @Override
  public List<Block.Tally> run(Experiment experiment, List<Block> blocks) {
    Block.Tally[] tallies = new Block.Tally[blocks.size()];
    split(experiment, blocks, tallies, 0, tallies.length);
    return List.of(tallies);
  }

  private void split(
      Experiment experiment, List<Block> blocks, Block.Tally[] tallies, int from, int to) {
    if (to - from == 1 || pool.getParallelism() == 1) {
      for (int i = from; i < to; i++) {
        if (stopped) {
          throw new CancellationException("the run was stopped");
        }
        tallies[i] = experiment.run(blocks.get(i));
      }
      return;
    }
    int middle = (from + to) >>> 1;
    ForkJoinTask.invokeAll(
        ForkJoinTask.adapt(() -> split(experiment, blocks, tallies, from, middle)),
        ForkJoinTask.adapt(() -> split(experiment, blocks, tallies, middle, to)));
  }

  /** Stops the threads, and waits for each to finish its block. */
  @Override
  public void close() {
    stopped = true;
    pool.shutdown();
    boolean interrupted = Thread.interrupted();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

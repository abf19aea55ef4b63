package org.arrears.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Slice;
import org.arrears.internal.results.RunRecord;
import org.arrears.internal.run.LocalMachine;
import org.arrears.internal.run.Machines;
import org.arrears.internal.run.Part;
import org.arrears.simulation.Block;

/** Spreads a run by case, and then the huge cases that are left by ranges of blocks. */
public final class SparkMachines implements Machines {
  private static final int TASKS_PER_CORE = 4;
  private static final int MOST_CASES_IN_TASK = 1000;
  private static final int MOST_JOBS_AT_ONCE = 64;

  private final Cluster cluster = new Cluster();

  @Override
  public void close() {
    cluster.close();
  }

  @Override
  public int threads(int requested) {
    return cluster.cores();
  }

  @Override
  public String kernel() {
    return cluster
            .map(List.of(""), String.class, nothing -> new LocalMachine().kernel(), String.class)
            .get(0)
        + ", on Spark";
  }

  @Override
  public void process(List<Part> parts, Consumer<Part.Summary> listener) {
    cluster.run(
        parts,
        Part.class,
        Part::process,
        Part.Summary.class,
        (number, summary) -> listener.accept(summary));
  }

  @Override
  public void simulate(RunRecord run, Batch book, Listener listener) {
    List<Batch.Entry> entries = book.entries();
    int tasks =
        Math.min(
            entries.size(),
            Math.max(TASKS_PER_CORE * cluster.cores(), entries.size() / MOST_CASES_IN_TASK));
    // Cases are dealt round, since neighbours tend to cost alike.
    List<CaseTask> hands = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      List<Batch.Entry> hand =
          IntStream.iterate(task, i -> i < entries.size(), i -> i + tasks)
              .mapToObj(entries::get)
              .toList();
      hands.add(new CaseTask(run, Slice.of(hand, book.market())));
    }
    Map<Integer, List<List<Block.Tally>>> huge = new TreeMap<>();
    cluster.run(
        hands,
        CaseTask.class,
        CaseTask::simulate,
        CaseTask.Output.class,
        (task, output) -> {
          int position = task;
          for (CaseTask.Ending ending : output.endings()) {
            if (ending.record() != null) {
              listener.finished(position, ending.record());
            } else if (ending.fault() != null) {
              listener.rejected(position, ending.fault());
            } else {
              huge.put(position, ending.waves());
            }
            position += tasks;
          }
        });
    if (!huge.isEmpty()) {
      spreadByBlocks(run, book, huge, listener);
    }
  }

  /** The engine's stopping rule runs here, and is fed the known tallies before any new ones. */
  private void spreadByBlocks(
      RunRecord run, Batch book, Map<Integer, List<List<Block.Tally>>> huge, Listener listener) {
    List<Integer> positions = List.copyOf(huge.keySet());
    List<List<List<Block.Tally>>> known = List.copyOf(huge.values());
    List<Batch.Entry> entries = positions.stream().map(book.entries()::get).toList();
    run.validator()
        .withThreads(Math.min(entries.size(), MOST_JOBS_AT_ONCE))
        .validate(
            entries.stream().map(Batch.Entry::subject).toList(),
            listener.of(book, positions::get),
            (number, local) -> {
              Iterator<List<Block.Tally>> waves = known.get(number).iterator();
              Slice slice = Slice.of(List.of(entries.get(number)), book.market());
              return (experiment, blocks) ->
                  waves.hasNext() ? waves.next() : tallies(run, slice, blocks);
            });
  }

  private List<Block.Tally> tallies(RunRecord run, Slice slice, List<Block> blocks) {
    int count = Math.min(blocks.size(), cluster.cores());
    List<BlockTask> ranges =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new BlockTask(
                        run,
                        slice,
                        blocks.subList(i * blocks.size() / count, (i + 1) * blocks.size() / count)))
            .toList();
    return cluster
        .map(ranges, BlockTask.class, BlockTask::simulate, BlockTask.Output.class)
        .stream()
        .flatMap(output -> output.tallies().stream())
        .toList();
  }
}

package org.arrears.spark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Slice;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.RunRecord;
import org.arrears.model.InvalidInputException;
import org.arrears.simulation.Block;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Validator;
import org.jspecify.annotations.Nullable;

/**
 * Some cases for one executor core. A case that proves huge is handed back with the tallies that it
 * has so far, so that the whole cluster can share the rest of its blocks.
 */
record CaseTask(RunRecord run, Slice slice) {
  /** Below this, a job's overhead would outweigh the gain. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  /** Where more than these are huge, there are enough huge cases to spread by case. */
  private static final int MOST_HANDED_BACK = 2;

  /** One case's record, or else its fault, or else the tallies of its first waves of blocks. */
  record Ending(
      @Nullable CaseRecord record, @Nullable String fault, List<List<Block.Tally>> waves) {}

  /** The endings, in the order of the cases. */
  record Output(List<Ending> endings) {}

  private static final class Huge extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Output simulate() {
    Validator validator = run.validator();
    Batch book = slice.open(subject -> {});
    if (book.entries().size() != slice.cases().size()) {
      throw new IllegalStateException("an executor could not build " + book.findings().errors());
    }
    List<Ending> endings = new ArrayList<>();
    int handedBack = 0;
    for (Batch.Entry entry : book.entries()) {
      Ending ending = simulate(validator, entry, handedBack < MOST_HANDED_BACK);
      handedBack += ending.waves().isEmpty() ? 0 : 1;
      endings.add(ending);
    }
    return new Output(endings);
  }

  private static Ending simulate(Validator validator, Batch.Entry entry, boolean mayHandBack) {
    long start = System.nanoTime();
    List<List<Block.Tally>> waves = new ArrayList<>();
    try {
      CaseResult result =
          validator.validate(
              entry.subject(),
              (experiment, blocks) -> {
                if (mayHandBack
                    && !waves.isEmpty()
                    && System.nanoTime() - start > PATIENCE.toNanos()) {
                  throw new Huge();
                }
                List<Block.Tally> tallies = blocks.stream().map(experiment::run).toList();
                if (mayHandBack) {
                  waves.add(tallies);
                }
                return tallies;
              });
      return new Ending(CaseRecord.of(result, entry), null, List.of());
    } catch (Huge e) {
      return new Ending(null, null, waves);
    } catch (InvalidInputException e) {
      return new Ending(null, String.valueOf(e.getMessage()), List.of());
    }
  }
}

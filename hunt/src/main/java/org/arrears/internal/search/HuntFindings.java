package org.arrears.internal.search;

import java.util.List;
import java.util.Set;
import org.arrears.hunt.Finding;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.results.Outcome;

/**
 * All that a hunt found.
 *
 * @param notes what a reader should know of the search
 * @param files the paths of its inputs
 */
public record HuntFindings(
    List<Catch> catches,
    List<Trial> trials,
    List<String> notes,
    long seed,
    double confidence,
    Set<String> files) {
  /**
   * A finding, with its case.
   *
   * @param worstBp the largest error among the points tried in its region, against the guide; NaN
   *     for none
   */
  public record Catch(Finding finding, SearchSpace area, Batch.Entry entry, double worstBp) {}

  /** A hunt that could judge no point has not passed. */
  public Outcome outcome() {
    return !catches.isEmpty()
        ? Outcome.FAILED
        : trials.stream().anyMatch(trial -> trial.fault() != null)
                || trials.stream().noneMatch(Trial::sharp)
            ? Outcome.INCONCLUSIVE
            : Outcome.PASSED;
  }
}

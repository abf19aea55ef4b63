package org.arrears.validation;

import org.arrears.model.InvalidInputException;

/** Hears of each case as it ends. Calls come from the run's threads, one at a time. */
@FunctionalInterface
public interface Progress {
  /** The case at {@code position} in the list has its verdicts. */
  void finished(int position, CaseResult result);

  /** The case at {@code position} cannot be simulated. By default this ends the run. */
  default void rejected(int position, InvalidInputException cause) {
    throw cause;
  }
}

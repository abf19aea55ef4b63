package org.arrears.internal.results;

/** How a run ended, and the exit status that says so. */
public enum Outcome {
  /** Every check is as expected. */
  PASSED(0),
  /** A check failed. */
  FAILED(1),
  /** The input or the usage was bad. */
  BAD_INPUT(2),
  /** Nothing failed, but something is undecided. */
  INCONCLUSIVE(3),
  /** The run itself broke. */
  BROKEN(4);

  private final int exitStatus;

  Outcome(int exitStatus) {
    this.exitStatus = exitStatus;
  }

  /** The process's exit status. */
  public int exitStatus() {
    return exitStatus;
  }

  /** The word that opens a report. */
  public String label() {
    return name().replace('_', ' ');
  }
}

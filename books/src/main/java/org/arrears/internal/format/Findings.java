package org.arrears.internal.format;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Everything that reading found to say. Each message is kept once. */
public final class Findings {
  private final Set<String> errors = new LinkedHashSet<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private boolean fileBroken;
  private int faults;

  /** How many faults have been recorded, with each repeat counted. */
  public int faults() {
    return faults;
  }

  /** The faults, each with its file, place and cause. */
  public List<String> errors() {
    return List.copyOf(errors);
  }

  /** Notices and warnings, which do not stop a run. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Whether a fault lies in a whole file, so that its rows cannot be told good from bad. */
  public boolean fileBroken() {
    return fileBroken;
  }

  public void fileError(Object place, String cause) {
    fileBroken = true;
    faults++;
    errors.add(place + ": " + cause);
  }

  /** Marks the faults so far as ones that --keep-going cannot pass over. */
  public void breakRun() {
    fileBroken = true;
  }

  public void rowError(String place, String cause) {
    faults++;
    errors.add(place + ": " + cause);
  }

  public void notice(Object place, String text) {
    notices.add("notice: " + place + ": " + text);
  }

  public void warning(String place, String text) {
    notices.add("warning: " + place + ": " + text);
  }
}

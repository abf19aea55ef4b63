package org.arrears.input;

import java.util.List;
import java.util.Map;
import org.arrears.model.Curve;
import org.arrears.results.Origin;
import org.arrears.validation.Case;

/**
 * The cases of a run, and all that reading them found.
 *
 * @param files the SHA-256 of each file that was read
 */
public record Book(
    List<Entry> entries,
    Map<String, List<Curve.Pillar>> curves,
    Map<String, String> files,
    Findings findings) {
  /** A case and where it came from. */
  public record Entry(Case subject, Origin origin) {
    /** A fault that shows only later, worded like those found in reading. */
    public String fault(String cause) {
      return place(origin.source(), subject.id()) + ": " + cause;
    }
  }

  static String place(String source, String id) {
    return source + " (id " + id + ")";
  }
}

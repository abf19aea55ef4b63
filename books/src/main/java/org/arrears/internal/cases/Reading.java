package org.arrears.internal.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arrears.internal.spelling.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about how to read a run's files.
 *
 * @param dialect the parts of every file's dialect that are settled
 * @param overrides values by key, which win over the files'
 * @param scenarios null for none
 */
public record Reading(
    Dialect dialect,
    Columns columns,
    Claims claims,
    List<Path> models,
    @Nullable Path scenarios,
    Map<String, String> overrides) {
  /** With nothing said, for a run that judges claims. */
  public static final Reading PLAIN =
      new Reading(new Dialect(null, null), Columns.NONE, Claims.JUDGED, List.of(), null, Map.of());

  /** What a command does with claims. */
  public enum Claims {
    /** It has no use for them. */
    UNUSED,
    /** It judges those that there are, so prices that it would miss are a fault. */
    JUDGED,
    /** Every case must have one. */
    REQUIRED
  }
}

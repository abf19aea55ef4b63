package org.arrears.results;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a case came from.
 *
 * @param source its file and row
 * @param inputs its keys, in clean spelling
 * @param extra the columns that Arrears does not know, as they were written
 * @param sweep the grid that it belongs to, if any
 */
public record Origin(
    String source, Map<String, Object> inputs, Map<String, String> extra, @Nullable Sweep sweep) {
  /** A grid's name, and the keys that vary over it. */
  public record Sweep(String name, List<String> keys) {}
}

package org.arrears.internal.keys;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a case came from.
 *
 * @param source its file and row
 * @param inputs its keys, in clean spelling
 * @param legs the keys of each row after the first, for a trade of several
 * @param extra the columns that Arrears does not know, as they were written
 * @param sweep the grid that it belongs to, if any
 */
public record Origin(
    String source,
    Map<String, Object> inputs,
    List<Map<String, Object>> legs,
    Map<String, String> extra,
    @Nullable Sweep sweep) {
  /** A grid's name, and the keys that vary over it. */
  public record Sweep(String name, List<String> keys) {}

  /** The keys of each of its rows. */
  public List<Map<String, Object>> rows() {
    return legs.isEmpty()
        ? List.of(inputs)
        : Stream.concat(Stream.of(inputs), legs.stream()).toList();
  }

  /** How a message names a case. */
  public static String place(String source, String id) {
    return source + " (id " + id + ")";
  }
}

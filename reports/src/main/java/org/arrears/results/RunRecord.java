package org.arrears.results;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is needed to repeat a run.
 *
 * @param paths the fixed count for each case, or null if the stopping rule chose
 * @param size the number of cases that share the confidence
 * @param files the SHA-256 of each input file, by path
 */
public record RunRecord(
    long seed,
    double confidence,
    String sampler,
    String version,
    @Nullable Long paths,
    long maxPaths,
    long size,
    int threads,
    String jvm,
    String kernel,
    String started,
    double seconds,
    Map<String, String> files) {
  /** Checks that no part is missing. */
  public RunRecord {
    Objects.requireNonNull(sampler, "sampler is missing");
    files = new TreeMap<>(Objects.requireNonNull(files, "files is missing"));
  }

  /** The same run, having taken this long. */
  public RunRecord lasting(double elapsed) {
    return new RunRecord(
        seed,
        confidence,
        sampler,
        version,
        paths,
        maxPaths,
        size,
        threads,
        jvm,
        kernel,
        started,
        elapsed,
        files);
  }
}

package org.arrears.internal.results;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.arrears.model.InvalidInputException;
import org.arrears.simulation.Sampler;
import org.arrears.validation.Validator;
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

  /** The record of a run of some cases that starts now. */
  public static RunRecord of(
      Validator validator, long cases, int threads, String kernel, Map<String, String> files) {
    return new RunRecord(
        validator.seed(),
        validator.confidence(),
        validator.sampler().name().toLowerCase(Locale.ROOT),
        Release.version(),
        validator.hasFixedPaths() ? validator.paths() : null,
        validator.paths(),
        Math.max(cases, validator.runSize()),
        threads,
        Release.jvm(),
        kernel,
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        0,
        files);
  }

  /**
   * The validator that gives this run's numbers, for all its cases or any share of them.
   *
   * @throws InvalidInputException if a setting is out of range
   */
  public Validator validator() {
    Validator validator =
        Validator.defaults()
            .withSeed(seed)
            .withConfidence(confidence)
            .withRunSize(size)
            .withSampler(
                Arrays.stream(Sampler.values())
                    .filter(known -> known.name().equalsIgnoreCase(sampler))
                    .findFirst()
                    .orElseThrow(
                        () -> new InvalidInputException("sampler", "is not known: " + sampler)));
    return paths == null ? validator.withMaxPaths(maxPaths) : validator.withPaths(paths);
  }

  /** The same run, having taken this long. */
  public RunRecord lasting(double elapsed) {
    return with(size, elapsed);
  }

  /** The same run, with this many cases to share the confidence. */
  public RunRecord sized(long cases) {
    return with(cases, seconds);
  }

  private RunRecord with(long cases, double elapsed) {
    return new RunRecord(
        seed,
        confidence,
        sampler,
        version,
        paths,
        maxPaths,
        cases,
        threads,
        jvm,
        kernel,
        started,
        elapsed,
        files);
  }
}

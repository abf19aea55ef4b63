package org.arrears.cli;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.arrears.input.Book;
import org.arrears.model.InvalidInputException;
import org.arrears.results.RunRecord;
import org.arrears.simulation.Sampler;
import org.arrears.validation.Validator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to simulate. */
final class RunOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Picks the random numbers. Default: ${DEFAULT-VALUE}.")
  long seed = Validator.DEFAULT_SEED;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all cores. The numbers do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--sampler",
      paramLabel = "sobol|antithetic|pseudo",
      description = "Default: sobol.")
  Sampler sampler = Sampler.SOBOL;

  @Option(
      names = "--paths",
      paramLabel = "N",
      description = "A fixed number of paths for each case.")
  @Nullable Long paths;

  @Option(
      names = "--max-paths",
      paramLabel = "N",
      description = "Where sampling gives up on a case. Default: 2^30.")
  @Nullable Long maxPaths;

  @Option(
      names = "--confidence",
      paramLabel = "X",
      description = "That all the run's intervals hold together. Default: ${DEFAULT-VALUE}.")
  double confidence = Validator.DEFAULT_CONFIDENCE;

  /** The options of an earlier run, on this machine's cores. */
  static RunOptions of(RunRecord run) {
    RunOptions options = new RunOptions();
    options.seed = run.seed();
    options.sampler =
        Arrays.stream(Sampler.values())
            .filter(s -> s.name().equalsIgnoreCase(run.sampler()))
            .findFirst()
            .orElseThrow(
                () -> new Refusal("the results name an unknown sampler, " + run.sampler()));
    options.paths = run.paths();
    options.maxPaths = run.paths() == null ? run.maxPaths() : null;
    options.confidence = run.confidence();
    return options;
  }

  Validator validator() {
    if (paths != null && maxPaths != null) {
      throw new Refusal("--paths and --max-paths cannot be used together");
    }
    try {
      Validator validator =
          Validator.defaults()
              .withSeed(seed)
              .withThreads(threads)
              .withSampler(sampler)
              .withConfidence(confidence);
      return paths == null ? validator.withMaxPaths(limit()) : validator.withPaths(paths);
    } catch (InvalidInputException e) {
      throw new Refusal("--" + e.getMessage());
    }
  }

  RunRecord describe(Book book) {
    return new RunRecord(
        seed,
        confidence,
        sampler.name().toLowerCase(Locale.ROOT),
        Release.version(),
        paths,
        limit(),
        book.entries().size(),
        threads,
        Release.jvm(),
        Release.kernel(),
        java.time.Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        0,
        book.files());
  }

  private long limit() {
    return paths != null
        ? paths
        : Objects.requireNonNullElse(maxPaths, Validator.DEFAULT_MAX_PATHS);
  }
}

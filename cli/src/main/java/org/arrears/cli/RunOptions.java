package org.arrears.cli;

import java.util.Objects;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.results.RunRecord;
import org.arrears.internal.run.Machines;
import org.arrears.model.InvalidInputException;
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
      paramLabel = "lattice|sobol|antithetic|pseudo",
      description = "Default: lattice, which gives way to sobol where it does not apply.")
  Sampler sampler = Sampler.LATTICE;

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

  /** Refuses flags that are out of range, before any file is read. */
  void check() {
    if (paths != null && maxPaths != null) {
      throw new Refusal("--paths and --max-paths cannot be used together");
    }
    try {
      validator().withThreads(threads);
    } catch (InvalidInputException e) {
      throw new Refusal("--" + e.getMessage());
    }
  }

  RunRecord describe(Batch book, Machines machines) {
    String kernel = machines.kernel();
    return RunRecord.of(validator(), book.size(), machines.threads(threads), kernel, book.files());
  }

  Validator validator() {
    Validator validator =
        Validator.defaults().withSeed(seed).withConfidence(confidence).withSampler(sampler);
    return paths != null
        ? validator.withPaths(paths)
        : validator.withMaxPaths(Objects.requireNonNullElse(maxPaths, Validator.DEFAULT_MAX_PATHS));
  }
}

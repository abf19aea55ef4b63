package org.arrears.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arrears.simulation.Sampler;
import org.arrears.validation.Validator;

/** One job in a JVM of its own, started with no flags. */
public final class SingleRun {
  private SingleRun() {}

  /**
   * Takes {@code scalar} or {@code library}, a workload and the paths. The library warms up first.
   */
  public static void main(String[] args) {
    Workload workload = Workload.named(args[1]);
    long paths = Long.parseLong(args[2]);
    Validator validator =
        Validator.defaults().withSampler(Sampler.PSEUDO).withThreads(1).withPaths(paths);
    Timing timing =
        args[0].equals("scalar")
            ? new ScalarLoop(workload).run(paths)
            : Timing.medians(5, List.of(() -> workload.run(validator))).get(0);
    System.out.println(timing.estimate() + " " + timing.standardError() + " " + timing.seconds());
  }

  static List<String> command(String job, String workload, long paths) {
    return Stream.concat(
            java(SingleRun.class).stream(), Stream.of(job, workload, Long.toString(paths)))
        .toList();
  }

  /** The command that runs a class in a JVM of its own. */
  static List<String> java(Class<?> main) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        System.getProperty("java.class.path"),
        main.getName());
  }
}

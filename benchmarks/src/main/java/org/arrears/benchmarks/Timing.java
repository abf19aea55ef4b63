package org.arrears.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** One timed estimate. */
record Timing(double estimate, double standardError, double seconds, long paths) {
  /**
   * Runs the jobs in turn, several times over, and gives each one's median, so that all meet the
   * same noise.
   */
  static List<Timing> medians(int rounds, List<Supplier<Timing>> jobs) {
    List<List<Timing>> runs = jobs.stream().<List<Timing>>map(job -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < jobs.size(); i++) {
        runs.get(i).add(jobs.get(i).get());
      }
    }
    return runs.stream()
        .map(
            list ->
                list.stream()
                    .sorted(Comparator.comparingDouble(Timing::seconds))
                    .toList()
                    .get(rounds / 2))
        .toList();
  }

  /** Runs a program whose last line of output is its estimate, standard error and seconds. */
  static Timing reportedBy(List<String> command, long paths) {
    List<String> lines = output(command).lines().toList();
    double[] numbers =
        Arrays.stream(lines.get(lines.size() - 1).split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Timing(numbers[0], numbers[1], numbers[2], paths);
  }

  /** Times a whole process, which must exit with 0 or the given status. */
  static Timing ofProcess(List<String> command, long paths, int status) {
    long start = System.nanoTime();
    output(command, status);
    return new Timing(Double.NaN, Double.NaN, (System.nanoTime() - start) / 1e9, paths);
  }

  static String output(List<String> command) {
    return output(command, 0);
  }

  private static String output(List<String> command, int status) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0 && process.exitValue() != status) {
        throw new IOException(command.get(0) + " failed: " + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  double secondsPerPath() {
    return seconds / paths;
  }
}

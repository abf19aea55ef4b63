package org.arrears.spark;

import java.util.Arrays;
import java.util.stream.Stream;
import org.arrears.cli.Arrears;

/**
 * The main class of the jar for spark-submit. It takes the arguments of {@code arrears validate}.
 */
public final class SparkValidate {
  private static final String COMMAND = "validate";

  private SparkValidate() {}

  /** Validates, and exits with the status. The word {@code validate} may be left out. */
  public static void main(String[] args) {
    Stream<String> rest =
        Arrays.stream(args).skip(args.length > 0 && args[0].equals(COMMAND) ? 1 : 0);
    int status;
    try (Cluster cluster = new Cluster()) {
      status =
          Arrears.run(
              new SparkMachines(cluster),
              Stream.concat(Stream.of(COMMAND), rest).toArray(String[]::new));
    }
    System.exit(status);
  }
}

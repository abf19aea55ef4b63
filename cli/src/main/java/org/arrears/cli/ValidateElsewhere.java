package org.arrears.cli;

import java.util.Arrays;
import java.util.stream.Stream;
import org.arrears.internal.run.Machines;

/**
 * The main class of a jar that brings {@link Machines} of its own as a service, as the Spark jar
 * does. It takes the arguments of {@code arrears validate}.
 */
public final class ValidateElsewhere {
  private static final String COMMAND = "validate";

  private ValidateElsewhere() {}

  /** Validates, and exits with the status. The word {@code validate} may be left out. */
  public static void main(String[] args) {
    Stream<String> rest =
        Arrays.stream(args).skip(args.length > 0 && args[0].equals(COMMAND) ? 1 : 0);
    int status;
    try (Machines machines =
        java.util.ServiceLoader.load(Machines.class).findFirst().orElseThrow()) {
      status =
          Arrears.run(machines, Stream.concat(Stream.of(COMMAND), rest).toArray(String[]::new));
    }
    System.exit(status);
  }
}

package org.arrears.cli;

import java.time.Duration;
import java.util.Optional;
import org.arrears.internal.pricer.CommandPricer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that name an outside pricer. Its command comes only from here, and never from a file.
 */
final class PricerOptions {
  private static final double LONGEST = 86_400;

  @Option(
      names = "--pricer",
      paramLabel = "COMMAND",
      description =
          "A shell command that gives the claims. It reads a case as JSON on each line, and answers"
              + " each with a line.")
  @Nullable String command;

  @Option(
      names = "--pricer-timeout",
      paramLabel = "SECONDS",
      description = "How long one answer may take. Default: ${DEFAULT-VALUE}.")
  String timeout = Integer.toString(CommandPricer.DEFAULT_TIMEOUT);

  /** The pricer, if there is one. It starts when it is first asked. */
  Optional<CommandPricer> open() {
    String plain = timeout.replaceFirst(" ?s$", "");
    double seconds = plain.matches("\\d*\\.?\\d+") ? Double.parseDouble(plain) : 0;
    if (seconds < 0.001 || seconds > LONGEST) {
      throw new Refusal("--pricer-timeout: must be from 0.001 to 86400 seconds, but is " + timeout);
    }
    if (command != null && command.isBlank()) {
      throw new Refusal("--pricer: is empty");
    }
    return Optional.ofNullable(command)
        .map(own -> new CommandPricer(own, Duration.ofMillis(Math.round(1000 * seconds))));
  }
}

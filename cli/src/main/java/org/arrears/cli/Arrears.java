package org.arrears.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.arrears.internal.pricer.BrokenPricer;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.results.Release;
import org.arrears.internal.run.LocalMachine;
import org.arrears.internal.run.Machines;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The command line. */
@Command(
    name = "arrears",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    usageHelpWidth = PlainText.WIDTH,
    versionProvider = Arrears.Version.class,
    description =
        "Judges interest-rate prices and convexity adjustments against an exact simulation.",
    subcommands = {
      ValidateCommand.class,
      InitCommand.class,
      HuntCommand.class,
      PriceCommand.class,
      ScheduleCommand.class,
      CashflowsCommand.class,
      CurvesCommand.class,
      FormulasCommand.class,
      ReportCommand.class,
      ReplayCommand.class,
      SelftestCommand.class
    },
    footer = {
      "",
      "Examples:",
      "  arrears validate examples/in-arrears.yaml",
      "  arrears price trades.csv > prices.csv",
      "  source <(arrears generate-completion)",
      "",
      "Exit status: 0 every check as expected, 1 a check failed, 2 bad input or usage,",
      "3 nothing failed but something is inconclusive, 4 the run itself broke."
    })
public final class Arrears {
  private static final int BROKEN = Outcome.BROKEN.exitStatus();

  private final Machines machines;
  private int reportedStatus = -1;

  Arrears(Machines machines) {
    this.machines = machines;
  }

  /** Says that the reports of a run with this outcome are written. */
  void reported(Outcome outcome) {
    reportedStatus = outcome.exitStatus();
  }

  Machines machines() {
    return machines;
  }

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // An error that escapes, as in a heap too small to report it, must not look like a failed
    // check.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, error) -> {
              try {
                System.err.println("error: the run broke: " + error);
              } finally {
                Runtime.getRuntime().halt(BROKEN);
              }
            });
    System.exit(run(new LocalMachine(), args));
  }

  /** Runs a command on the standard streams, with {@code validate} on the given machines. */
  static int run(Machines machines, String... args) {
    return run(machines, writer(FileDescriptor.out), writer(FileDescriptor.err), args);
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(new LocalMachine(), out, err, args);
  }

  private static int run(Machines machines, PrintWriter out, PrintWriter err, String... args) {
    Arrears arrears = new Arrears(machines);
    ErrorLog log = new ErrorLog(err);
    int status = arrears.execute(out, log, args);
    if (args.length > 1
        && List.of("validate", "hunt").contains(args[0])
        && status != arrears.reportedStatus) {
      Stream.of(Outcome.BAD_INPUT, Outcome.BROKEN)
          .filter(outcome -> outcome.exitStatus() == status)
          .forEach(outcome -> log.record(outcome, List.of(args)));
    }
    return status;
  }

  private int execute(PrintWriter out, ErrorLog err, String... args) {
    CommandLine commands =
        new CommandLine(this)
            .addSubcommand(new AutoComplete.GenerateCompletion())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, given) -> usage(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err));
    try {
      int status = commands.execute(args);
      return out.checkError()
          ? failure(new IOException("standard output could not be written"), err)
          : status;
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      return failure(e, err);
    } finally {
      err.flush();
    }
  }

  private static int usage(ParameterException e, ErrorLog err) {
    err.error(String.valueOf(e.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println(
        "Run '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help' for the usage.");
    return Outcome.BAD_INPUT.exitStatus();
  }

  private static int failure(Throwable e, ErrorLog err) {
    if (e instanceof Refusal || e instanceof BrokenPricer) {
      err.error((e instanceof BrokenPricer ? "--pricer: " : "") + e.getMessage());
      return Outcome.BAD_INPUT.exitStatus();
    }
    Throwable cause =
        e instanceof UncheckedIOException unchecked
            ? Objects.requireNonNull(unchecked.getCause())
            : e;
    String reason =
        cause instanceof OutOfMemoryError
            ? "out of memory; give the JVM more, as in JAVA_OPTS=-Xmx4g"
            : cause instanceof IOException ? cause.getMessage() : cause.toString();
    err.error("the run broke: " + reason);
    return Outcome.BROKEN.exitStatus();
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new StandardStream(stream), StandardCharsets.UTF_8)));
  }

  /** What --version prints. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"arrears " + Release.version(), Release.jvm(), Release.kernel()};
    }
  }
}

package org.arrears.benchmarks;

import static java.lang.StrictMath.pow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.arrears.simulation.Sampler;
import org.arrears.validation.Claim;
import org.arrears.validation.Validator;

/** Times Arrears beside its peers in one run, checks every price, and writes the tables. */
public final class Comparison {
  private static final int ROUNDS = 5;

  /** The slower peers get a share of these, so that each timing lasts a second or so. */
  private static final long PATHS = 1 << 24;

  private static final Validator PLAIN =
      Validator.defaults().withSampler(Sampler.PSEUDO).withThreads(1).withPaths(PATHS);

  private final StringBuilder report = new StringBuilder();
  private final Optional<QuantLib> quantLib = QuantLib.build();

  private Comparison() {}

  /** Runs for about four minutes. */
  public static void main(String[] args) throws IOException {
    Comparison comparison = new Comparison();
    comparison.line(
        "%s %s, %d cores",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors());
    Map<String, Timing> cap = comparison.costPerStep("cap");
    comparison.costPerStep("quanto");
    comparison.wholeProcess();
    comparison.timeToVerdict(cap);
    Files.writeString(Path.of("benchmarks", "target", "comparison.md"), comparison.report);
  }

  private Map<String, Timing> costPerStep(String name) {
    Workload workload = Workload.named(name);
    ScalarLoop scalar = new ScalarLoop(workload);
    Map<String, Supplier<Timing>> jobs = new LinkedHashMap<>();
    jobs.put("Arrears", () -> workload.run(PLAIN));
    jobs.put("Arrears, two threads", () -> workload.run(PLAIN.withThreads(2)));
    jobs.put(
        "Arrears as a library, no JVM flags",
        () -> Timing.reportedBy(SingleRun.command("library", name, PATHS / 8), PATHS / 8));
    jobs.put("scalar loop", () -> scalar.run(PATHS / 8));
    if (name.equals("cap")) {
      quantLib.ifPresent(
          peer -> jobs.put("QuantLib", () -> peer.run(workload, "pseudo", PATHS / 16)));
      jobs.put("finmath-lib", () -> Finmath.run(workload, 1 << 17));
    }
    List<Timing> timings = Timing.medians(ROUNDS, List.copyOf(jobs.values()));
    line(
        "%n| `%s`, plain paths | ns per path and step | times Arrears | error in standard errors"
            + " |%n|---|---:|---:|---:|",
        workload.file().getFileName());
    Map<String, Timing> byName = new HashMap<>();
    for (String job : jobs.keySet()) {
      Timing timing = timings.get(byName.size());
      byName.put(job, timing);
      line(
          "| %s | %.2f | %.2f | %+.1f |",
          job,
          1e9 * timing.secondsPerPath() / workload.strip().periods(),
          timing.secondsPerPath() / timings.get(0).secondsPerPath(),
          checked(job, workload, timing));
    }
    if (name.equals("quanto")) {
      line(
          "%nNeither QuantLib nor finmath-lib has a model of two short rates with FX to match this"
              + " case.");
    }
    return byName;
  }

  private void wholeProcess() {
    List<String> arrears =
        List.of(
            "./arrears",
            "validate",
            Workload.named("cap").file().toString(),
            "--sampler",
            "pseudo",
            "--threads",
            "1",
            "--paths",
            Long.toString(PATHS),
            "--out",
            "benchmarks/target/results");
    List<Timing> timings =
        Timing.medians(
            3,
            List.of(
                () -> Timing.ofProcess(arrears, PATHS),
                () -> Timing.ofProcess(SingleRun.command("scalar", "cap", PATHS), PATHS)));
    line("%n| whole process, 2^24 paths of the cap | seconds | times Arrears |%n|---|---:|---:|");
    line(
        "| Arrears | %.2f | 1.00 |%n| scalar loop | %.2f | %.2f |",
        timings.get(0).seconds(),
        timings.get(1).seconds(),
        timings.get(1).seconds() / timings.get(0).seconds());
  }

  /**
   * Peers are given a single look at 99%, which is kinder than the rule that Arrears is held to.
   */
  private void timeToVerdict(Map<String, Timing> plain) {
    Workload workload = Workload.named("cap");
    Validator sobol = Validator.defaults().withThreads(1);
    sobol.validate(workload.subject()).check(Claim.NAME).assertPassed();
    double own = Timing.medians(41, List.of(() -> workload.run(sobol))).get(0).seconds();
    double target =
        workload.subject().tolerance()
            / 2
            / new NormalDistribution(null, 0, 1).inverseCumulativeProbability(0.995);
    line(
        "%n| the cap to PASS at 0.01 bp, one thread | seconds | times Arrears |%n|---|---:|---:|%n|"
            + " Arrears, `sobol` | %.4f | 1 |",
        own);
    quantLib.ifPresent(
        peer -> {
          Timing timing = peer.run(workload, "sobol", PATHS / 4);
          checked("QuantLib with Sobol", workload, timing);
          double seconds = timing.seconds() * timing.standardError() / target;
          line(
              "| QuantLib, Sobol and Brownian bridge (extrapolated at the best rate, 1/n) | %,.0f |"
                  + " %,.0f |",
              seconds, seconds / own);
        });
    for (String name : List.of("QuantLib", "finmath-lib")) {
      Timing timing = plain.get(name);
      if (timing != null) {
        double seconds = timing.seconds() * pow(timing.standardError() / target, 2);
        line("| %s, plain paths (extrapolated) | %,.0f | %,.0f |", name, seconds, seconds / own);
      }
    }
  }

  private static double checked(String name, Workload workload, Timing timing) {
    double errors = (timing.estimate() - workload.reference()) / timing.standardError();
    if (!(Math.abs(errors) < 4)) {
      throw new IllegalStateException(name + " gives " + timing + ", not " + workload.reference());
    }
    return errors;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void line(String format, Object... values) {
    String text = String.format(Locale.ROOT, format, values);
    System.out.println(text);
    report.append(text).append('\n');
  }
}

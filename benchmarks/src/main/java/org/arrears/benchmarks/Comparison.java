package org.arrears.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.arrears.book.Book;
import org.arrears.internal.results.Outcome;
import org.arrears.simulation.Sampler;
import org.arrears.validation.Case;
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
  private final Optional<NativeCap> quantLib = NativeCap.quantLib();

  private Comparison() {}

  /**
   * Runs for about a quarter of an hour, or only the named parts: book, corners, paths, verdict and
   * bermudans.
   */
  public static void main(String[] args) throws IOException {
    Comparison comparison = new Comparison();
    comparison.line(
        "%s %s, %d cores",
        System.getProperty("java.vm.name"),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors());
    Predicate<String> wanted = part -> args.length == 0 || List.of(args).contains(part);
    if (wanted.test("book")) {
      new LargeBook(text -> comparison.line("%s", text)).compare();
    }
    if (wanted.test("corners")) {
      comparison.corners();
    }
    if (wanted.test("paths")) {
      comparison.costPerStep("cap");
      comparison.costPerStep("quanto");
      comparison.wholeProcess();
    }
    if (wanted.test("verdict")) {
      comparison.timeToVerdict();
    }
    if (wanted.test("bermudans")) {
      new Bermudans(text -> comparison.line("%s", text)).compare();
    }
    Files.writeString(Path.of("benchmarks", "target", "comparison.md"), comparison.report);
  }

  private void costPerStep(String name) {
    Workload workload = Workload.named(name);
    ScalarLoop scalar = new ScalarLoop(workload);
    Map<String, Supplier<Timing>> jobs = new LinkedHashMap<>();
    jobs.put("Arrears", () -> workload.run(PLAIN));
    jobs.put("Arrears, two threads", () -> workload.run(PLAIN.withThreads(2)));
    jobs.put(
        "Arrears as a library, no JVM flags",
        () -> Timing.reportedBy(SingleRun.command("library", name, PATHS / 8), PATHS / 8));
    jobs.put("scalar loop", () -> scalar.run(PATHS / 8));
    for (String normals : List.of("BOX_MULLER", "ZIGGURAT")) {
      NativeCap.vectorised(name, normals)
          .ifPresent(
              limit ->
                  jobs.put(
                      "hand-vectorised C, "
                          + (normals.equals("ZIGGURAT") ? "ziggurat" : "Box-Muller"),
                      () ->
                          name.equals("cap")
                              ? limit.run(workload, "pseudo", PATHS)
                              : limit.run(scalar, PATHS)));
    }
    if (name.equals("cap")) {
      quantLib.ifPresent(
          peer -> jobs.put("QuantLib", () -> peer.run(workload, "pseudo", PATHS / 16)));
      jobs.put("finmath-lib", () -> Finmath.run(workload, 1 << 17));
    }
    List<Timing> timings = Timing.medians(ROUNDS, List.copyOf(jobs.values()));
    line(
        "%n| `%s`, pseudo-random paths | ns per path and step | times Arrears | error in standard"
            + " errors |%n|---|---:|---:|---:|",
        workload.file().getFileName());
    Iterator<Timing> next = timings.iterator();
    for (String job : jobs.keySet()) {
      Timing timing = next.next();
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
  }

  /** Whole paths and SABR, to the default tolerance on all cores. */
  private void corners() {
    line("%n| to 0.01 bp, all cores | paths | seconds |%n|---|---:|---:|");
    for (Case subject : Book.read(Path.of("benchmarks", "cases", "corners.yaml")).cases()) {
      long start = System.nanoTime();
      long paths = Validator.defaults().validate(subject).estimate().paths();
      line("| %s | %,d | %.1f |", subject.id(), paths, (System.nanoTime() - start) / 1e9);
    }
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
                () -> Timing.ofProcess(arrears, PATHS, Outcome.INCONCLUSIVE.exitStatus()),
                () -> Timing.ofProcess(SingleRun.command("scalar", "cap", PATHS), PATHS, 0)));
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
  private void timeToVerdict() {
    Workload workload = Workload.named("cap");
    line("%n| the cap to PASS at 0.01 bp, one warm thread | paths | seconds |%n|---|---:|---:|");
    for (Sampler sampler : List.of(Sampler.LATTICE, Sampler.SOBOL)) {
      Validator validator = Validator.defaults().withSampler(sampler).withThreads(1);
      validator.validate(workload.subject()).check(Claim.NAME).assertPassed();
      Timing own = Timing.medians(201, List.of(() -> workload.run(validator))).get(0);
      line(
          "| Arrears, `%s` | %,d | %.2g |",
          sampler.name().toLowerCase(Locale.ROOT), own.paths(), own.seconds());
    }
    double target =
        workload.subject().tolerance()
            / 2
            / new NormalDistribution(null, 0, 1).inverseCumulativeProbability(0.995);
    quantLib.ifPresent(
        peer -> {
          Timing timing = peer.run(workload, "sobol", PATHS / 4);
          while (timing.standardError() > target) {
            timing = peer.run(workload, "sobol", 2 * timing.paths());
          }
          checked("QuantLib with Sobol", workload, timing);
          line(
              "| QuantLib, Sobol with a Brownian bridge: its last run alone | %,d | %.2g |",
              timing.paths(), timing.seconds());
        });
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

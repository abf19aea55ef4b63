package org.arrears.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.selftest.Coverage;
import org.arrears.internal.selftest.PlantedFaults;
import org.arrears.validation.Case;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Check;
import org.arrears.validation.Claim;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Validates the validator. */
@Command(
    name = "selftest",
    description =
        "Measures how often intervals miss the true value, and checks that planted faults never"
            + " pass.",
    footer = {"", "Example:", "  arrears selftest --seeds 200"})
final class SelftestCommand implements Callable<Integer> {
  private static final String COVERAGE = "%-30s %-11s %9s %9s  %s%n";
  private static final String POWER = "%-44s %11s  %-8s %s%n";

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "For each case, sampler and budget. Default: ${DEFAULT-VALUE}.")
  int seeds = 2000;

  @Override
  public Integer call() {
    if (seeds < 1) {
      throw new Refusal("--seeds: must be positive, but is " + seeds);
    }
    PrintWriter out = spec.commandLine().getOut();
    boolean covered = coverage(out);
    boolean caught = power(out);
    out.printf(
        "%n%s: coverage %s; %s%n",
        covered && caught ? "PASSED" : "FAILED",
        covered ? "is as stated or better" : "is too low",
        caught ? "no fault passed" : "a fault passed");
    return (covered && caught ? Outcome.PASSED : Outcome.FAILED).exitStatus();
  }

  private boolean coverage(PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "Misses in %d seeds, at most %d (starved; lattice %d) and %d (ample; lattice %d)"
            + " paths.%n99%% allows %.0f on average.%n",
        seeds,
        Coverage.STARVED,
        Coverage.STARVED_LATTICE,
        Coverage.AMPLE,
        Coverage.AMPLE_LATTICE,
        seeds * (1 - Validator.DEFAULT_CONFIDENCE));
    out.printf(COVERAGE, "case", "sampler", "starved", "ample", "");
    List<Coverage.Misses> all = new ArrayList<>();
    Coverage.measure(
        seeds,
        misses -> {
          all.add(misses);
          out.printf(
              COVERAGE,
              misses.id(),
              misses.sampler().name().toLowerCase(Locale.ROOT),
              misses.starved(),
              misses.ample(),
              misses.acceptable() ? "ok" : "TOO MANY");
          out.flush();
        });
    return all.stream().allMatch(Coverage.Misses::acceptable);
  }

  private boolean power(PrintWriter out) {
    List<Case> faults = PlantedFaults.cases();
    List<CaseResult> ample = Validator.defaults().validate(faults);
    List<CaseResult> starved = Validator.defaults().withMaxPaths(Coverage.STARVED).validate(faults);
    out.println();
    out.printf(POWER, "planted fault", "error bp", "default", "starved");
    for (int i = 0; i < faults.size(); i++) {
      Check check = ample.get(i).check(Claim.NAME);
      out.printf(
          POWER,
          faults.get(i).id(),
          String.format(Locale.ROOT, "%+.3f", check.differenceBp()),
          check.verdict(),
          starved.get(i).check(Claim.NAME).verdict());
    }
    return Stream.concat(ample.stream(), starved.stream())
        .noneMatch(result -> result.check(Claim.NAME).verdict() == Verdict.PASS);
  }
}

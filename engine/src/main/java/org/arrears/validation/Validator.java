package org.arrears.validation;

import java.util.List;
import org.arrears.contract.Contract;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.estimation.Workers;
import org.arrears.internal.estimation.stopping.Simulations;
import org.arrears.internal.estimation.stopping.StoppingRule;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.simulation.Block;
import org.arrears.simulation.Experiment;
import org.arrears.simulation.Sampler;

/**
 * Judges values against an exact simulation. A validator is immutable and safe to share.
 *
 * <pre>{@code
 * var model = Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01);
 * var caplet = Caplet.inArrears(5.0, 5.5, 0.035);
 * Validator.defaults().check(model, caplet, myPrice).assertPassed();
 * }</pre>
 *
 * <p>Interrupting the calling thread cancels a run, with a {@link
 * java.util.concurrent.CancellationException}. No thread outlives the call.
 */
public final class Validator {
  /** The seed unless another is given. */
  public static final long DEFAULT_SEED = 1;

  /** The run-wide confidence unless another is given. */
  public static final double DEFAULT_CONFIDENCE = 0.99;

  /** The most paths for one case unless another limit is given. */
  public static final long DEFAULT_MAX_PATHS = 1L << 30;

  private static final int MAX_THREADS = 4096;

  private final long seed;
  private final Budget budget;
  private final double confidence;
  private final int threads;
  private final long runSize;
  private final StoppingRule rule;

  private Validator(long seed, Budget budget, double confidence, int threads, long runSize) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new InvalidInputException(
          "confidence", "must lie between 0 and 1, such as 0.99, but is " + confidence);
    }
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InvalidInputException(
          "threads", "must be from 1 to " + MAX_THREADS + ", but is " + threads);
    }
    this.seed = seed;
    this.budget = budget;
    this.confidence = confidence;
    this.threads = threads;
    this.runSize = Math.max(1, runSize);
    rule = new StoppingRule(budget, confidence, this.runSize);
  }

  /** The lattice sampler on all cores, at 99% confidence. */
  public static Validator defaults() {
    return new Validator(
        DEFAULT_SEED,
        new Budget(Sampler.LATTICE, DEFAULT_MAX_PATHS, false),
        DEFAULT_CONFIDENCE,
        Runtime.getRuntime().availableProcessors(),
        1);
  }

  /** With another seed. Zero is a seed like any other. */
  public Validator withSeed(long other) {
    return new Validator(other, budget, confidence, threads, runSize);
  }

  /** With another sampler. */
  public Validator withSampler(Sampler sampler) {
    return with(new Budget(sampler, budget.paths(), budget.fixed()));
  }

  /** With this many paths for every case, rounded up to whole pairs or replicates. */
  public Validator withPaths(long paths) {
    return with(new Budget(budget.sampler(), paths, true));
  }

  /** Stopping when the interval is half the tolerance, or at this many paths. */
  public Validator withMaxPaths(long paths) {
    return with(new Budget(budget.sampler(), paths, false));
  }

  /** With another probability that all of a run's intervals hold together. */
  public Validator withConfidence(double other) {
    return new Validator(seed, budget, other, threads, runSize);
  }

  /** With this many threads. The numbers do not depend on it. */
  public Validator withThreads(int other) {
    return new Validator(seed, budget, confidence, other, runSize);
  }

  /** For a run of this many cases that is spread over several calls, which share the confidence. */
  public Validator withRunSize(long cases) {
    return new Validator(seed, budget, confidence, threads, cases);
  }

  /** The seed. */
  public long seed() {
    return seed;
  }

  /** The sampler. */
  public Sampler sampler() {
    return budget.sampler();
  }

  /** The paths for each case if {@link #hasFixedPaths}, and otherwise the most. */
  public long paths() {
    return budget.paths();
  }

  /** Whether every case takes the same number of paths. */
  public boolean hasFixedPaths() {
    return budget.fixed();
  }

  /** The probability that all of a run's intervals hold together. */
  public double confidence() {
    return confidence;
  }

  /** The number of threads. */
  public int threads() {
    return threads;
  }

  /** The fewest cases that share the confidence. */
  public long runSize() {
    return runSize;
  }

  private Validator with(Budget other) {
    return new Validator(seed, other, confidence, threads, runSize);
  }

  /** Judges a claimed value at the default tolerance. */
  public Check check(Model model, Contract contract, double claimed) {
    return validate(Case.of("check", model, contract).withFormulas(List.of()).withClaim(claimed))
        .check(Claim.NAME);
  }

  /** Judges one case. */
  public CaseResult validate(Case subject) {
    return validate(List.of(subject)).get(0);
  }

  /** Judges one case on the calling thread, and leaves its blocks of paths to {@code runner}. */
  public CaseResult validate(Case subject, Block.Runner runner) {
    return validate(subject, runner, new Precedents());
  }

  private CaseResult validate(Case subject, Block.Runner runner, Precedents precedents) {
    Simulation simulation = simulation(subject);
    return new Judge(
            subject,
            rule.estimate(simulation, subject.tolerance() / 2, runner),
            simulation,
            precedents)
        .result();
  }

  /** What simulates the case's blocks. It is the same on every machine. */
  public Experiment experiment(Case subject) {
    return simulation(subject);
  }

  private Simulation simulation(Case subject) {
    return Simulations.of(subject.plan(), budget, seed, subject.id());
  }

  /** Judges cases as one run, and returns their results in the same order. */
  public List<CaseResult> validate(List<Case> cases) {
    CaseResult[] results = new CaseResult[cases.size()];
    validate(cases, (position, result) -> results[position] = result);
    return List.of(results);
  }

  /** Judges cases as one run, and hands over each result as it is ready. */
  public void validate(List<Case> cases, Progress progress) {
    validate(cases, progress, (position, local) -> local);
  }

  /** The same, with each case's blocks run by the runner that {@code routing} gives for it. */
  public void validate(List<Case> cases, Progress progress, Block.Routing routing) {
    Validator sized = cases.size() > runSize ? withRunSize(cases.size()) : this;
    Object turn = new Object();
    Precedents precedents = new Precedents();
    try (Workers workers = new Workers(threads)) {
      workers.forEach(
          cases.size(),
          position -> {
            CaseResult result;
            try {
              result =
                  sized.validate(
                      cases.get(position), routing.runner(position, workers), precedents);
            } catch (InvalidInputException e) {
              synchronized (turn) {
                progress.rejected(position, e);
              }
              return;
            }

            synchronized (turn) {
              progress.finished(position, result);
            }
          });
    }
  }
}

package org.arrears.benchmarks;

import java.util.concurrent.TimeUnit;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.stopping.Simulations;
import org.arrears.internal.plan.Plan;
import org.arrears.simulation.Block;
import org.arrears.simulation.Experiment;
import org.arrears.simulation.Sampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole cases on one thread, in nanoseconds per path. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(CaseBenchmark.PATHS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class CaseBenchmark {
  static final int PATHS = 1 << 15;

  /** The workload's name. */
  @Param({"cap", "quanto"})
  public String workload;

  private final Block block = new Block(0, 0, PATHS);
  private Experiment pseudo;
  private Experiment sobol;
  private ScalarLoop scalar;

  /** Plans the case. */
  @Setup
  public void plan() {
    Workload chosen = Workload.named(workload);
    Plan plan = Plan.of(chosen.subject().model(), chosen.strip().cashFlows(), null);
    pseudo = Simulations.of(plan, new Budget(Sampler.PSEUDO, PATHS, true), 1, workload);
    sobol = Simulations.of(plan, new Budget(Sampler.SOBOL, PATHS, true), 1, workload);
    scalar = new ScalarLoop(chosen);
  }

  /** Whole paths. */
  @Benchmark
  public double pseudo() {
    return pseudo.run(block).sum();
  }

  /** Each period from its own law. */
  @Benchmark
  public double sobol() {
    return sobol.run(block).sum();
  }

  /** Whole paths, one at a time. */
  @Benchmark
  public double scalarLoop() {
    return scalar.run(PATHS).estimate();
  }
}

package org.arrears.benchmarks;

import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.arrears.internal.kernel.Exponential;
import org.arrears.internal.kernel.PayoffKernel;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.sampling.PseudoNormals;
import org.arrears.internal.sampling.SobolNormals;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The parts of path generation beside the library calls that they replace, in nanoseconds each. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Tile.SIZE)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class KernelBenchmark {
  private final PseudoNormals pseudo = new PseudoNormals();
  private final SobolNormals sobol = new SobolNormals();
  private final ZigguratSampler.NormalizedGaussian ziggurat =
      ZigguratSampler.NormalizedGaussian.of(
          new XoShiRo256PlusPlus(new SplitMix64(1L).longs(4).toArray()));
  private final Exponential exponential = Exponential.within(1);
  private final double[] normals = Tile.create();
  private final double[] out = Tile.create();

  /** Seeds the generators. */
  @Setup
  public void seed() {
    pseudo.start(1);
    sobol.start(1, 1);
    pseudo.next(normals);
  }

  /** A ziggurat on lanes of xoroshiro128++. */
  @Benchmark
  public void normalPseudo() {
    pseudo.next(out);
  }

  /** A scrambled Sobol coordinate through the inverse normal. */
  @Benchmark
  public void normalSobol() {
    sobol.moveTo(Tile.SIZE);
    sobol.leading(0, out);
  }

  /** Commons RNG's fastest normal. */
  @Benchmark
  public void normalZiggurat() {
    for (int i = 0; i < Tile.SIZE; i++) {
      out[i] = ziggurat.sample();
    }
  }

  /** The exponential with three squarings. */
  @Benchmark
  public void expKernel() {
    exponential.apply(0.1, normals, out);
  }

  /** The JDK's exponential. */
  @Benchmark
  public void expMath() {
    for (int i = 0; i < Tile.SIZE; i++) {
      out[i] = Math.exp(0.1 * normals[i]);
    }
  }

  /** One exact step of the short rate. */
  @Benchmark
  public void step() {
    Tile.combine(0, 0.99, out, 0.005, normals, out);
  }

  /** One weighted caplet. */
  @Benchmark
  public void payoff() {
    PayoffKernel.POSITIVE_PART.add(1, normals, 0, 1, normals, 0, out, out);
  }
}

package org.arrears.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.arrears.book.Book;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.Registers;
import org.arrears.internal.sampling.PseudoNormals;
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

/**
 * The path generator of each model, in nanoseconds for a pseudo-random path of a ten-period cap.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ModelBenchmark.PATHS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class ModelBenchmark {
  static final int PATHS = 1 << 13;

  /** The id of a case in models.yaml. */
  @Param({"vasicek", "hull_white", "g2", "cir", "two_currencies", "normal", "lognormal", "sabr"})
  public String model;

  private Program program;
  private final PseudoNormals normals = new PseudoNormals();
  private final Registers registers = new Registers();

  /** Plans the case. */
  @Setup
  public void plan() {
    program =
        Book.read(Path.of("benchmarks", "cases", "models.yaml")).cases().stream()
            .filter(subject -> subject.id().equals(model))
            .findFirst()
            .orElseThrow()
            .plan()
            .wholePaths()
            .program();
    normals.start(1);
  }

  /** Whole paths. */
  @Benchmark
  public double paths() {
    double sum = 0;
    for (int done = 0; done < PATHS; done += Tile.SIZE) {
      sum += program.run(normals, registers)[0];
    }
    return sum;
  }
}

package org.arrears.benchmarks;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.arrears.model.Vasicek;

/** The cap through a C or C++ program that is compiled on the spot. */
record NativeCap(Path program) {
  /** On QuantLib's path generator. */
  static Optional<NativeCap> quantLib() {
    return build(
        "quantlib_cap",
        "g++ and libquantlib0-dev",
        "g++",
        "-std=c++17",
        "benchmarks/src/main/cpp/quantlib_cap.cpp",
        "-lQuantLib");
  }

  /** The cap or the quanto, in hand-vectorised C, on {@code BOX_MULLER} or {@code ZIGGURAT}. */
  static Optional<NativeCap> vectorised(String name, String normals) {
    return build(
        "vector_" + name + "_" + normals,
        "gcc, and AVX2 or AVX-512",
        "gcc",
        "-D" + normals,
        "benchmarks/src/main/c/vector_" + name + ".c",
        "-lm");
  }

  /** The compiled program, or nothing, with a message, where it cannot be built. */
  private static Optional<NativeCap> build(String name, String needs, String... command) {
    Path program = Path.of("benchmarks", "target", name);
    try {
      Timing.output(
          Stream.concat(
                  Stream.of(command), Stream.of("-O3", "-march=native", "-o", program.toString()))
              .toList());
      return Optional.of(new NativeCap(program));
    } catch (UncheckedIOException e) {
      System.err.println(
          "Skipping "
              + name
              + ", which needs "
              + needs
              + ": "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      return Optional.empty();
    }
  }

  Timing run(Workload workload, String sampler, long paths) {
    Vasicek model = workload.domestic();
    return Timing.reportedBy(
        Stream.of(
                program,
                sampler,
                paths,
                model.r0(),
                model.meanReversion(),
                model.driftIntercept() / model.meanReversion(),
                model.volatility(),
                workload.strip().index().step(),
                workload.strip().periods(),
                workload.strike())
            .map(Object::toString)
            .toList(),
        paths);
  }

  Timing run(ScalarLoop loop, long paths) {
    return Timing.reportedBy(
        Stream.concat(Stream.of(program, paths), loop.coefficients().boxed())
            .map(Object::toString)
            .toList(),
        paths);
  }
}

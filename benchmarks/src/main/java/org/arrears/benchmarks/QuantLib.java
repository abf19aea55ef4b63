package org.arrears.benchmarks;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arrears.model.Vasicek;

/** The cap on QuantLib, through a C++ program that is compiled on the spot. */
record QuantLib(Path program) {
  /** The compiled program, or nothing, with a message, where it cannot be built. */
  static Optional<QuantLib> build() {
    Path program = Path.of("benchmarks", "target", "quantlib_cap");
    try {
      Timing.output(
          List.of(
              "g++",
              "-O3",
              "-march=native",
              "-std=c++17",
              "benchmarks/src/main/cpp/quantlib_cap.cpp",
              "-o",
              program.toString(),
              "-lQuantLib"));
      return Optional.of(new QuantLib(program));
    } catch (UncheckedIOException e) {
      System.err.println(
          "Skipping QuantLib, which needs g++ and libquantlib0-dev: "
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
}

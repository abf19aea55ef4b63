package org.arrears.run;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Consumer;
import org.arrears.input.Book;
import org.arrears.results.RunRecord;
import org.arrears.simulation.Workers;
import org.arrears.validation.Validator;

/** This JVM. */
public final class LocalMachine implements Machines {
  @Override
  public int threads(int requested) {
    return requested;
  }

  @Override
  public String kernel() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      boolean simd = Boolean.parseBoolean(vm.getVMOption("UseSuperWord").getValue());
      boolean fma = Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
      return "tile loops, "
          + (simd
              ? 8 * Integer.parseInt(vm.getVMOption("MaxVectorSize").getValue()) + "-bit SIMD"
              : "scalar")
          + (fma ? "" : ", FMA in software (very slow)");
    } catch (IllegalArgumentException | LinkageError e) {
      return "tile loops";
    }
  }

  @Override
  public void simulate(RunRecord run, Book book, Listener listener) {
    simulate(run.validator().withThreads(run.threads()), book, listener);
  }

  /** Simulates the book's entries with the given validator. */
  public static void simulate(Validator validator, Book book, Listener listener) {
    validator.validate(
        book.entries().stream().map(Book.Entry::subject).toList(),
        listener.of(book, number -> number));
  }

  @Override
  public void process(List<Part> parts, Consumer<Part.Summary> listener) {
    Object turn = new Object();
    try (Workers workers = new Workers(parts.get(0).run().threads())) {
      workers.forEach(
          parts.size(),
          number -> {
            Part.Summary summary = parts.get(number).process();
            synchronized (turn) {
              listener.accept(summary);
            }
          });
    }
  }
}

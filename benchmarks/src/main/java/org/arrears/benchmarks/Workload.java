package org.arrears.benchmarks;

import java.nio.file.Path;
import java.util.Objects;
import org.arrears.book.Book;
import org.arrears.contract.Caplet;
import org.arrears.contract.Coupon;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.simulation.Estimate;
import org.arrears.validation.Case;
import org.arrears.validation.Validator;

/** A benchmark's case: a strip of in-arrears caplets whose claim is its reference value. */
record Workload(Path file, Case subject) {
  static Workload named(String name) {
    Path file = Path.of("reference", "workload-" + name + ".csv");
    return new Workload(file, Book.read(file).cases().get(0));
  }

  Coupon strip() {
    return (Coupon) subject.contract();
  }

  Vasicek domestic() {
    return (Vasicek)
        (subject.model() instanceof TwoCurrency two ? two.domestic() : subject.model());
  }

  double strike() {
    return ((Caplet) strip().payoff()).strike();
  }

  double reference() {
    return Objects.requireNonNull(subject.claim()).value();
  }

  /** Runs Arrears on the calling thread's behalf, planning included. */
  Timing run(Validator validator) {
    long start = System.nanoTime();
    Estimate estimate = validator.validate(subject).estimate();
    return new Timing(
        estimate.value(),
        estimate.standardError(),
        (System.nanoTime() - start) / 1e9,
        estimate.paths());
  }
}

package org.arrears.benchmarks;

import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.arrears.contract.DayCount;
import org.arrears.contract.Swap;
import org.arrears.contract.Tenor;
import org.arrears.contract.Trade;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Model;
import org.arrears.pricing.ClosedForm;
import org.arrears.validation.Case;
import org.arrears.validation.Validator;

/**
 * A 1Y into 5Y Bermudan to 0.01 bp, on one thread, beside QuantLib's engines at the coarsest grids
 * that are as near.
 */
record Bermudans(Consumer<String> out) {
  private static final LocalDate TODAY = LocalDate.of(2026, 6, 30);
  private static final HullWhite MODEL = new HullWhite(Curve.flat(0.03), 0.03, 0.0085);
  private static final List<Double> STRIKES = List.of(0.022, 0.026, 0.03, 0.034, 0.038);
  private static final int FURTHER = 50;
  private static final int MOST_POINTS = 4096;

  void compare() {
    Validator validator = Validator.defaults().withThreads(1);
    judge(validator, MODEL, 0.01, 2 * FURTHER);
    double own = judge(validator, MODEL, 0.01, FURTHER);
    out.accept(
        "\n"
            + "| each further Bermudan, one thread | points | worst error, bp | seconds | times"
            + " Arrears |\n"
            + "|---|---:|---:|---:|---:|");
    out.accept(
        String.format(Locale.ROOT, "| Arrears: both bounds, and `exact` | | | %.3f | 1 |", own));
    try {
      peer("gsr", "`Gsr`", own);
      peer("fd", "finite differences", own);
    } catch (UncheckedIOException absent) {
      out.accept("| QuantLib is skipped: it needs quantlib-python | | | | |");
    }
    double twoFactors =
        judge(validator, new G2(Curve.flat(0.03), 0.5, 0.009, 0.03, 0.0085, -0.7), 0.1, 5);
    out.accept(
        String.format(
            Locale.ROOT,
            "| Arrears under G2++, to 0.1 bp | | | %.3f | %.0f |",
            twoFactors,
            twoFactors / own));
  }

  /** The mean seconds of some trades that differ in strike. */
  private static double judge(Validator validator, Model model, double toleranceBp, int count) {
    long start = System.nanoTime();
    for (int i = 0; i < count; i++) {
      validator
          .validate(
              Case.of("b" + i, model, trade(STRIKES.get(i % STRIKES.size()) + 1e-6 * i))
                  .withToleranceBp(toleranceBp))
          .check("exact")
          .assertPassed();
    }
    return (System.nanoTime() - start) / 1e9 / count;
  }

  private void peer(String engine, String name, double own) {
    for (int points = 32; ; points *= 2) {
      // Their errors swing with the strike, so a grid must do for several.
      double error = 0;
      double seconds = 0;
      for (double strike : STRIKES) {
        Timing timing =
            Timing.reportedBy(
                List.of(
                    "/usr/bin/python3",
                    "benchmarks/src/main/python/quantlib_bermudan.py",
                    engine,
                    Integer.toString(points),
                    Double.toString(strike)),
                1);
        error =
            Math.max(
                error, 1e4 * Math.abs(timing.estimate() - ClosedForm.value(MODEL, trade(strike))));
        seconds += timing.seconds() / STRIKES.size();
      }
      if (error <= 0.01 || points == MOST_POINTS || seconds > 10) {
        out.accept(
            String.format(
                Locale.ROOT,
                "| QuantLib, %s | %d | %.4f | %.3f | %.1f |",
                name,
                points,
                error,
                seconds,
                seconds / own));
        return;
      }
    }
  }

  private static Trade trade(double strike) {
    return Swap.payFixed(strike, "EURIBOR-6M")
        .withFixedFrequency(Tenor.of("1Y"))
        .withFixedDayCount(DayCount.THIRTY_360)
        .from(LocalDate.of(2027, 7, 2))
        .to(LocalDate.of(2032, 7, 2))
        .bermudanFrom(LocalDate.of(2027, 6, 30))
        .asOf(TODAY);
  }
}

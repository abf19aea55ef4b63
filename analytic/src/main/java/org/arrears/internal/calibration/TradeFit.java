package org.arrears.internal.calibration;

import static java.lang.StrictMath.sqrt;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.Curve;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Hull-White's volatility, constant between some options' expiries, and such that each has its
 * quoted price. An option's price rises with the last volatility before it, so each is one root
 * search.
 *
 * @param options in order of expiry, on a unit notional, so that trades with the same dates have
 *     equal ones
 */
public record TradeFit(
    LocalDate today, Curve curve, double meanReversion, List<Terms> options, Volatilities quotes) {
  private static final Memo<TradeFit, Fit> SOLVED = new Memo<>(512, TradeFit::bootstrap);

  /** No volatility of the short rate is sought above this. */
  private static final double HIGHEST = 4;

  /**
   * The fit, which equal requests share.
   *
   * @throws InvalidInputException if a quote cannot be met
   */
  public Fit solve() {
    return SOLVED.get(this);
  }

  private Fit bootstrap() {
    List<QuotedOption> quoted = new ArrayList<>();
    List<HullWhite.Step> steps = new ArrayList<>();
    for (Terms terms : options) {
      QuotedOption option = new QuotedOption(terms, today, curve, quotes);
      QuotedOption before = quoted.isEmpty() ? null : quoted.get(quoted.size() - 1);
      if (before == null || option.rate().seen() > before.rate().seen()) {
        steps.add(new HullWhite.Step(option.rate().seen(), sqrt(variance(option, before, steps))));
        quoted.add(option);
      }
    }
    return Fit.of(HullWhite.piecewise(curve, meanReversion, steps), quoted, Fit.Method.BOOTSTRAP);
  }

  private double variance(
      QuotedOption option, @Nullable QuotedOption before, List<HullWhite.Step> earlier) {
    UnivariateFunction excess =
        variance -> option.excess(new HullWhite(curve, meanReversion, sqrt(variance), earlier));
    double low = 0;
    double high = Math.max(1e-10, StrictMath.pow(1.5 * option.volatility() * option.level(), 2));
    if (excess.value(low) > 1e-15) {
      throw new InvalidInputException(
          "calibrate_to",
          String.format(
              Locale.ROOT,
              "%s is quoted at %s, but after %s the model gives it %s with no further volatility:"
                  + " the variance would have to fall. Check the quotes, or raise mean_reversion",
              option,
              inWords(option, option.volatility()),
              before == null ? "today" : before + " at " + inWords(before, before.volatility()),
              inWords(option, option.implied(new HullWhite(curve, meanReversion, 0, earlier)))));
    }
    while (!(excess.value(high) >= 0)) {
      low = high;
      high *= 4;
      if (high > HIGHEST * HIGHEST) {
        throw new InvalidInputException(
            "calibrate_to",
            option
                + " is quoted at "
                + inWords(option, option.volatility())
                + ", which no volatility of the model reaches; check the quote's unit, and"
                + " mean_reversion");
      }
    }
    return new BrentSolver(1e-13, 1e-20, 1e-15).solve(1000, excess, low, high);
  }

  private static String inWords(QuotedOption option, double volatility) {
    return option.isNormal()
        ? String.format(Locale.ROOT, "%.2f bp", 1e4 * volatility)
        : String.format(Locale.ROOT, "%.2f%%", 100 * volatility);
  }
}

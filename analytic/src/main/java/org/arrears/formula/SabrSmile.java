package org.arrears.formula;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.law.MomentLaw;
import org.arrears.internal.pricing.law.NormalLaw;
import org.arrears.internal.pricing.law.Quadrature;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.model.Dynamics;

/**
 * The option prices that Hagan, Kumar, Lesniewski and Woodward's (2002) expansion implies. They are
 * no probability law: far from the money, or at long expiries, their density is negative.
 *
 * @param lognormal whether it is the expansion of Black's volatility, (2.17), or of Bachelier's,
 *     (B.69)
 * @param cutoff the highest strike that replicates a squared payoff; with no floor, the lowest is
 *     as far below zero
 */
record SabrSmile(double mean, Dynamics.Sabr sabr, double time, boolean lognormal, double cutoff)
    implements MomentLaw {
  private static final int SCANNED = 400;

  /** The expansion is singular at the floor itself. */
  private static final double ABOVE_FLOOR = 1e-10;

  SabrSmile {
    if (lognormal && !(mean + sabr.shift() > 0)) {
      throw new NotApplicableException(
          "the lognormal expansion needs a forward above minus the shift");
    }
  }

  @Override
  public double call(double strike) {
    return timeValue(strike) + Math.max(0, mean - strike);
  }

  @Override
  public double put(double strike) {
    return timeValue(strike) + Math.max(0, strike - mean);
  }

  /** As a tight call spread, which has the smile's slope in it. */
  @Override
  public double probabilityAbove(double strike) {
    double step = 1e-4 * Math.min(width(), strike > lowest() ? strike - lowest() : width());
    return step == 0
        ? (mean > strike ? 1 : 0)
        : (call(strike - step) - call(strike + step)) / (2 * step);
  }

  /** Twice the integral of the options beyond the strike. */
  @Override
  public double squared(double strike, int sign) {
    double end =
        sign > 0 ? cutoff : Math.max(lowest(), hasFloor() ? Double.NEGATIVE_INFINITY : -cutoff);
    double inside = Math.max(0, sign * (mean - strike));
    return inside * inside
        + 2
            * (inside > 0
                ? integral(mean, strike) + wing(mean, end, sign)
                : wing(strike, end, sign));
  }

  /**
   * The strikes between which the density is first negative on the way out from the forward, on
   * each side.
   */
  List<String> negativeDensity() {
    List<String> found = new ArrayList<>();
    for (int sign : width() > 0 ? new int[] {-1, 1} : new int[0]) {
      double reach = sign > 0 ? cutoff - mean : hasFloor() ? mean - lowest() : mean + cutoff;
      for (int i = 1; i < SCANNED && reach > 0; i++) {
        double strike =
            mean + sign * reach * pow((double) i / SCANNED, sign < 0 && hasFloor() ? 1 : 3);
        double step = 1e-3 * Math.min(reach, hasFloor() ? strike - lowest() : reach);
        if (Math.abs(strike - mean) > step
            && timeValue(strike - step) + timeValue(strike + step) - 2 * timeValue(strike)
                < -1e-15 - 1e-13 * timeValue(strike)) {
          found.add(
              String.format(Locale.ROOT, "%s %.3g%%", sign < 0 ? "below" : "above", 100 * strike));
          break;
        }
      }
    }
    return found;
  }

  private double wing(double from, double end, int sign) {
    return sign * (end - from) > 0 ? integral(from, end) : 0;
  }

  /** The area under the time value, in panels that double in width. */
  private double integral(double from, double to) {
    double sum = 0;
    double start = from;
    for (double width = width(); start != to && width > 0; width *= 2) {
      double stop = Math.abs(to - start) <= width ? to : start + Math.copySign(width, to - from);
      sum += Math.abs(Quadrature.adaptive(this::timeValue, start, stop));
      start = stop;
    }
    return sum;
  }

  private boolean hasFloor() {
    return lognormal || sabr.beta() > 0;
  }

  private double lowest() {
    return hasFloor() ? ABOVE_FLOOR - sabr.shift() : Double.NEGATIVE_INFINITY;
  }

  private double width() {
    return sabr.alpha() * pow(Math.abs(mean + sabr.shift()), sabr.beta()) * sqrt(time);
  }

  private double timeValue(double strike) {
    if (strike < lowest()) {
      return 0;
    }
    double volatility = volatility(strike);
    if (!(volatility > 0)) {
      throw new NotApplicableException(
          "the expansion's volatility is not positive at these parameters");
    }
    RateLaw law =
        lognormal
            ? new LognormalLaw(mean, sabr.shift(), volatility * volatility * time)
            : new NormalLaw(mean, volatility * sqrt(time));
    return strike < mean ? law.put(strike) : law.call(strike);
  }

  private double volatility(double strike) {
    double alpha = sabr.alpha();
    double beta = sabr.beta();
    double nu = sabr.nu();
    double own = (2 - 3 * sabr.rho() * sabr.rho()) * nu * nu / 24;
    if (!hasFloor()) {
      return alpha * overDistance(nu / alpha * (mean - strike)) * (1 + own * time);
    }
    double middle = sqrt((mean + sabr.shift()) * (strike + sabr.shift()));
    double moneyness = log((mean + sabr.shift()) / (strike + sabr.shift()));
    double relative = alpha / pow(middle, 1 - beta);
    double level = (lognormal ? pow(1 - beta, 2) : -beta * (2 - beta)) * relative * relative / 24;
    return relative
        * (lognormal ? 1 : middle * series(moneyness))
        / series((1 - beta) * moneyness)
        * overDistance(nu / relative * moneyness)
        * (1 + (level + sabr.rho() * beta * nu * relative / 4 + own) * time);
  }

  private static double series(double x) {
    return 1 + x * x / 24 + x * x * x * x / 1920;
  }

  /**
   * {@code z / x(z)}, where {@code x = log((sqrt(1 - 2 rho z + z^2) + z - rho) / (1 - rho))}, with
   * no digits lost.
   */
  private double overDistance(double z) {
    double size = Math.abs(z);
    double rho = z < 0 ? -sabr.rho() : sabr.rho();
    double root = sqrt(1 - 2 * rho * size + size * size);
    double ratio = size < rho ? (1 + rho) / (root + rho - size) : (root + size - rho) / (1 - rho);
    return z == 0 ? 1 : size / log1p(size * (1 + ratio) / (root + 1));
  }
}

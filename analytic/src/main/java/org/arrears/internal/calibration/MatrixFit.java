package org.arrears.internal.calibration;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.MultivariateMatrixFunction;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.payoff.Decay;
import org.arrears.internal.schedule.Days;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.GaussianRate;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;

/**
 * Hull-White or G2++ with constant parameters, by least squares on the volatilities of the
 * swaptions at the money at each node of a matrix.
 *
 * <p>The search uses the volatility of the swap rate with its weights frozen at today's (Schrager
 * and Pelsser 2006), which is cheap. Its gap to the exact volatility barely depends on the
 * parameters, so that gap is measured at the result, taken off the quotes, and the search is run
 * again.
 *
 * @param swap the market's usual one, with its index's curve
 * @param meanReversions one for each factor; empty where it is to be fitted
 */
public record MatrixFit(
    LocalDate today,
    Curve curve,
    Terms swap,
    List<Optional<Double>> meanReversions,
    Volatilities quotes) {
  private static final Memo<MatrixFit, Fit> SOLVED = new Memo<>(64, MatrixFit::search);
  private static final int CORRECTIONS = 3;

  /** Where a search starts from: two mean reversions, and a correlation. */
  private static final List<List<Double>> STARTS =
      List.of(List.of(0.03, 0.5, -0.7), List.of(0.1, 2.0, 0.0), List.of(0.01, 0.1, -0.9));

  /** A fitted mean reversion stays between these. */
  private static final double SLOWEST = -0.1;

  private static final double FASTEST = 5;

  /** Volatilities are searched for in this unit, to be of the other parameters' size. */
  private static final double UNIT = 0.01;

  /**
   * The fit, which equal requests share.
   *
   * @throws InvalidInputException if there are too few quotes
   */
  public Fit solve() {
    return SOLVED.get(this);
  }

  private Fit search() {
    List<QuotedOption> options =
        quotes.smiles().keySet().stream()
            .filter(place -> place.get(0) > 0)
            .map(
                place ->
                    new QuotedOption(swaption(place.get(0), place.get(1)), today, curve, quotes))
            .toList();
    int unknowns = start(STARTS.get(0)).length;
    if (options.size() < unknowns) {
      throw new InvalidInputException(
          "calibrate_to",
          "has "
              + options.size()
              + " quotes, too few to fit "
              + unknowns
              + " parameters; give mean_reversion, or more quotes");
    }
    double[] targets = options.stream().mapToDouble(QuotedOption::volatility).toArray();
    double[] best =
        STARTS.stream()
            .limit(unknowns > 2 ? STARTS.size() : 1)
            .map(from -> minimise(options, targets, start(from)))
            .min(Comparator.comparingDouble(LeastSquaresOptimizer.Optimum::getCost))
            .orElseThrow()
            .getPoint()
            .toArray();
    for (int round = 0; ; round++) {
      Fit fit = Fit.of(model(best), options, Fit.Method.LEAST_SQUARES);
      double[] frozen = frozen(options, best);
      for (int i = 0; i < targets.length; i++) {
        if (fit.implied().get(i).isNaN()) {
          throw new InvalidInputException(
              "calibrate_to",
              "the nearest model gives "
                  + options.get(i)
                  + " a price that no volatility does; check the quotes' unit");
        }
        targets[i] = options.get(i).volatility() - (fit.implied().get(i) - frozen[i]);
      }
      if (round == CORRECTIONS) {
        return fit;
      }
      best = minimise(options, targets, best).getPoint().toArray();
    }
  }

  /** A table with no tenors is of the index's own caplets, which are swaptions of one period. */
  private Terms swaption(double expiry, double tenor) {
    MarketIndex index = swap.get(RateTerms.INDEX);
    LocalDate day =
        new Days(index.fixingCalendar())
            .businessDaysAfter(today.plusDays(Math.max(1, Math.round(365 * expiry))), 0);
    LocalDate start = swap.spot(day);
    int months =
        tenor > 0
            ? (int) Math.max(1, Math.round(12 * tenor))
            : index.type() == Index.Type.TERM ? index.tenor().months() : 3;
    return swap.with(AmountTerms.PRODUCT, Product.PAYER_SWAPTION)
        .with(OptionTerms.EXPIRY, day)
        .with(ScheduleTerms.START, start)
        .with(ScheduleTerms.MATURITY, start.plusMonths(Math.max(1, months)));
  }

  /**
   * The unknowns are each factor's volatility and any mean reversion, and then the correlation as
   * an angle.
   */
  private double[] start(List<Double> from) {
    DoubleStream.Builder point = DoubleStream.builder();
    for (int factor = 0; factor < meanReversions.size(); factor++) {
      point.add(1);
      if (meanReversions.get(factor).isEmpty()) {
        point.add(from.get(factor));
      }
    }
    return (meanReversions.size() > 1 ? point.add(StrictMath.asin(from.get(2))) : point)
        .build()
        .toArray();
  }

  private G2 factors(double[] point) {
    double[] speeds = new double[2];
    double[] volatilities = new double[2];
    int next = 0;
    for (int factor = 0; factor < meanReversions.size(); factor++) {
      volatilities[factor] = UNIT * Math.abs(point[next++]);
      speeds[factor] =
          meanReversions.get(factor).isPresent()
              ? meanReversions.get(factor).get()
              : Math.max(SLOWEST, Math.min(FASTEST, point[next++]));
    }
    return new G2(
        curve,
        speeds[0],
        volatilities[0],
        speeds[1],
        volatilities[1],
        next < point.length ? StrictMath.sin(point[next]) : 0);
  }

  private GaussianRate model(double[] point) {
    G2 both = factors(point);
    return meanReversions.size() > 1
        ? both
        : new HullWhite(curve, both.meanReversion(), both.volatility());
  }

  private LeastSquaresOptimizer.Optimum minimise(
      List<QuotedOption> options, double[] targets, double[] from) {
    double step = 1e-5;
    MultivariateMatrixFunction slopes =
        point -> {
          double[][] jacobian = new double[options.size()][point.length];
          double[] here = frozen(options, point);
          for (int column = 0; column < point.length; column++) {
            double[] moved = point.clone();
            moved[column] += step;
            double[] there = frozen(options, moved);
            for (int row = 0; row < here.length; row++) {
              jacobian[row][column] = (there[row] - here[row]) / step;
            }
          }
          return jacobian;
        };
    // G2++ has long flat valleys. Any point of one will do, and its errors are reported.
    return new LevenbergMarquardtOptimizer()
        .optimize(
            new LeastSquaresBuilder()
                .start(from)
                .model(point -> frozen(options, point), slopes)
                .target(targets)
                .checker((iteration, before, after) -> iteration >= 100)
                .maxEvaluations(Integer.MAX_VALUE)
                .maxIterations(Integer.MAX_VALUE)
                .build());
  }

  /** Each option's volatility, if its rate were linear in the factors. */
  private double[] frozen(List<QuotedOption> options, double[] point) {
    G2 model = factors(point);
    double a = model.meanReversion();
    double b = model.meanReversion2();
    return options.stream()
        .mapToDouble(
            option -> {
              double time = option.rate().seen();
              double first = model.volatility() * slope(option.rate(), a);
              double second =
                  model.volatility2() == 0 ? 0 : model.volatility2() * slope(option.rate(), b);
              double variance =
                  first * first * Decay.duration(2 * a, time)
                      + second * second * Decay.duration(2 * b, time)
                      + 2 * model.correlation() * first * second * Decay.duration(a + b, time);
              return sqrt(Math.max(0, variance) / time) / option.level();
            })
        .toArray();
  }

  /**
   * How fast a swap rate moves with a factor, at its expiry: that of one curve's par rate, whose
   * bonds each move by their duration.
   */
  private double slope(Rate rate, double speed) {
    double annuity = 0;
    double weighted = 0;
    for (Rate.Payment payment : rate.annuity()) {
      double value = payment.accrual() * exp(curve.logDiscount(payment.time()));
      annuity += value;
      weighted += value * Decay.duration(speed, payment.time() - rate.seen());
    }
    double first = exp(curve.logDiscount(rate.start()));
    double last = exp(curve.logDiscount(rate.end()));
    return (last * Decay.duration(speed, rate.end() - rate.seen())
            - first * Decay.duration(speed, rate.start() - rate.seen())
            + (first - last) * weighted / annuity)
        / annuity;
  }
}

package org.arrears.validation;

import static java.lang.StrictMath.exp;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.arrears.contract.Contract;
import org.arrears.contract.Currency;
import org.arrears.contract.Leg;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Strip;
import org.arrears.contract.Trade;
import org.arrears.internal.dispatch.GaussianVisitor;
import org.arrears.internal.dispatch.ModelVisitor;
import org.arrears.internal.pricing.Pricers;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.internal.schedule.Denomination;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.GaussianRate;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.model.MarketModel;
import org.arrears.model.Model;
import org.arrears.model.OneFactorRate;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.term.CurrencyPair;
import org.jspecify.annotations.Nullable;

/** Moves the continuous zero rates of a case's curves, at every pillar or at one. */
final class MarketShift implements ModelVisitor<Model>, GaussianVisitor<GaussianRate> {
  /** A pillar's date may lie this far from its tenor's, for the spot lag and for holidays. */
  private static final double SLACK = 10 / 365.0;

  private final @Nullable Double pillar;
  private final double amount;
  private final Contract contract;
  private final @Nullable Denomination trade;
  private final @Nullable String only;
  private final SortedSet<Double> times = new TreeSet<>();
  private boolean found;

  /**
   * A shift of some of a contract's curves.
   *
   * @param only a currency, for its discount curve, or an index, for its own. With null, every
   *     curve of a trade that has a pair is moved, and the domestic ones of any other contract.
   */
  MarketShift(Contract contract, @Nullable String only, @Nullable Double pillar, double amount) {
    this.contract = contract;
    this.only = only;
    this.pillar = pillar;
    this.amount = amount;
    trade = contract instanceof Trade dated ? dated.denomination() : null;
  }

  /** The rate for delivery at a time, given today's. */
  static double spot(TwoCurrency model, double time) {
    Pricer pricer = Pricers.of(model);
    return model.fxSpot()
        * exp(
            pricer.logDiscount(Currency.FOREIGN, time)
                - pricer.logDiscount(Currency.DOMESTIC, time));
  }

  /** The model with another exchange rate for today. */
  static TwoCurrency withToday(TwoCurrency two, double rate) {
    return new TwoCurrency(
        two.domestic(),
        two.foreign(),
        rate,
        two.fxVolatility(),
        two.corrDomesticForeign(),
        two.corrDomesticFx(),
        two.corrForeignFx());
  }

  Contract contract() {
    if (contract instanceof Trade dated) {
      return Trade.of(
          dated.valuationDate(), dated.legs().stream().map(this::of).toArray(Leg[]::new));
    }
    return only == null && contract instanceof Strip strip && strip.indexCurve() != null
        ? strip.withIndexCurve(of(strip.indexCurve()))
        : contract;
  }

  private Leg of(Leg leg) {
    Terms terms = leg.terms();
    for (Terms.Projection own : terms.projections()) {
      MarketIndex.Legs swap = own.index().swap();
      if (only == null || is(own.index()) || (swap != null && is(swap.floating()))) {
        terms = terms.withAny(own.curve(), terms.find(own.curve()).map(this::of));
      }
    }
    return new Leg(terms);
  }

  private boolean is(MarketIndex index) {
    return only != null && Indices.identity(index.name()).equals(Indices.identity(only));
  }

  private boolean moves(Currency side) {
    CurrencyPair pair = trade == null ? null : trade.pair().orElse(null);
    if (pair != null) {
      return only == null
          || only.equalsIgnoreCase(side == Currency.DOMESTIC ? pair.second() : pair.first());
    }
    return side == Currency.DOMESTIC
        && (only == null
            || (contract instanceof Trade dated
                && Denomination.codes(dated.legs().stream().map(Leg::terms).toList())
                    .contains(only.toUpperCase(Locale.ROOT))));
  }

  /** Refuses a pillar that none of the curves so far has. */
  void requireFound() {
    if (pillar != null && !found) {
      throw new InvalidInputException(
          "sensitivity",
          String.format(Locale.ROOT, "no curve of the case has a pillar at %.4g years", pillar)
              + (times.isEmpty()
                  ? ""
                  : times.stream()
                      .sorted(Comparator.comparingDouble(time -> Math.abs(time - pillar)))
                      .limit(2)
                      .sorted()
                      .map(time -> String.format(Locale.ROOT, "%.4g", time))
                      .collect(Collectors.joining(" and ", "; the nearest: ", ""))));
    }
  }

  private Curve of(Curve curve) {
    // A curve of one pillar is flat, and that pillar is no more at one time than at another.
    List<Curve.Pillar> named =
        pillar == null || curve.pillars().size() == 1 ? List.of() : curve.pillars();
    named.forEach(point -> times.add(point.time()));
    Optional<Curve.Pillar> chosen =
        named.stream()
            .min(Comparator.comparingDouble(this::distance))
            .filter(point -> distance(point) <= SLACK);
    found |= chosen.isPresent();
    return new Curve(
        curve.pillars().stream()
            .map(
                point ->
                    pillar == null || chosen.equals(Optional.of(point))
                        ? new Curve.Pillar(
                            point.time(), point.discountFactor() * exp(-amount * point.time()))
                        : point)
            .toList(),
        curve.interpolation());
  }

  private double distance(Curve.Pillar point) {
    return Math.abs(point.time() - Objects.requireNonNull(pillar));
  }

  @Override
  public Model gaussian(GaussianRate model) {
    return moves(Currency.DOMESTIC) ? model.acceptGaussian(this) : model;
  }

  /** The market's spot rate stays, so today's rate moves a little with the curves. */
  @Override
  public Model twoCurrency(TwoCurrency two) {
    TwoCurrency moved =
        new TwoCurrency(
            (OneFactorRate) gaussian(two.domestic()),
            moves(Currency.FOREIGN)
                ? (OneFactorRate) two.foreign().acceptGaussian(this)
                : two.foreign(),
            two.fxSpot(),
            two.fxVolatility(),
            two.corrDomesticForeign(),
            two.corrDomesticFx(),
            two.corrForeignFx());
    double time = trade == null ? 0 : trade.spotTime();
    return time == 0
        ? moved
        : withToday(moved, two.fxSpot() * (spot(two, time) / spot(moved, time)));
  }

  @Override
  public Model cir(Cir model) {
    if (pillar == null && moves(Currency.DOMESTIC)) {
      throw new InvalidInputException(
          "sensitivity",
          "no cir model has its zero rates moved in parallel; take the sensitivity to r0 or"
              + " long_run_mean");
    }
    return model;
  }

  @Override
  public Model market(MarketModel model) {
    return moves(Currency.DOMESTIC) ? model.withCurve(of(model.curve())) : model;
  }

  /** Moving today's rate and the long-run mean together moves every zero rate by as much. */
  @Override
  public GaussianRate vasicek(Vasicek model) {
    return pillar != null
        ? model
        : new Vasicek(
            model.r0() + amount,
            model.meanReversion(),
            model.driftIntercept() + model.meanReversion() * amount,
            model.volatility());
  }

  @Override
  public GaussianRate hullWhite(HullWhite model) {
    return new HullWhite(
        of(model.curve()), model.meanReversion(), model.volatility(), model.earlier());
  }

  @Override
  public GaussianRate g2(G2 model) {
    return new G2(
        of(model.curve()),
        model.meanReversion(),
        model.volatility(),
        model.meanReversion2(),
        model.volatility2(),
        model.correlation());
  }
}

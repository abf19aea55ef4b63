package org.arrears.internal.trade;

import static java.lang.StrictMath.exp;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.market.Context;
import org.arrears.internal.pricing.Pricers;
import org.arrears.internal.quotes.Calibration;
import org.arrears.internal.schedule.Denomination;
import org.arrears.internal.schedule.Form;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.terms.TermReader;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.model.OneFactorRate;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;

/**
 * Makes a row's model.
 *
 * @param legs gives the terms of the row's trade, to which the model may be fitted; none for a
 *     model that stands alone
 */
public record ModelParser(Fields fields, Context context, Supplier<List<Terms>> legs) {

  /** The model in which rates do not move, so that a value follows from the curves alone. */
  static final String CURVES = "curves";

  private static final String FOREIGN = "foreign_";
  private static final Vocabulary MODELS =
      new Vocabulary(
          Vocabulary.words(
              "vasicek cir hull_white g2 lognormal|black|shifted_lognormal normal|bachelier sabr"
                  + " curves"));
  private static final Vocabulary SIDES = new Vocabulary(Vocabulary.words("vasicek hull_white"));

  /** The parser of a model that has no trade. */
  public ModelParser(Fields fields, Context context) {
    this(fields, context, List::of);
  }

  /** The model of a market's entry for a currency. */
  public static Optional<Model> ofCurrency(Fields entry, Context context) {
    return new ModelParser(entry, context).parse().map(model -> model);
  }

  /** The one name of a kind of model that has several. */
  static String kind(String name) {
    return MODELS.find(name.replace("++", "")).orElse(name);
  }

  public Optional<? extends Model> parse() {
    Optional<String> name =
        fields.get(
            "model",
            cell ->
                MODELS
                    .find(cell.text().replace("++", ""))
                    .orElseThrow(
                        () ->
                            new BadText(
                                cell.text(),
                                "is not one of "
                                    + String.join(", ", MODELS.names())
                                    + ", nor a model named under models: or by --models")),
            (cell, found) -> found);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Optional<? extends Model> model =
        switch (name.get()) {
          case CURVES -> curvesAlone();
          case "cir" -> cir();
          case "g2" -> calibration("").map(fit -> fit.g2(curve(""))).orElseGet(this::g2);
          case "lognormal", "normal", "sabr" ->
              new MarketParser(fields, context, name.get()).parse();
          default -> hasSecondCurrency() ? twoCurrencies(name.get()) : side(name.get(), "");
        };
    if (model.isEmpty() && fields.isUnread("volatility_curve")) {
      fields.fault(
          "volatility_curve",
          "is a key of hull_white only; " + name.get() + " takes one volatility");
    }
    if (model.isEmpty()
        && fields.isUnread("calibrate_to")
        && !Set.of("hull_white", "g2").contains(name.get())) {
      fields.fault(
          "calibrate_to", "is a key of hull_white and g2; " + name.get() + " is not fitted");
    }
    if (model.isPresent()) {
      for (String key : Keys.MODEL_KEYS) {
        if (fields.isUnread(key) && Keys.FIT_KEYS.contains(key) && !key.endsWith("calibrate_to")) {
          fields.skip(key);
          fields.warn(key, "plays no part without calibrate_to");
        } else if (fields.isUnread(key)) {
          fields.fault(
              key, "is not a key of the " + name.get() + " model here, and would be ignored");
        }
      }
    }
    return model;
  }

  /** A book gives a model's numbers on every row, and here they have nothing to move. */
  private Optional<? extends Model> curvesAlone() {
    int before = fields.faults();
    Keys.MODEL_KEYS.forEach(fields::skip);
    // A vega needs a model that differs and is worth the same. At no volatility, any reversion is.
    double reversion =
        Stream.of("volatility", "foreign_volatility", "fx_volatility")
            .limit(context.pair() == null ? 1 : 3)
            .mapToDouble(fields::move)
            .sum();
    Optional<HullWhite> domestic = curve("").map(curve -> new HullWhite(curve, reversion, 0));
    if (context.pair() == null) {
      return domestic;
    }
    Optional<HullWhite> foreign = curve(FOREIGN).map(curve -> new HullWhite(curve, 0, 0));
    double spot = spot();
    return fields.make(
        before,
        "",
        () ->
            forToday(
                new TwoCurrency(domestic.orElseThrow(), foreign.orElseThrow(), spot, 0, 0, 0, 0)));
  }

  private double spot() {
    return fields.number(
        fields.has(Keys.PAIR_SPOT) ? fields.either(Keys.PAIR_SPOT, "fx_spot") : "fx_spot");
  }

  /**
   * The market's spot rate is for delivery some days on, and is brought back to today on the two
   * discount curves.
   */
  private TwoCurrency forToday(TwoCurrency two) {
    if (!fields.has(Keys.PAIR_SPOT)) {
      return two;
    }
    CurrencyPair pair = context.pair();
    LocalDate today = context.today().date();
    if (pair == null || today == null) {
      throw new InvalidInputException(
          Keys.PAIR_SPOT, "needs a leg with a pair; any other row gives today's rate, as fx_spot");
    }
    TermReader reader = new TermReader(fields, context);
    Terms terms =
        Terms.of(Product.PAYMENT)
            .with(CurrencyTerms.PAIR, pair)
            .withAny(
                CurrencyTerms.PAIR_CALENDAR,
                reader.read(CurrencyTerms.PAIR_CALENDAR.name(), Form.CALENDAR))
            .withAny(CurrencyTerms.SPOT_LAG, reader.read(CurrencyTerms.SPOT_LAG.name(), Form.DAYS));
    double time = new Denomination(List.of(terms), today).spotTime();
    double carry =
        Pricers.of(two.domestic()).logDomestic(time) - Pricers.of(two.foreign()).logDomestic(time);
    return new TwoCurrency(
        two.domestic(),
        two.foreign(),
        two.fxSpot() * exp(carry),
        two.fxVolatility(),
        two.corrDomesticForeign(),
        two.corrDomesticFx(),
        two.corrForeignFx());
  }

  private boolean hasSecondCurrency() {
    for (String key : Keys.MODEL_KEYS) {
      if (fields.has(key)
          && (key.startsWith(FOREIGN) || key.startsWith("fx_") || key.equals(Keys.PAIR_SPOT))) {
        return true;
      }
    }
    return false;
  }

  /** The fit of one side, if it has one. Only a leg and a market's currency are fitted. */
  private Optional<Calibration> calibration(String prefix) {
    if (!fields.has(prefix + "calibrate_to")
        || context.today().date() == null
        || (!fields.isLeg() && fields.has("product"))) {
      return Optional.empty();
    }
    CurrencyPair pair = context.pair();
    List<Terms> terms = legs.get();
    String currency =
        pair != null
            ? (prefix.isEmpty() ? pair.second() : pair.first())
            : Denomination.codes(terms).stream()
                .findFirst()
                .orElse(terms.isEmpty() ? fields.peek("currency") : "");
    return Optional.of(
        new Calibration(
            fields, context, prefix, currency, hasSecondCurrency() ? List.of() : terms));
  }

  private Optional<HullWhite> hullWhite(String prefix) {
    boolean given = fields.has(prefix + "volatility") || fields.has(prefix + "volatility_curve");
    return calibration(prefix)
        .map(fit -> fit.hullWhite(curve(prefix), given ? () -> givenHullWhite(prefix) : null))
        .orElseGet(() -> givenHullWhite(prefix));
  }

  private Optional<HullWhite> givenHullWhite(String prefix) {
    int before = fields.faults();
    double meanReversion = fields.number(prefix + "mean_reversion");
    if (!fields.has(prefix + "volatility_curve")) {
      double volatility = fields.rate(prefix + "volatility", Fields.SUSPECT_RATE);
      Optional<Curve> curve = curve(prefix);
      return fields.make(
          before, prefix, () -> new HullWhite(curve.orElseThrow(), meanReversion, volatility));
    }
    fields.either(prefix + "volatility_curve", prefix + "volatility");
    Optional<List<HullWhite.Step>> steps =
        context.file(fields, prefix + "volatility_curve", context.files()::volatilities);
    Optional<Curve> curve = curve(prefix);
    return fields.make(
        before,
        prefix,
        () ->
            HullWhite.piecewise(
                curve.orElseThrow(),
                meanReversion,
                steps.orElseThrow().stream()
                    .map(
                        step ->
                            new HullWhite.Step(
                                step.until(),
                                step.volatility() + fields.move(prefix + "volatility")))
                    .toList()));
  }

  private Optional<? extends OneFactorRate> side(String name, String prefix) {
    if (name.equals("hull_white")) {
      return hullWhite(prefix);
    }
    int before = fields.faults();
    double meanReversion = fields.number(prefix + "mean_reversion");
    double volatility = fields.rate(prefix + "volatility", Fields.SUSPECT_RATE);
    double r0 = fields.rate(prefix + "r0", Fields.SUSPECT_RATE);
    String key = fields.either(prefix + "drift_intercept", prefix + "long_run_mean");
    double drift =
        key.isEmpty()
            ? 0
            : fields.rate(
                key,
                key.endsWith("mean")
                    ? Fields.SUSPECT_RATE
                    : Fields.SUSPECT_RATE * Math.max(1, meanReversion));
    return fields.make(
        before,
        prefix,
        () ->
            key.endsWith("mean")
                ? Vasicek.withLongRunMean(r0, meanReversion, drift, volatility)
                : new Vasicek(r0, meanReversion, drift, volatility));
  }

  private Optional<TwoCurrency> twoCurrencies(String name) {
    int before = fields.faults();
    Optional<? extends OneFactorRate> domestic = side(name, "");
    String implied =
        fields.has("foreign_r0")
            ? "vasicek"
            : fields.has("foreign_curve") || fields.has("foreign_zero_rate") ? "hull_white" : name;
    Optional<? extends OneFactorRate> foreign =
        side(
            fields.has("foreign_model")
                ? fields.choice("foreign_model", SIDES).orElse(implied)
                : implied,
            FOREIGN);
    double spot = spot();
    double volatility = fields.rate("fx_volatility", Fields.SUSPECT_RELATIVE);
    double rates = fields.correlation("corr_domestic_foreign");
    double domesticFx = fields.correlation("corr_domestic_fx");
    double foreignFx = fields.correlation("corr_foreign_fx");
    return fields.make(
        before,
        "",
        () ->
            forToday(
                new TwoCurrency(
                    domestic.orElseThrow(),
                    foreign.orElseThrow(),
                    spot,
                    volatility,
                    rates,
                    domesticFx,
                    foreignFx)));
  }

  private Optional<Cir> cir() {
    int before = fields.faults();
    double r0 = fields.rate("r0", Fields.SUSPECT_RATE);
    double meanReversion = fields.number("mean_reversion");
    double volatility = fields.rate("volatility", Fields.SUSPECT_RELATIVE);
    String key = fields.either("drift_intercept", "long_run_mean");
    double drift = key.isEmpty() ? 0 : fields.rate(key, Fields.SUSPECT_RATE);
    return fields.make(
        before,
        "",
        () ->
            key.endsWith("mean")
                ? Cir.withLongRunMean(r0, meanReversion, drift, volatility)
                : new Cir(r0, meanReversion, drift, volatility));
  }

  private Optional<G2> g2() {
    int before = fields.faults();
    Optional<Curve> curve = curve("");
    double meanReversion = fields.number("mean_reversion");
    double volatility = fields.rate("volatility", Fields.SUSPECT_RATE);
    double meanReversion2 = fields.number("mean_reversion_2");
    double volatility2 = fields.rate("volatility_2", Fields.SUSPECT_RATE);
    double correlation = fields.correlation("corr_factors");
    return fields.make(
        before,
        "",
        () ->
            new G2(
                curve.orElseThrow(),
                meanReversion,
                volatility,
                meanReversion2,
                volatility2,
                correlation));
  }

  Optional<Curve> curve(String prefix) {
    int before = fields.faults();
    String key = fields.either(prefix + "curve", prefix + "zero_rate");
    if (key.endsWith("curve")) {
      return context.curve(fields, key);
    }
    double rate = key.isEmpty() ? 0 : fields.rate(key, Fields.SUSPECT_RATE);
    return fields.make(before, prefix, () -> Curve.flat(rate));
  }
}

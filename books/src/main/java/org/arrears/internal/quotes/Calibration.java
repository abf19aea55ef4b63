package org.arrears.internal.quotes;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.calibration.Fit;
import org.arrears.internal.calibration.MatrixFit;
import org.arrears.internal.calibration.TradeFit;
import org.arrears.internal.calibration.Volatilities;
import org.arrears.internal.market.Context;
import org.arrears.internal.schedule.Caplets;
import org.arrears.internal.schedule.CoTerminals;
import org.arrears.internal.schedule.SwapConventions;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.terms.IndexParser;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.GaussianRate;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.term.MarketTerms;
import org.jspecify.annotations.Nullable;

/**
 * Makes a model that is fitted to quoted volatilities.
 *
 * @param prefix that of the keys of the model's side
 * @param currency the side's ISO code, or empty if it is not known
 * @param legs those of a trade in one currency, whose own options may be fitted to; otherwise none
 */
public record Calibration(
    Fields fields, Context context, String prefix, String currency, List<Terms> legs) {
  private static final Vocabulary STRIKES =
      Vocabulary.of("atm|at_the_money trade|deal|deal_strike|own");
  private static final Vocabulary SCOPES = Vocabulary.of("trade currency|matrix");
  private static final Pattern NODE = Pattern.compile("(?i)(\\d+[dwmy]) ?x? ?(\\d+[my])");

  /**
   * The name under which a sensitivity moves the quote that a text such as {@code 5Yx10Y} names, if
   * it names one.
   */
  public static Optional<String> node(Cell cell, Moment today) {
    return Optional.of(NODE.matcher(cell.text()))
        .filter(Matcher::matches)
        .map(
            parts ->
                VolatilityQuotes.node(
                    today.then(cell.with(parts.group(1))).years(),
                    new Moment(0, null).then(cell.with(parts.group(2))).years()));
  }

  /**
   * Hull-White, fitted to the trade's own options if it has any, and otherwise to the whole matrix.
   *
   * @param given the model with the volatility that is given beside the quotes, if one is. It
   *     stands for that second fit.
   */
  public Optional<HullWhite> hullWhite(
      Optional<Curve> curve, @Nullable Supplier<Optional<HullWhite>> given) {
    int before = fields.faults();
    boolean whole = fields.is(prefix + "calibration_scope", SCOPES, "currency");
    boolean atOwnStrike = prefix.isEmpty() && fields.is("calibration_strike", STRIKES, "trade");
    Optional<Double> meanReversion = number("mean_reversion");
    Optional<Volatilities> quotes = new VolatilityQuotes(fields, context, prefix).read();
    Supplier<Terms> usual = usualSwap();
    List<Terms> options =
        fields
            .make(before, "", () -> whole ? List.<Terms>of() : options(atOwnStrike, usual))
            .orElse(List.of());
    if (options.isEmpty() && !whole && given != null) {
      return given.get();
    }
    passOver("volatility", "volatility_curve");
    if (prefix.isEmpty() && !options.isEmpty()) {
      fields.clean().putIfAbsent("calibration_strike", "atm");
    }
    return fields.make(
        before,
        prefix,
        () -> {
          Supplier<HullWhite> matrix =
              () ->
                  (HullWhite)
                      kept(
                          new MatrixFit(
                                  today(),
                                  curve.orElseThrow(),
                                  usual.get(),
                                  List.of(meanReversion),
                                  quotes.orElseThrow())
                              .solve(),
                          options.isEmpty());
          return options.isEmpty()
              ? matrix.get()
              : (HullWhite)
                  kept(
                      new TradeFit(
                              today(),
                              curve.orElseThrow(),
                              meanReversion.orElseGet(() -> matrix.get().meanReversion()),
                              options,
                              quotes.orElseThrow())
                          .solve(),
                      true);
        });
  }

  /** G2++, fitted to the whole matrix. */
  public Optional<G2> g2(Optional<Curve> curve) {
    int before = fields.faults();
    if (fields.is("calibration_scope", SCOPES, "trade")) {
      fields.fault(
          "calibration_scope", "g2 is fitted to the whole matrix, and only hull_white to a trade");
    }
    List<Optional<Double>> meanReversions =
        List.of(number("mean_reversion"), number("mean_reversion_2"));
    Optional<Volatilities> quotes = new VolatilityQuotes(fields, context, prefix).read();
    Supplier<Terms> usual = usualSwap();
    passOver("volatility", "volatility_2", "corr_factors", "calibration_strike");
    return fields.make(
        before,
        "",
        () ->
            (G2)
                kept(
                    new MatrixFit(
                            today(),
                            curve.orElseThrow(),
                            usual.get(),
                            meanReversions,
                            quotes.orElseThrow())
                        .solve(),
                    true));
  }

  private LocalDate today() {
    return Objects.requireNonNull(context.today().date());
  }

  private Optional<Double> number(String key) {
    return Optional.of(prefix + key).filter(fields::has).map(fields::number);
  }

  private void passOver(String... keys) {
    for (String key : keys) {
      if (fields.isUnread(prefix + key)) {
        fields.warn(prefix + key, "plays no part, as the model is fitted to calibrate_to");
      }
      fields.skip(prefix + key);
    }
  }

  private List<Terms> options(boolean atOwnStrike, Supplier<Terms> usual) {
    List<Terms> swaptions =
        legs.isEmpty() ? List.of() : CoTerminals.of(legs, today(), atOwnStrike, usual);
    return swaptions.isEmpty() ? Caplets.of(legs, today(), atOwnStrike) : swaptions;
  }

  /**
   * The swap that the matrix's swaptions are on. By default it is the currency's overnight swap.
   */
  private Supplier<Terms> usualSwap() {
    Optional<MarketIndex> named =
        new IndexParser(fields, context, prefix + "calibration_index").parseIfGiven();
    Optional<Curve> curve = context.curve(fields, prefix + "calibration_curve");
    return () -> {
      MarketIndex index =
          named
              .or(() -> SwapConventions.overnight(currency))
              .filter(
                  own -> own.type() != Index.Type.SWAP && SwapConventions.fixedLeg(own).isPresent())
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "calibration_index",
                          "must be the floating index of the matrix's swaps, such as EURIBOR-6M or"
                              + " SOFR"));
      return SwapConventions.swap(index).withAny(MarketTerms.INDEX_CURVE, curve);
    };
  }

  /** The fit's model. Only the fits of the market as it is given are reported. */
  private GaussianRate kept(Fit fit, boolean isModel) {
    if (!fields.isMoved()
        && context.files().reader().isPresent()
        && !fields.has(QuoteEntries.DISCOUNT)) {
      String id = fields.has("id") ? fields.peek("id") : currency;
      Fits.of(context.files())
          .add(
              fit,
              fit.method() == Fit.Method.BOOTSTRAP || currency.isEmpty() ? id : currency,
              isModel ? id : "",
              fields,
              String.valueOf(fields.clean().get(prefix + "calibrate_to")),
              context);
    }
    return fit.model();
  }
}

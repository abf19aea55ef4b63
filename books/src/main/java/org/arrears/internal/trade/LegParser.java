package org.arrears.internal.trade;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.arrears.contract.Index;
import org.arrears.contract.Leg;
import org.arrears.contract.Tenor;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.format.BadText;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.ExerciseTable;
import org.arrears.internal.market.PeriodTable;
import org.arrears.internal.market.StepsTable;
import org.arrears.internal.market.Table;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.script.Script;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;
import org.arrears.internal.terms.IndexParser;
import org.arrears.internal.terms.TermReader;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;

/** Makes a row's leg. */
public final class LegParser {

  /** What each key of a row with no schedule is called on a leg. */
  private static final Map<String, String> INSTEAD =
      new TreeMap<>(
          Map.of(
              "fixing",
              "reset and fixing_lag",
              "payment",
              "payment_lag",
              "frequency",
              "payment_frequency",
              "periods",
              "payment_frequency",
              "accrual",
              "day_count",
              "fixing_rate",
              "fixings",
              "fixing_2",
              "index_2",
              "end_2",
              "index_2",
              "frequency_2",
              "index_2"));

  private final Fields fields;
  private final Context context;

  private final Product product;
  private Terms terms;

  private LegParser(Fields fields, Context context, Product product) {
    this.fields = fields;
    this.context = context;

    this.product = product;
    terms = Terms.of(product);
  }

  /** The leg, or nothing after recording why not. */
  public static Optional<Leg> parse(Fields fields, Context context) {
    if (context.today().date() == null) {
      fields.fault(
          "valuation_date",
          "is missing: a row with start and maturity needs it (the key, or --valuation-date)");
      return Optional.empty();
    }
    return parseTerms(fields, context);
  }

  /** The same, where only a date that counts from today needs a valuation date. */
  public static Optional<Leg> parseTerms(Fields fields, Context context) {
    int before = fields.faults();
    INSTEAD.forEach(
        (key, other) -> {
          if (fields.owns(key)) {
            fields.fault(key, "is not a key of a row with start and maturity; use " + other);
          }
        });
    return new ProductParser(fields)
        .parse()
        .map(product -> new LegParser(fields, context, product).leg(before))
        .filter(leg -> fields.faults() == before);
  }

  private Leg leg(int before) {
    if (product == Product.CUSTOM) {
      Words.payoff(fields).ifPresent(this::payoff);
    } else if (product == Product.EXCHANGE) {
      set(OptionTerms.INDEX_2, new IndexParser(fields, context, "index_2").parse());
    }
    if (needsIndex()
        || (product.hasStart()
            && (fields.owns("index") || (fields.has("index") && !fields.has("calendar"))))) {
      set(RateTerms.INDEX, new IndexParser(fields, context, "index").parse());
    }
    Words.requireNoPayoff(fields);
    passOver();
    terms = new TermReader(fields, context).onto(terms);
    if (terms.isOn(Index.Type.OVERNIGHT)) {
      dayByDay();
    }
    amounts();
    tables();
    fixings();
    boolean sound = fields.faults() == before;
    if (product.hasStart()) {
      set(ScheduleTerms.START, date("start", sound, () -> terms.spot(today())));
    } else {
      List.of("start", "index").forEach(fields::skip);
    }
    set(
        ScheduleTerms.MATURITY,
        date(
            "maturity",
            sound && (terms.has(ScheduleTerms.START) || !product.hasStart()),
            () -> terms.find(ScheduleTerms.START).orElseGet(this::today)));
    if (product.isFxOption()
        || (product.isSwaption()
            && (fields.owns("expiry") || !terms.has(OptionTerms.EXERCISE_DATES)))) {
      set(OptionTerms.EXPIRY, date("expiry", sound, this::today));
    }
    return new Leg(terms);
  }

  /** A written payoff of the exchange rate alone has no use for one. */
  private boolean needsIndex() {
    return product.readsIndex()
        && (fields.has("index")
            || !terms.readsFx()
            || terms.get(OptionTerms.PAYOFF).script().reads(Script.Name.RATE));
  }

  /**
   * Sets aside what a book gives on every row, and a suite's defaults for what the row says in
   * other words.
   */
  private void passOver() {
    if (product == Product.FRA) {
      fields.skip("payment_frequency");
    }
    if (!product.readsIndex()) {
      List.of("fixings", "index_curve").forEach(fields::skip);
      Map.of("fixed_frequency", "payment_frequency", "fixed_day_count", "day_count")
          .forEach(
              (fixed, plain) -> {
                if (fields.owns(plain) && !fields.owns(fixed)) {
                  fields.drop(fixed);
                }
              });
    }
  }

  /** Exports give every leg a reset and a fixing lag, which say nothing of an overnight one. */
  private void dayByDay() {
    if (!fields.has("averaging") && Indices.isAveraged(fields.peek("index"))) {
      terms = terms.with(RateTerms.AVERAGED, true);
      fields.clean().put("averaging", "arithmetic");
    }
    if (fields.owns("reset") && !terms.get(RateTerms.IN_ARREARS)) {
      fields.warn(
          "reset",
          "is ignored: "
              + terms.get(RateTerms.INDEX).name()
              + " is compounded or averaged over the period itself");
    }
    terms = terms.without(RateTerms.IN_ARREARS);
    if (terms.find(RateTerms.FIXING_LAG).equals(Optional.of(0))) {
      terms = terms.without(RateTerms.FIXING_LAG);
    }
  }

  private double strike() {
    String key =
        fields.owns("fixed_rate") == fields.owns("strike")
            ? fields.either("strike", "fixed_rate")
            : fields.owns("strike") ? "strike" : "fixed_rate";
    double strike =
        key.isEmpty()
            ? 0
            : fields.rate(
                key, product.isFxOption() ? Double.POSITIVE_INFINITY : Fields.SUSPECT_RATE);
    fields.rename(key, "strike");
    return strike;
  }

  private void payoff(WrittenPayoff payoff) {
    terms = terms.with(OptionTerms.PAYOFF, payoff);
    if (payoff.script().reads(Script.Name.AVERAGE)) {
      fields
          .get(
              "observations",
              cell ->
                  Character.isDigit(cell.text().charAt(cell.text().length() - 1))
                      ? terms.with(
                          OptionTerms.PAYOFF,
                          payoff.withObservations(
                              Words.count(cell, ", daily, or a length such as 1W")))
                      : new Leg(terms).withObservations(Words.frequency(cell)).terms(),
              (cell, observed) ->
                  observed
                      .find(OptionTerms.OBSERVATIONS)
                      .<Object>map(Tenor::toString)
                      .orElse((double) observed.get(OptionTerms.PAYOFF).observations()))
          .ifPresent(observed -> terms = observed);
    }
    if (payoff.script().reads(Script.Name.RATE_2)) {
      set(OptionTerms.INDEX_2, new IndexParser(fields, context, "index_2").parse());
    }
  }

  private void fixings() {
    for (Terms.Projection own : terms.projections()) {
      Map<LocalDate, Double> rates =
          context
              .file(
                  fields, "fixings", (cell, day) -> context.files().fixings(cell, day, own.index()))
              .orElse(Map.of());
      terms = terms.withFixings(own, rates);
    }
    CurrencyPair pair = context.pair();
    if (pair != null && terms.readsFx()) {
      context
          .file(fields, "fixings", (cell, day) -> context.files().fixings(cell, day, pair))
          .ifPresent(rates -> terms = terms.withFixings(pair.toString(), rates));
    }
  }

  private void amounts() {
    terms = terms.with(AmountTerms.CURRENCY, Words.currency(fields));
    Object code = fields.clean().get("currency");
    if (Money.isCode(code)) {
      terms = terms.with(CurrencyTerms.PAID_IN, String.valueOf(code));
    }
    if (product == Product.FUTURE) {
      return;
    }
    context
        .file(fields, "notionals", context.files()::notionals)
        .ifPresent(amounts -> terms = terms.with(AmountTerms.NOTIONALS, new TreeMap<>(amounts)));
    steps();
    String longSide =
        switch (product) {
          case SWAP, FRA -> "pay";
          case FLOATING, FIXED, CUSTOM, PAYMENT -> "receive";
          case CAP,
              FLOOR,
              DIGITAL,
              EXCHANGE,
              PAYER_SWAPTION,
              RECEIVER_SWAPTION,
              STRADDLE,
              FUTURE,
              FX_CALL,
              FX_PUT ->
              null;
        };
    double signed =
        terms
            .find(AmountTerms.NOTIONAL)
            .orElseGet(
                () ->
                    terms.get(AmountTerms.NOTIONALS).values().stream()
                        .min(Double::compare)
                        .orElse(1.0));
    terms = terms.with(AmountTerms.SHORT, Words.isShort(fields, signed, longSide));
    if (product == Product.EXCHANGE) {
      // A suite's default strike is a level of rates, which would make no sense for a spread.
      setStrike(fields.owns("strike") ? fields.rate("strike", Fields.SUSPECT_RATE) : 0);
    } else if (product.isStruck()) {
      setStrike(strike());
    }
  }

  private void steps() {
    if (!product.accrues() && !fields.owns("steps")) {
      return;
    }
    context
        .file(
            fields,
            "steps",
            (cell, day) ->
                StepsTable.steps(
                    context
                        .files()
                        .ofLeg(Table.STEPS, cell, day, fields.peek("id"), fields.peek("leg"))))
        .orElse(Map.of())
        .forEach(
            (term, steps) -> {
              if (term.equals(AmountTerms.NOTIONAL) && terms.has(AmountTerms.NOTIONALS)) {
                fields.fault(
                    "steps", "has notionals, and cannot stand beside notionals; give one of them");
              }
              terms = terms.withSteps(term, steps);
            });
  }

  private void tables() {
    table(OptionTerms.EXERCISE_DATES, Table.EXERCISE_DATES, ExerciseTable::dates);
    table(ScheduleTerms.PERIOD_DATES, Table.PERIOD_DATES, PeriodTable::periods);
    table(ScheduleTerms.FIXED_PERIOD_DATES, Table.PERIOD_DATES, PeriodTable::periods);
  }

  private <T> void table(Term<T> term, Table kind, Function<List<Map<String, Object>>, T> parser) {
    if (fields.owns(term.name()) || term.applies().test().test(terms)) {
      set(
          term,
          context.file(
              fields,
              term.name(),
              (cell, day) ->
                  parser.apply(
                      context
                          .files()
                          .ofLeg(kind, cell, day, fields.peek("id"), fields.peek("leg")))));
    }
  }

  private void setStrike(double strike) {
    set(AmountTerms.STRIKE, Optional.of(strike).filter(rate -> !rate.isNaN()));
  }

  /**
   * A date, or a length from another date. A length can be placed only if the terms that it depends
   * on are sound. One that ends in an expiry moves to a business day.
   */
  private Optional<LocalDate> date(String key, boolean sound, Supplier<LocalDate> from) {
    return fields
        .get(
            key,
            cell -> {
              Optional<LocalDate> named = DateText.find(cell);
              Optional<LocalDate> date =
                  named.isPresent() || !sound ? named : Optional.of(length(cell).after(from.get()));
              date.filter(day -> context.today().date() != null)
                  .ifPresent(day -> context.today().then(cell.with(day.toString())));
              return named.isEmpty() && key.equals("expiry") ? date.map(terms::adjusted) : date;
            },
            (cell, date) ->
                DateText.find(cell)
                    .map(LocalDate::toString)
                    .orElseGet(() -> length(cell).toString()))
        .flatMap(Function.identity());
  }

  private static Tenor length(Cell cell) {
    return Tenor.parse(
            cell.text().equalsIgnoreCase("spot") ? "0D" : cell.text().replaceFirst("^P(?=\\d)", ""))
        .orElseGet(
            () -> {
              double months = 12 * new Moment(0, null).then(cell).years();
              if (months < 0 || months != Math.rint(months)) {
                throw new BadText(
                    cell.text(),
                    "is not a date, a length such as 5Y, or a number of years that is a whole"
                        + " number of months");
              }
              return new Tenor((int) months, 0);
            });
  }

  private <T> void set(Term<T> key, Optional<T> value) {
    terms = terms.withAny(key, value);
  }

  private LocalDate today() {
    return Optional.ofNullable(context.today().date())
        .orElseThrow(
            () ->
                new BadText(
                    "counts from today, which needs a valuation_date (the key, or"
                        + " --valuation-date)"));
  }
}

package org.arrears.internal.trade;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.arrears.contract.Index;
import org.arrears.contract.Leg;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.market.Context;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.script.Script;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;

/** Makes a row's leg. */
final class LegParser {
  private static final Vocabulary PRODUCTS =
      Vocabulary.of(
          "floating|float fixed swap|irs|ois|interest_rate_swap|ir_swap|vanilla_swap|ois_swap fra"
              + " cap|caplet floor|floorlet digital payer_swaption receiver_swaption future|futures"
              + " custom exchange");

  /** What an FRA pays at its start, for each unit of accrual. */
  private static final String FRA = "(rate - strike) / (1 + accrual * rate)";

  private static final String EXCHANGE = "max(rate_2 - rate - strike, 0)";

  private static final Vocabulary STUBS =
      Vocabulary.of(
          "short_first|short_initial|short_front long_first|long_initial|long_front"
              + " short_last|short_final|short_back long_last|long_final|long_back");

  private static final Vocabulary RESETS = Vocabulary.of("advance|in_advance arrears|in_arrears");
  private static final Vocabulary AVERAGING =
      Vocabulary.of("compound|compounded|compounding arithmetic|average|averaged|simple");
  private static final Vocabulary FORWARDS = Vocabulary.of("index accrual");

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
  private final LocalDate today;
  private final Product product;
  private Terms terms;

  private LegParser(Fields fields, Context context, LocalDate today, Product product) {
    this.fields = fields;
    this.context = context;
    this.today = today;
    this.product = product;
    terms = Terms.of(product);
  }

  /** The leg, or nothing after recording why not. */
  static Optional<Leg> parse(Fields fields, Context context) {
    int before = fields.faults();
    LocalDate today = context.today().date();
    if (today == null) {
      fields.fault(
          "valuation_date",
          "is missing: a row with start and maturity needs it (the key, or --valuation-date)");
      return Optional.empty();
    }
    INSTEAD.forEach(
        (key, other) -> {
          if (fields.owns(key)) {
            fields.fault(key, "is not a key of a row with start and maturity; use " + other);
          }
        });
    return fields
        .choice("product", PRODUCTS)
        .map(
            name ->
                name.equals("exchange") || name.equals("fra")
                    ? Product.CUSTOM
                    : Product.valueOf(name.toUpperCase(Locale.ROOT)))
        .map(product -> new LegParser(fields, context, today, product).leg(before))
        .filter(leg -> fields.faults() == before);
  }

  private Leg leg(int before) {
    if (fields.has("leg")) {
      set(Terms.NAME, Optional.of(fields.text("leg")));
    }
    if (product != Product.FIXED
        || fields.owns("index")
        || (fields.has("index") && !fields.has("calendar"))) {
      set(Terms.INDEX, new IndexParser(fields, context, "index").parse());
    }
    schedule();
    amounts();
    if (product == Product.FIXED) {
      // A book gives these on every row.
      List.of("fixings", "index_curve").forEach(fields::skip);
    } else {
      terms.find(Terms.INDEX).ifPresent(this::rate);
    }
    if (product == Product.CUSTOM) {
      written().ifPresent(this::payoff);
    }
    Words.requireNoPayoff(fields);
    boolean sound = fields.faults() == before;
    set(Terms.START, date("start", sound, () -> terms.spot(today)));
    set(Terms.MATURITY, date("maturity", terms.has(Terms.START), () -> terms.get(Terms.START)));
    if (product.isSwaption()) {
      set(Terms.EXPIRY, date("expiry", sound, () -> today));
    }
    return new Leg(terms);
  }

  private boolean isFra() {
    return "fra".equals(fields.clean().get("product"));
  }

  private double strike() {
    String key =
        fields.owns("fixed_rate") == fields.owns("strike")
            ? fields.either("strike", "fixed_rate")
            : fields.owns("strike") ? "strike" : "fixed_rate";
    double strike = key.isEmpty() ? 0 : fields.rate(key, Fields.SUSPECT_RATE);
    fields.rename(key, "strike");
    return strike;
  }

  private Optional<WrittenPayoff> written() {
    if (isFra()) {
      int faults = fields.faults();
      double agreed = strike();
      return fields.make(faults, "", () -> WrittenPayoff.of(FRA).withStrike(agreed));
    }
    if (!"exchange".equals(fields.clean().get("product"))) {
      return Words.payoff(fields);
    }
    int before = fields.faults();
    double strike = fields.owns("strike") ? fields.rate("strike", Fields.SUSPECT_RATE) : 0;
    return fields.make(before, "", () -> WrittenPayoff.of(EXCHANGE).withStrike(strike));
  }

  private void payoff(WrittenPayoff payoff) {
    terms = terms.with(Terms.PAYOFF, payoff);
    if (payoff.script().reads(Script.Name.AVERAGE)) {
      fields
          .get(
              "observations",
              cell ->
                  Character.isDigit(cell.text().charAt(cell.text().length() - 1))
                      ? terms.with(
                          Terms.PAYOFF,
                          payoff.withObservations(
                              Words.count(cell, ", daily, or a length such as 1W")))
                      : new Leg(terms).withObservations(Words.frequency(cell)).terms(),
              (cell, observed) ->
                  observed
                      .find(Terms.OBSERVATIONS)
                      .<Object>map(Tenor::toString)
                      .orElse((double) observed.get(Terms.PAYOFF).observations()))
          .ifPresent(observed -> terms = observed);
    }
    if (payoff.script().reads(Script.Name.RATE_2)) {
      Optional<MarketIndex> second = new IndexParser(fields, context, "index_2").parse();
      set(Terms.INDEX_2, second);
      set(Terms.INDEX_CURVE_2, context.curve(fields, "index_2_curve"));
      set(Terms.FIXINGS_2, second.flatMap(this::fixings));
    }
  }

  private Optional<Map<LocalDate, Double>> fixings(MarketIndex index) {
    return context
        .file(fields, "fixings", (cell, day) -> context.files().fixings(cell, day, index))
        .filter(rates -> !rates.isEmpty());
  }

  private void schedule() {
    set(Terms.CALENDAR, context.calendar(fields, "calendar"));
    set(Terms.BUSINESS_DAY, Words.businessDay(fields, "business_day"));
    if (product == Product.FUTURE) {
      return;
    }
    if (isFra()) {
      change(leg -> leg.withFrequency(Tenor.TERM));
      terms = terms.with(Terms.PAID_AT_START, true);
      fields.skip("payment_frequency");
    } else {
      Words.frequency(fields, "payment_frequency")
          .ifPresent(length -> change(leg -> leg.withFrequency(length)));
    }
    set(Terms.DAY_COUNT, Words.dayCount(fields, "day_count"));
    if (product.hasTwoSides() || product == Product.FIXED) {
      if (product != Product.FIXED
          || fields.owns("fixed_frequency")
          || !fields.owns("payment_frequency")) {
        Words.frequency(fields, "fixed_frequency")
            .ifPresent(length -> change(leg -> leg.withFixedFrequency(length)));
      }
      if (product != Product.FIXED || fields.owns("fixed_day_count") || !fields.owns("day_count")) {
        set(Terms.FIXED_DAY_COUNT, Words.dayCount(fields, "fixed_day_count"));
      }
    }
    set(Terms.STUB, Words.constant(fields, "stub", STUBS, Stub.class));
    set(Terms.PAYMENT_LAG, Words.days(fields, "payment_lag"));
    terms =
        terms
            .with(Terms.END_OF_MONTH, Words.says(fields, "end_of_month", true))
            .with(Terms.INCLUDE_TODAY, !Words.says(fields, "include_today", false))
            .with(Terms.INCLUDE_FIRST, !Words.says(fields, "include_first", false));
  }

  private void amounts() {
    terms = terms.with(Terms.CURRENCY, Words.currency(fields));
    Object code = fields.clean().get("currency");
    terms
        .find(Terms.INDEX)
        .filter(
            index ->
                Currencies.isCode(code)
                    && !index.currency().isEmpty()
                    && !index.currency().equals(code))
        .ifPresent(
            index ->
                fields.fault(
                    "currency",
                    code
                        + " is not that of "
                        + index.name()
                        + ", which is "
                        + index.currency()
                        + "; for a quanto write foreign, with a model of two currencies"));
    if (product == Product.FUTURE) {
      return;
    }
    if (fields.has("notional")) {
      fields
          .written("notional")
          .ifPresent(amount -> change(leg -> leg.withNotional(amount.value().doubleValue())));
    }
    context
        .file(fields, "notionals", context.files()::notionals)
        .ifPresent(amounts -> change(leg -> leg.withNotionals(amounts)));
    String longSide =
        "exchange".equals(fields.clean().get("product"))
            ? null
            : switch (product) {
              case SWAP -> "pay";
              case FLOATING, FIXED, CUSTOM -> isFra() ? "pay" : "receive";
              case CAP, FLOOR, DIGITAL, PAYER_SWAPTION, RECEIVER_SWAPTION, FUTURE -> null;
            };
    double signed =
        terms
            .find(Terms.NOTIONAL)
            .orElseGet(
                () ->
                    terms.get(Terms.NOTIONALS).values().stream().min(Double::compare).orElse(1.0));
    terms = terms.with(Terms.SHORT, Words.isShort(fields, signed, longSide));
    if (product != Product.FLOATING && product != Product.CUSTOM) {
      terms = terms.with(Terms.STRIKE, strike());
    }
    if (product != Product.FIXED
        || Stream.of("gearing", "spread", "cap_rate", "floor_rate").anyMatch(fields::owns)) {
      terms = terms.with(Terms.RATE, Words.couponRate(fields));
    }
  }

  /**
   * A suite's default that is for another kind of index is passed over. The row's own is refused
   * later.
   */
  private void rate(MarketIndex index) {
    boolean overnight = index.type() == Index.Type.OVERNIGHT;
    if (product == Product.FUTURE
        && Stream.of("gearing", "spread", "cap_rate", "floor_rate").anyMatch(fields::owns)) {
      terms = terms.with(Terms.RATE, Words.couponRate(fields));
    }
    if (overnight) {
      if (fields.owns("reset") && fields.is("reset", RESETS, "advance")) {
        fields.warn(
            "reset",
            "is ignored: " + index.name() + " is compounded or averaged over the period itself");
      }
    } else if (product != Product.FUTURE || fields.owns("reset")) {
      terms = terms.with(Terms.IN_ARREARS, fields.is("reset", RESETS, "arrears"));
    }
    if (!overnight || fields.owns("fixing_lag")) {
      set(
          Terms.FIXING_LAG,
          Words.days(fields, "fixing_lag").filter(days -> !overnight || days > 0));
    }
    if ((index.type() == Index.Type.TERM && !terms.get(Terms.IN_ARREARS))
        || fields.owns("forward_period")) {
      terms = terms.with(Terms.ACCRUAL_FORWARDS, fields.is("forward_period", FORWARDS, "accrual"));
    }
    if (overnight
        || Stream.of("averaging", "lookback", "observation_shift", "lockout")
            .anyMatch(fields::owns)) {
      terms =
          terms
              .with(Terms.AVERAGED, fields.is("averaging", AVERAGING, "arithmetic"))
              .with(Terms.OBSERVATION_SHIFT, Words.says(fields, "observation_shift", true));
      set(Terms.LOOKBACK, Words.days(fields, "lookback"));
      set(Terms.LOCKOUT, Words.days(fields, "lockout"));
    }
    set(Terms.INDEX_CURVE, context.curve(fields, "index_curve"));
    set(Terms.FIXINGS, fixings(index));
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
              Optional<LocalDate> named = DateText.parse(cell.text(), cell.dialect().order());
              Optional<LocalDate> date =
                  named.isPresent() || !sound ? named : Optional.of(length(cell).after(from.get()));
              date.ifPresent(day -> context.today().then(cell.with(day.toString())));
              return named.isEmpty() && key.equals("expiry") ? date.map(terms::adjusted) : date;
            },
            (cell, date) ->
                DateText.parse(cell.text(), cell.dialect().order())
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

  private <T> void set(Terms.Key<T> key, Optional<T> value) {
    value.ifPresent(present -> terms = terms.with(key, present));
  }

  /** Sets a term that the leg checks. */
  private void change(UnaryOperator<Leg> wither) {
    fields
        .make(fields.faults(), "", () -> wither.apply(new Leg(terms)))
        .ifPresent(leg -> terms = leg.terms());
  }
}

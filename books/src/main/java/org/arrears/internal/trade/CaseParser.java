package org.arrears.internal.trade;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arrears.contract.Contract;
import org.arrears.contract.Trade;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.CurveStyle;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.quotes.QuoteSheet;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.arrears.term.CurrencyPair;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.arrears.validation.Expectation;
import org.arrears.validation.Sensitivity;
import org.jspecify.annotations.Nullable;

/**
 * Makes a case: its model, its contract, and what is to be judged.
 *
 * @param fields the first row, which has the keys that hold for the whole case
 * @param legs every row, if they are legs; otherwise none
 */
public record CaseParser(Fields fields, List<Fields> legs, MarketFiles files) {

  private static final Vocabulary NUMERAIRES =
      new Vocabulary(Vocabulary.words("payment fixing end risk_neutral"));
  private static final Vocabulary JUDGED =
      new Vocabulary(
          Stream.concat(Catalogue.all().stream().map(Formula::name), Stream.of("all", Claim.NAME))
              .toList());

  /** No rate is this high, and no price of a future this low. */
  private static final double LOWEST_PRICE = 0.7;

  private static final String REPLICATION = "sabr_replication";
  private static final Pattern FOREIGN =
      Pattern.compile("(foreign|[a-z]{3}) ?: ?(.*)", Pattern.CASE_INSENSITIVE);

  public Optional<Case> parse(String id) {
    Moment today = new Moment(0, null);
    if (fields.has("valuation_date")) {
      Optional<LocalDate> date = fields.date("valuation_date");
      if (date.isEmpty()) {
        return Optional.empty();
      }
      today = new Moment(0, date.get());
    }
    Context plain =
        new Context(
            files,
            today,
            CurveStyle.of(fields),
            legs.size(),
            legs.isEmpty() ? null : CurrencyPair.parse(fields.peek("pair")).orElse(null));
    warnOfIdleStyle();
    Optional<QuoteSheet> quotes =
        legs.isEmpty()
            ? Optional.empty()
            : fields.optional(
                Keys.QUOTES,
                cell -> QuoteSheet.named(cell.text(), plain, ModelParser::ofCurrency),
                (cell, sheet) -> cell.text());
    if (fields.has(Keys.QUOTES) && !legs.isEmpty() && quotes.isEmpty()) {
      return Optional.empty();
    }
    Context context = quotes.map(sheet -> plain.with(sheet.curves())).orElse(plain);
    SubjectParser subject = new SubjectParser(fields, legs, context);
    Optional<? extends Model> model = subject.model();
    Optional<? extends Contract> contract = subject.contract(model);
    contract.ifPresent(this::requireModel);
    // It changes no value, and is read so that the reports have it.
    Words.says(fields, Keys.STAND_IN, true);
    requireCurrencies();
    Measure measure = measure(context);
    Claim claim =
        fields.has(Claim.NAME) ? fields.written(Claim.NAME).map(this::claim).orElse(null) : null;
    Optional<Sensitivity> sensitivity =
        new SensitivityParser(fields, context, subject, quotes).parse();
    double tolerance =
        fields.number(
            "tolerance_bp",
            sensitivity.isPresent() ? Sensitivity.DEFAULT_TOLERANCE_BP : Case.DEFAULT_TOLERANCE_BP);
    Set<String> names =
        new LinkedHashSet<>(fields.has("formulas") ? names("formulas") : List.of("exact"));
    Map<String, Expectation> expectations = expectations();
    names.addAll(expectations.keySet());
    double cutoff =
        fields.has("strike_cutoff") && (names.contains(REPLICATION) || names.contains("all"))
            ? fields.rate("strike_cutoff", 10)
            : Double.NaN;
    if (contract.isEmpty()) {
      return Optional.empty();
    }
    return fields.make(
        0,
        "",
        () -> {
          List<Formula> formulas =
              formulas(names, model.orElseThrow(), contract.orElseThrow(), cutoff);
          return new Case(
              id,
              model.orElseThrow(),
              contract.orElseThrow(),
              measure,
              claim,
              formulas,
              expectations,
              tolerance,
              sensitivity.orElse(null));
        });
  }

  private void warnOfIdleStyle() {
    for (String key : CurveStyle.KEYS) {
      if (fields.owns(key)
          && !fields.has(Keys.QUOTES)
          && Stream.concat(Stream.of(fields), legs.stream())
              .noneMatch(row -> Keys.CURVE_KEYS.stream().anyMatch(row::has))) {
        fields.warn(key, "applies to curve files alone; a zero_rate is continuous, on ACT/365F");
      }
    }
  }

  private static List<Formula> formulas(
      Set<String> names, Model model, Contract contract, double cutoff) {
    Set<Formula> named = new LinkedHashSet<>();
    for (String name : names) {
      if (name.equals("all")) {
        named.addAll(Catalogue.covering(model, contract));
      } else {
        Catalogue.named(name).ifPresent(named::add);
      }
    }
    return named.stream()
        .map(
            formula ->
                formula.name().equals(REPLICATION) && !Double.isNaN(cutoff)
                    ? Catalogue.replication(cutoff)
                    : formula)
        .toList();
  }

  /**
   * Exchanges quote a future as 100 less its rate in percent, and some systems as 1 less its rate.
   */
  private Claim claim(NumberText written) {
    BigDecimal value = written.value();
    double size = value.doubleValue();
    if ("future".equals(fields.clean().get("product"))
        && !fields.has("sensitivity")
        && size > LOWEST_PRICE) {
      value = BigDecimal.ONE.subtract(size > 10 ? value.movePointLeft(2) : value);
      fields.clean().put(Claim.NAME, value.doubleValue());
      fields.notice(
          "a future's claim is read as a price, and judged as the rate that it stands for");
    }
    return new Claim(value.doubleValue(), value.ulp().doubleValue());
  }

  /** An amount is never converted, so one that names its currency must name the right one. */
  private void requireCurrencies() {
    for (Fields row : legs) {
      for (String key : row.keys()) {
        Optional<String> code =
            !Keys.isAmount(key)
                ? Optional.empty()
                : key.startsWith(Claim.NAME)
                    ? Currencies.code(fields.clean())
                    : key.equals("notional")
                            && row.peek("product").toLowerCase(Locale.ROOT).startsWith("fx")
                        ? CurrencyPair.parse(fields.peek("pair")).map(CurrencyPair::first)
                        : Currencies.ofPayments(row.clean());
        code.filter(Money::isCode)
            .ifPresent(
                own ->
                    Money.otherThan(own, row.peek(key))
                        .ifPresent(
                            other ->
                                row.fault(key, "is in " + other + ", but the currency is " + own)));
      }
    }
  }

  private void requireModel(Contract contract) {
    if (ModelParser.CURVES.equals(fields.clean().get("model")) && !isPlain(contract)) {
      fields.fault(
          "model",
          "curves values only legs with no option, swap index, quanto, future or reset in arrears;"
              + " give this trade a model");
    }
  }

  private static boolean isPlain(Contract contract) {
    return contract instanceof Trade trade
        && trade.legs().stream().allMatch(leg -> leg.terms().isPlain());
  }

  private Map<String, Expectation> expectations() {
    Map<String, Expectation> expectations = new LinkedHashMap<>();
    names("must_pass").forEach(name -> expectations.put(name, Expectation.PASS));
    for (String name : names("must_fail")) {
      if (expectations.put(name, Expectation.FAIL) == Expectation.PASS) {
        fields.fault("must_fail", name + " is under must_pass too");
      }
    }
    return expectations;
  }

  private List<String> names(String key) {
    if (!fields.has(key)) {
      return List.of();
    }
    return fields
        .get(
            key,
            cell ->
                JUDGED
                    .find(cell.text())
                    .map(List::of)
                    .orElseGet(
                        () ->
                            Arrays.stream(cell.text().split("[\\s,;|]+"))
                                .filter(word -> !word.isEmpty())
                                .map(JUDGED::require)
                                .toList()),
            (cell, names) -> String.join(" ", names))
        .orElse(List.of());
  }

  private @Nullable Measure measure(Context context) {
    Moment today = context.today();
    CurrencyPair pair = context.pair();
    if (!fields.has("measure")) {
      return null;
    }
    return fields
        .get(
            "measure",
            cell -> {
              Matcher foreign = FOREIGN.matcher(cell.text());
              String text = foreign.matches() ? foreign.group(2) : cell.text();
              Measure domestic =
                  NUMERAIRES
                      .find(text)
                      .map(
                          name ->
                              Measure.of(Measure.Numeraire.valueOf(name.toUpperCase(Locale.ROOT))))
                      .orElseGet(() -> maturity(cell.with(text), today));
              String side = foreign.matches() ? foreign.group(1).toUpperCase(Locale.ROOT) : "";
              if (side.length() == 3
                  && (pair == null
                      ? !Currencies.ofIndex(fields.clean()).equals(Optional.of(side))
                      : !pair.has(side))) {
                throw new BadText(cell.text(), "names a currency that is not one of the trade's");
              }
              return side.equals("FOREIGN") || (pair != null && side.equals(pair.first()))
                  ? domestic.inForeignCurrency()
                  : domestic;
            },
            (cell, measure) -> measure.toString())
        .orElse(null);
  }

  private static Measure maturity(Cell cell, Moment today) {
    try {
      return Measure.forward(today.then(cell).years());
    } catch (BadText | InvalidInputException e) {
      throw new BadText(
          cell.text(),
          "is not payment, fixing, end, risk_neutral or a maturity from today on, with or without"
              + " foreign: before it");
    }
  }
}

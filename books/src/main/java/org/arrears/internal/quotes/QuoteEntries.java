package org.arrears.internal.quotes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.bootstrap.Surroundings;
import org.arrears.internal.format.Findings;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.CurveStyle;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.QuotedCurves;
import org.arrears.internal.schedule.Form;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.table.Fields;
import org.arrears.internal.terms.TermReader;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;

/**
 * The entries of a market that quotes rest on. Each is read when it is first needed, and only those
 * are stored.
 */
final class QuoteEntries implements Surroundings {
  /** The entry whose keys hold for all the others. */
  static final String MARKET = "market";

  /** The key of a currency's entry that names the curve on which its quotes are discounted. */
  static final String DISCOUNT = "discount";

  private final Map<String, Map<String, Cell>> entries;
  private final Set<String> quoted;
  private final Context context;
  private final Findings findings = new Findings();
  private final Map<String, Fields> read = new LinkedHashMap<>();
  private final Map<String, Curve> curves = new HashMap<>();

  /**
   * Some entries, by currency, by pair, or by an index's {@linkplain Indices#identity identity}.
   *
   * @param quoted the names of the curves that have quotes
   */
  QuoteEntries(Map<String, Map<String, Cell>> entries, Set<String> quoted, Context context) {
    this.entries = entries;
    this.quoted = quoted;
    this.context = context;
    Stream.of("valuation_date", CurveStyle.INTERPOLATION)
        .filter(entry(MARKET)::has)
        .forEach(entry(MARKET)::text);
  }

  /** The entries as they were read, each with its name. */
  List<Map<String, Object>> rows() {
    List<Map<String, Object>> rows = new ArrayList<>();
    read.forEach(
        (name, fields) -> {
          Map<String, Object> row = new LinkedHashMap<>(Map.of("entry", name));
          row.putAll(fields.clean());
          if (row.size() > 1) {
            rows.add(row);
          }
        });
    return rows;
  }

  private Fields entry(String name) {
    return read.computeIfAbsent(
        name,
        key ->
            QuoteSheet.fields(
                entries.getOrDefault(name, Map.of()), "the market's " + name, findings));
  }

  /** An entry may have its own keys for how its files are read. */
  private Context contextOf(Fields entry) {
    Map<String, String> said = new TreeMap<>(CurveStyle.of(entry).said());
    said.put(
        CurveStyle.INTERPOLATION, context.style().interpolation().name().toLowerCase(Locale.ROOT));
    return new Context(
        context.files(),
        context.today(),
        entry.cell("curve").filter(Kept::isName).isPresent()
            ? new CurveStyle(said)
            : CurveStyle.of(entry),
        1,
        null);
  }

  private <T> T required(Optional<T> value, String lack) {
    return value.orElseThrow(
        () ->
            new InvalidInputException(
                "market",
                findings.errors().isEmpty() ? lack : String.join("; ", findings.errors())));
  }

  @Override
  public LocalDate today() {
    return Objects.requireNonNull(context.today().date());
  }

  @Override
  public Curve.Interpolation interpolation() {
    return context.style().interpolation();
  }

  @Override
  public String discountCurve(String currency) {
    return required(
        entry(currency).optional(DISCOUNT, Cell::text, (cell, name) -> name),
        "has no curve to discount "
            + currency
            + " on; quote its overnight index, or give "
            + currency
            + ": {curve: FILE}, or {curve: INDEX} for a single curve");
  }

  @Override
  public String projectionCurve(MarketIndex index) {
    if (quoted.contains(index.name())) {
      return index.name();
    }
    String name = Indices.identity(index.name());
    if (entry(name).has("curve")) {
      return name;
    }
    return index.type() == Index.Type.OVERNIGHT
        ? discountCurve(index.currency())
        : required(
            Optional.empty(),
            "has no curve for "
                + index.name()
                + "; quote it, or give "
                + index.name()
                + ": {curve: FILE}");
  }

  @Override
  public Curve given(String name) {
    Fields entry = entry(name);
    return curves.computeIfAbsent(
        name,
        key ->
            required(
                entry.has("zero_rate")
                    ? entry.make(
                        entry.faults(),
                        "",
                        () -> Curve.flat(entry.rate("zero_rate", Fields.SUSPECT_RATE)))
                    : contextOf(entry).curve(entry, "curve"),
                "has no curve for " + name + " that can be read"));
  }

  @Override
  public Spot spot(CurrencyPair pair) {
    boolean inverted = entries.containsKey(pair.inverse().toString());
    Fields entry = entry((inverted ? pair.inverse() : pair).toString());
    double rate =
        required(
            Optional.of("spot").filter(entry::has).map(entry::number).filter(spot -> spot > 0),
            "has no spot for " + pair + "; give " + pair + ": {spot: RATE}");
    TermReader reader = new TermReader(entry, context);
    return new Spot(
        inverted ? 1 / rate : rate,
        Terms.of(Product.PAYMENT)
            .with(CurrencyTerms.PAIR, pair)
            .withAny(CurrencyTerms.PAIR_CALENDAR, reader.read("calendar", Form.CALENDAR))
            .withAny(CurrencyTerms.SPOT_LAG, reader.read("spot_lag", Form.DAYS)));
  }

  @Override
  public Map<LocalDate, Double> fixings(MarketIndex index) {
    Map<LocalDate, Double> past =
        new HashMap<>(
            context
                .file(
                    entry(Indices.identity(index.name())),
                    "fixings",
                    (cell, day) -> context.files().fixings(cell, day, index))
                .orElse(Map.of()));
    past.remove(today());
    return past;
  }

  /** A currency's model, on some curves. */
  Model model(String currency, QuotedCurves built, QuoteSheet.Models parser) {
    Fields entry = entry(currency);
    if (entry.has("currency")) {
      entry.text("currency");
    }
    return required(
        entry.has("model") ? parser.parse(entry, contextOf(entry).with(built)) : Optional.empty(),
        "has no model for "
            + currency
            + ", which gives a future its convexity adjustment; give "
            + currency
            + ": {model: hull_white, mean_reversion: 0.03, volatility: 1%}, or {model: curves} for"
            + " none");
  }
}

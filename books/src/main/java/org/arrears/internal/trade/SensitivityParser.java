package org.arrears.internal.trade;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketKey;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.QuotedCurves;
import org.arrears.internal.published.Published;
import org.arrears.internal.quotes.Calibration;
import org.arrears.internal.quotes.QuoteSheet;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.term.CurrencyPair;
import org.arrears.validation.Case;
import org.arrears.validation.Sensitivity;

/**
 * Makes a row's sensitivity, once its model has been read. A model's key is moved as it is written,
 * with the other keys held.
 */
public record SensitivityParser(
    Fields fields, Context context, Subject subject, Optional<QuoteSheet> quotes) {
  private static final Vocabulary STYLES =
      Vocabulary.of("central|centred|centered|symmetric up|forward|one_sided");
  private static final Vocabulary MOVED =
      new Vocabulary(
          Stream.concat(Stream.of("rates|dv01", "volatility|vega"), Keys.MODEL_KEYS.stream())
              .toList());

  /** Makes a case's model and contract again, with something moved. */
  public interface Subject {
    /** The model of another reading of the case's keys. */
    Optional<? extends Model> model(Fields row);

    /** The case on other curves. */
    Case on(QuotedCurves curves);
  }

  public Optional<Sensitivity> parse() {
    if (!fields.has("sensitivity")) {
      return Optional.empty();
    }
    int before = fields.faults();
    Optional<Sensitivity> plain =
        fields.get("sensitivity", this::named, (cell, found) -> found.name());
    double bump = fields.has("bump") ? fields.rate("bump", 1) : Sensitivity.DEFAULT_BUMP;
    boolean up = fields.is("bump_style", STYLES, "up");
    return fields.make(
        before,
        "",
        () ->
            up ? plain.orElseThrow().withBump(bump).upOnly() : plain.orElseThrow().withBump(bump));
  }

  private Sensitivity named(Cell cell) {
    List<String> parts = Arrays.stream(cell.text().split(":", 3)).map(String::strip).toList();
    String what = Vocabulary.squeeze(parts.get(0));
    if (what.equals("quotes") || what.equals("quote")) {
      return ofQuotes(cell, parts);
    }
    Optional<String> node =
        parts.size() == 2 && MOVED.find(what).equals(Optional.of("volatility"))
            ? Calibration.node(cell.with(parts.get(1)), context.today())
            : Optional.empty();
    if (node.isPresent()) {
      if (!fields.isMovable(node.get()) && fields.faults() == 0) {
        throw new BadText(
            cell.text(), "is not an expiry and a tenor of the table under calibrate_to");
      }
      return Sensitivity.to("volatility:" + parts.get(1), amount -> moved(node.get(), amount));
    }
    CurrencyPair pair =
        parts.size() > 1 ? CurrencyPair.parse(parts.get(1)).orElse(null) : context.pair();
    if (pair != null && (what.equals("spot") || what.equals("delta"))) {
      return Sensitivity.toSpot(pair);
    }
    if (parts.size() > 1 && MOVED.find(what).equals(Optional.of("rates"))) {
      return ofCurves(cell, parts);
    }
    String own =
        parts.size() != 2
            ? cell.text()
            : MOVED
                .find(what)
                .flatMap(
                    key ->
                        new MarketKey(parts.get(1), key)
                            .on(
                                fields.peek("pair"),
                                Currencies.ofIndex(fields.clean())
                                    .or(() -> Currencies.code(fields.clean()))))
                .orElseThrow(
                    () ->
                        new BadText(
                            cell.text(),
                            "is not a number of a currency or a pair that this case has, such as"
                                + " volatility:EUR/USD"));
    List<String> numbers = Keys.MODEL_KEYS.stream().filter(fields::isMovable).toList();
    String key =
        MOVED
            .find(own)
            .map(
                name ->
                    name.equals("volatility") && numbers.contains("sabr_alpha")
                        ? "sabr_alpha"
                        : name)
            .filter(name -> name.equals("rates") || numbers.contains(name) || fields.faults() > 0)
            .orElseThrow(
                () ->
                    new BadText(
                        cell.text(),
                        "is not rates, a pillar such as rates:5Y, or one of this model's numbers: "
                            + String.join(", ", numbers)));
    return key.equals("rates")
        ? Sensitivity.toRates()
        : Sensitivity.to(key, amount -> moved(key, amount));
  }

  /** After {@code quotes} may come a curve, and after that one of its quotes. */
  private Sensitivity ofQuotes(Cell cell, List<String> parts) {
    DoubleFunction<QuotedCurves> moved =
        quotes
            .orElseThrow(() -> new BadText(cell.text(), "needs a leg on a market that has quotes"))
            .moved(
                parts.size() > 1 ? parts.get(1) : "",
                cell.with(parts.size() > 2 ? parts.get(2) : ""));
    return Sensitivity.toMarket(
        Stream.concat(Stream.of(Keys.QUOTES), parts.stream().skip(1))
            .collect(Collectors.joining(":")),
        amount -> subject.on(moved.apply(amount)));
  }

  /** After {@code rates} come a currency or an index, a pillar, or both. */
  private Sensitivity ofCurves(Cell cell, List<String> parts) {
    String name = parts.get(1);
    if (!Money.isCode(name.toUpperCase(Locale.ROOT))
        && Indices.find(name).isEmpty()
        && !Published.same(name, fields.peek("index"))) {
      return Sensitivity.toPillar(
          context
              .today()
              .then(cell.with(cell.text().substring(cell.text().indexOf(':') + 1).strip()))
              .years());
    }
    return parts.size() == 2
        ? Sensitivity.toRates(name)
        : Sensitivity.toPillar(name, context.today().then(cell.with(parts.get(2))).years());
  }

  private Model moved(String key, double amount) {
    Findings findings = new Findings();
    return subject
        .model(fields.moved(key, amount, findings))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "bump",
                    "moves "
                        + key
                        + " out of its range ("
                        + findings.errors().get(0).substring(": ".length())
                        + "); make it smaller"
                        + (amount < 0 ? ", or set bump_style: up" : "")));
  }
}

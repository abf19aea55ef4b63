package org.arrears.internal.trade;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.market.Context;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.validation.Sensitivity;

/**
 * Makes a row's sensitivity, once its model has been read. A model's key is moved as it is written,
 * with the other keys held.
 */
record SensitivityParser(Fields fields, Context context) {
  private static final Vocabulary STYLES =
      Vocabulary.of("central|centred|centered|symmetric up|forward|one_sided");
  private static final Vocabulary MOVED =
      new Vocabulary(
          Stream.concat(Stream.of("rates|dv01", "volatility|vega"), Keys.MODEL_KEYS.stream())
              .toList());
  private static final Pattern PILLAR = Pattern.compile("rates ?: ?(.+)", Pattern.CASE_INSENSITIVE);

  Optional<Sensitivity> parse() {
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
    Matcher pillar = PILLAR.matcher(cell.text());
    if (pillar.matches()) {
      return Sensitivity.toPillar(context.today().then(cell.with(pillar.group(1))).years());
    }
    List<String> numbers = Keys.MODEL_KEYS.stream().filter(fields::isMovable).toList();
    String key =
        MOVED
            .find(cell.text())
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

  private Model moved(String key, double amount) {
    Findings findings = new Findings();
    return new ModelParser(fields.moved(key, amount, findings), context)
        .parse()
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

package org.arrears.input;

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
import org.arrears.contract.Compatibility;
import org.arrears.contract.Contract;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.arrears.validation.Expectation;
import org.jspecify.annotations.Nullable;

/** Makes a row's case: its model, its contract, and what is to be judged. */
record CaseParser(Fields fields, CurveFiles curves) {
  private static final Vocabulary NUMERAIRES =
      new Vocabulary(Vocabulary.words("payment fixing end risk_neutral"));
  private static final Vocabulary JUDGED =
      new Vocabulary(
          Stream.concat(Catalogue.all().stream().map(Formula::name), Stream.of("all", Claim.NAME))
              .toList());
  private static final Pattern FOREIGN =
      Pattern.compile("foreign ?: ?(.*)", Pattern.CASE_INSENSITIVE);

  Optional<Case> parse(String id) {
    Moment today = new Moment(0, null);
    if (fields.has("valuation_date")) {
      Optional<LocalDate> date =
          fields.get(
              "valuation_date",
              cell ->
                  DateText.parse(cell.text(), cell.dialect().order())
                      .orElseThrow(() -> new BadText(cell.text(), "is not a date")),
              (cell, day) -> day.toString());
      if (date.isEmpty()) {
        return Optional.empty();
      }
      today = new Moment(0, date.get());
    }
    Optional<? extends Model> model = new ModelParser(fields, curves, today).parse();
    Optional<? extends Contract> contract = new ContractParser(fields, today).parse();
    Measure measure = measure(today);
    Claim claim =
        fields.has(Claim.NAME)
            ? fields
                .written(Claim.NAME)
                .map(n -> new Claim(n.value().doubleValue(), n.value().ulp().doubleValue()))
                .orElse(null)
            : null;
    double tolerance = fields.number("tolerance_bp", Case.DEFAULT_TOLERANCE_BP);
    Set<String> names =
        new LinkedHashSet<>(fields.has("formulas") ? names("formulas") : List.of("exact"));
    Map<String, Expectation> expectations = expectations();
    names.addAll(expectations.keySet());
    return fields.make(
        0,
        "",
        () -> {
          Compatibility.require(model.orElseThrow(), contract.orElseThrow());
          List<Formula> formulas =
              names.stream()
                  .flatMap(
                      name ->
                          name.equals("all")
                              ? Catalogue.covering(model.orElseThrow(), contract.orElseThrow())
                                  .stream()
                              : Catalogue.named(name).stream())
                  .distinct()
                  .toList();
          return new Case(
              id,
              model.orElseThrow(),
              contract.orElseThrow(),
              measure,
              claim,
              formulas,
              expectations,
              tolerance);
        });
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

  private @Nullable Measure measure(Moment today) {
    if (!fields.has("measure")) {
      return null;
    }
    return fields
        .get(
            "measure",
            cell -> {
              Matcher foreign = FOREIGN.matcher(cell.text());
              String text = foreign.matches() ? foreign.group(1) : cell.text();
              Measure domestic =
                  NUMERAIRES
                      .find(text)
                      .map(
                          name ->
                              Measure.of(Measure.Numeraire.valueOf(name.toUpperCase(Locale.ROOT))))
                      .orElseGet(
                          () ->
                              maturity(
                                  new Cell(text, cell.dialect(), cell.file(), cell.place()),
                                  today));
              return foreign.matches() ? domestic.inForeignCurrency() : domestic;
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

package org.arrears.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.arrears.model.Curve;
import org.arrears.results.Origin;
import org.arrears.results.Results;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;

/**
 * Some cases under some scenarios, as plain data from which any JVM builds the same entries.
 *
 * @param scenarios none to take the cases as they are
 */
public record Slice(
    List<Terms> cases, List<Scenario> scenarios, Map<String, List<Curve.Pillar>> curves) {
  /**
   * One case's inputs.
   *
   * @param lastDigit of the claim as it was written, which its clean spelling has lost
   */
  public record Terms(String id, Origin origin, double lastDigit) {
    static Terms of(Book.Entry entry) {
      Claim claim = entry.subject().claim();
      return new Terms(entry.subject().id(), entry.origin(), claim == null ? 0 : claim.lastDigit());
    }

    private Row row() {
      Map<String, Cell> cells = new LinkedHashMap<>();
      origin.inputs().forEach((key, value) -> cells.put(key, cell(String.valueOf(value))));
      cells.put("id", cell(id));
      return new Row(origin.source(), cells, origin.extra(), Set.of(), origin.sweep(), "");
    }

    private Cell cell(String text) {
      return new Cell(text, Dialect.CLEAN, Path.of(""), origin.source());
    }

    private Book.Entry withDigits(Book.Entry entry) {
      Claim claim = entry.subject().claim();
      if (claim == null || !Objects.equals(origin.inputs().get(Claim.NAME), claim.value())) {
        return entry;
      }
      return new Book.Entry(
          entry.subject().withClaim(new Claim(claim.value(), lastDigit)), entry.origin());
    }
  }

  /** The entries as they are, with the curves that they name. */
  public static Slice of(List<Book.Entry> entries, Map<String, List<Curve.Pillar>> curves) {
    return of(entries.stream().map(Terms::of).toList(), List.of(), curves);
  }

  /** The cases of an earlier run, from its results alone. */
  public static Slice of(Results results) {
    return new Slice(
        results.cases().stream()
            .map(
                c -> new Terms(c.id(), new Origin(c.source(), c.inputs(), c.extra(), c.sweep()), 0))
            .toList(),
        List.of(),
        results.curves());
  }

  static Slice of(
      List<Terms> cases, List<Scenario> scenarios, Map<String, List<Curve.Pillar>> curves) {
    Set<Object> named = new HashSet<>();
    cases.forEach(
        terms -> Scenario.CURVE_KEYS.forEach(key -> named.add(terms.origin().inputs().get(key))));
    scenarios.forEach(scenario -> named.addAll(scenario.curves().values()));
    Map<String, List<Curve.Pillar>> needed = new TreeMap<>(curves);
    needed.keySet().retainAll(named);
    return new Slice(cases, scenarios, needed);
  }

  /** Builds each case under each scenario in turn. */
  public Book open(Consumer<Case> requirement) {
    Findings findings = new Findings();
    return new Book(entries(requirement, findings), List.of(), curves, Map.of(), findings);
  }

  List<Book.Entry> entries(Consumer<Case> requirement, Findings findings) {
    RowParser parser = new RowParser(new CurveFiles(curves), findings, requirement);
    List<Book.Entry> entries = new ArrayList<>();
    for (Terms terms : cases) {
      for (Row row : rows(terms.row(), parser)) {
        parser.parse(row).map(terms::withDigits).ifPresent(entries::add);
      }
    }
    return entries;
  }

  /** The row under each scenario. Its claim stands only where it is a claim on the same thing. */
  private List<Row> rows(Row base, RowParser parser) {
    if (scenarios.isEmpty()) {
      return List.of(base);
    }
    Optional<List<Object>> claimedOf =
        base.cells().containsKey(Claim.NAME) ? parser.priced(base) : Optional.empty();
    List<Row> rows = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      Row row = scenario.over(base);
      boolean stale =
          claimedOf.isPresent()
              && !scenario.values().containsKey(Claim.NAME)
              && !claimedOf.equals(parser.priced(row));
      rows.add(stale ? row.withoutClaim() : row);
    }
    return rows;
  }
}

package org.arrears.internal.table;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.Row;
import org.arrears.internal.published.Layouts;
import org.arrears.internal.published.Observation;
import org.arrears.internal.published.Published;
import org.arrears.internal.published.Role;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Money;
import org.arrears.validation.Claim;

/** Prices that stand in files of their own, and are joined to the cases by id. */
public final class JoinedClaims {
  private static final int MOST_LISTED = 200;

  private record Price(Cell value, String currency) {}

  private final Map<String, Price> prices = new LinkedHashMap<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Set<String> joined = new HashSet<>();
  private final Set<String> unpriced = new LinkedHashSet<>();
  private final Findings findings;

  public JoinedClaims(Findings findings) {
    this.findings = findings;
  }

  boolean isInUse() {
    return !files.isEmpty();
  }

  public void read(TableReader tables, Path file) {
    if (files.add(file.normalize())
        && tables.published(file, Layouts.PRICES, this::add).isEmpty()) {
      findings.breakRun();
    }
  }

  private Published add(Published table) {
    if (table.layout().across() != null && table.pick().isEmpty()) {
      throw Published.several("columns that may hold the prices", table.header(), "");
    }
    int column =
        table.pick().isEmpty()
            ? table.roles().getOrDefault(Role.VALUE, 0)
            : table
                .pickedColumn()
                .orElseThrow(() -> Published.several("columns", table.header(), table.pick()));
    findings.notice(
        table.file(),
        "the claims are in "
            + BadText.quote(table.header().get(column))
            + ", by "
            + BadText.quote(table.heading(Role.NAME)));
    for (Observation row : table.values(List.of(column), findings)) {
      String id = row.text(Role.NAME);
      if (!row.heading().equals(table.header().get(column))) {
        continue;
      }
      // The column of currencies is that of the usual column of prices.
      Price earlier =
          id.isEmpty() || Header.isTotal(id)
              ? null
              : prices.put(
                  id,
                  new Price(
                      row.get(Role.VALUE), table.pick().isEmpty() ? row.text(Role.CURRENCY) : ""));
      if (id.isEmpty() || Header.isTotal(id)) {
        findings.unjudgedPrices(row.place(), "has no trade's id, so its price is not judged");
      } else if (earlier != null) {
        findings.rowError(
            row.place(),
            "the id " + BadText.quote(id) + " has a price at " + earlier.value().place() + " too");
      }
    }
    return table;
  }

  /** The row, with its price as its claim. */
  public Row onto(Row row) {
    if (!isInUse()) {
      return row;
    }
    String id =
        prices.containsKey(row.id() + row.idSuffix()) ? row.id() + row.idSuffix() : row.id();
    Price price = prices.get(id);
    if (price == null) {
      unpriced.add(id);
      return row;
    }
    joined.add(id);
    if (row.cells().containsKey(Claim.NAME)) {
      findings.rowError(
          Origin.place(row.place(), id),
          "claimed: is given here and at "
              + price.value().place()
              + "; pass --ignore claimed to judge the second");
    }
    return row.overriddenBy(Map.of(Claim.NAME, price.value()));
  }

  /** Whether a case's price, if it has one here, is in the case's currency. */
  public boolean fits(String id, Origin origin) {
    Price price = prices.get(id);
    Optional<String> own =
        price == null || !Money.isCode(price.currency())
            ? Optional.empty()
            : Currencies.code(origin.inputs())
                .filter(code -> !code.isEmpty() && !code.equals(price.currency()));
    if (price != null && own.isPresent()) {
      findings.rowError(
          Origin.place(origin.source(), id),
          "claimed: is in "
              + price.currency()
              + " at "
              + price.value().place()
              + ", but the trade is in "
              + own.get());
    }
    return own.isEmpty();
  }

  /** Lists the ids that are on one side only. */
  public void account(boolean required) {
    String place = files.stream().map(Path::toString).collect(Collectors.joining(", "));
    List<String> stray = prices.keySet().stream().filter(id -> !joined.contains(id)).toList();
    String unjudged = "these prices have no case, and are not judged" + listed(stray);
    if (isInUse() && joined.isEmpty() && !findings.fileBroken()) {
      findings.fileError(
          place,
          "no id is that of a case. Its ids"
              + listed(stray)
              + ". The cases' ids"
              + listed(unpriced));
    } else if (!stray.isEmpty() && required) {
      findings.rowError(place, unjudged);
    } else if (!stray.isEmpty()) {
      findings.unjudgedPrices(place, unjudged);
    }
    if (!unpriced.isEmpty() && !joined.isEmpty()) {
      findings.warning(place, "has no price for these cases" + listed(unpriced));
    }
  }

  /** How many ids there are, and the first of them. */
  public static String listed(Collection<String> ids) {
    return " ("
        + ids.size()
        + "): "
        + ids.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (ids.size() > MOST_LISTED ? ", ..." : "");
  }
}

package org.arrears.internal.trade;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arrears.internal.columns.Heading;
import org.arrears.internal.columns.OwnColumn;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.Limits;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Cells;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Words;
import org.arrears.term.ScheduleTerms;
import org.jspecify.annotations.Nullable;

/**
 * Stops a leg that has a cell which may be a term of its contract, in a column that is not read.
 */
public final class UnreadColumns {
  private static final Pattern RESTATED =
      Heading.any(
          "notional nominal principal index rate pay payment settle(ment)? side direction payer"
              + " receiver");
  private static final Pattern QUALIFIER =
      Heading.any(
          "amount amt original current outstanding currency ccy name fixed float(ing)? leg type"
              + " [a-z]{3}");

  private final Findings findings;
  private static final Memo<String, Kind> KINDS = new Memo<>(Limits.COLUMNS, UnreadColumns::kind);
  private final Set<List<Object>> reported = new HashSet<>();

  private record Kind(Heading heading, boolean bookkeeping, boolean term) {}

  public UnreadColumns(Findings findings) {
    this.findings = findings;
  }

  private static Kind kind(String text) {
    Heading heading = Heading.of(text);
    return new Kind(
        heading,
        heading.isBookkeeping(),
        heading.namesTerm() || Keys.NEAR_ON_LEGS.isNearMiss(text, List.of()));
  }

  /**
   * Whether a leg's own columns let it be judged. Each column that does not is an error once.
   *
   * @param clean the row's keys, as they were read
   * @param leg null if the row is at fault already
   */
  public boolean allow(
      Row row, Map<String, String> own, Map<String, Object> clean, @Nullable Terms leg) {
    boolean allowed = true;
    for (Map.Entry<String, String> cell : own.entrySet()) {
      Kind kind = KINDS.get(cell.getKey());
      String text = cell.getValue();
      if (!kind.bookkeeping
          && !row.ignored().contains(cell.getKey())
          && mayBeTerm(kind, text, clean, leg)) {
        allowed = false;
        refuse(row, new OwnColumn(cell.getKey(), List.of(text)));
      }
    }
    return allowed;
  }

  private static boolean mayBeTerm(
      Kind kind, String text, Map<String, Object> clean, @Nullable Terms leg) {
    if (kind.heading.isAnsweredNo(text)) {
      return false;
    }
    if (!kind.term) {
      return (Cells.looksLikeTerm(text) && !restates(text, clean))
          || (leg != null && isWithin(text, leg));
    }
    boolean plain =
        kind.heading.words().stream()
                .allMatch(RESTATED.asMatchPredicate().or(QUALIFIER.asMatchPredicate()))
            && !kind.heading.has(Heading.any("cap fee lag put imm eom mtm"));
    return !(plain && restates(text, clean));
  }

  /**
   * Whether a cell says again what the row's product, side, index, currency, notional or fixed rate
   * says.
   */
  private static boolean restates(String text, Map<String, Object> clean) {
    String word = Vocabulary.squeeze(text);
    String product = String.valueOf(clean.get("product"));
    Optional<String> side = Words.side(text);
    if (side.isPresent()) {
      return side.get().equals(clean.get("side"))
          || product.startsWith(side.get() + (side.get().equals("pay") ? "er_" : "r_"));
    }
    try {
      double number = NumberText.amount(text, null).value().doubleValue();
      return Stream.of("notional", "strike")
          .anyMatch(
              key -> clean.get(key) instanceof Double own && Math.abs(own) == Math.abs(number));
    } catch (BadText notANumber) {
      return Stream.concat(
              Stream.of("product", "index", "payment_frequency", "day_count", "reset")
                  .map(clean::get),
              Currencies.code(clean).stream())
          .filter(Objects::nonNull)
          .map(value -> Vocabulary.squeeze(value.toString()))
          .anyMatch(value -> value.endsWith(word) || word.endsWith(value));
    }
  }

  private static boolean isWithin(String text, Terms leg) {
    return Stream.of(Dialect.DateOrder.values())
        .flatMap(order -> date(text, order).stream())
        .anyMatch(
            day ->
                day.isAfter(leg.find(ScheduleTerms.START).orElse(LocalDate.MAX))
                    && day.isBefore(leg.get(ScheduleTerms.MATURITY)));
  }

  private static Optional<LocalDate> date(String text, Dialect.DateOrder order) {
    try {
      return DateText.parse(text, order);
    } catch (BadText notADay) {
      return Optional.empty();
    }
  }

  private void refuse(Row row, OwnColumn column) {
    String heading = column.heading();
    if (!reported.add(
        List.of(row.cells().values().stream().map(Cell::file).distinct().toList(), heading))) {
      return;
    }
    findings.fileError(
        row.place(),
        Keys.NEAR_ON_LEGS.isNearMiss(heading, row.cells().keySet())
                && !Heading.of(heading).namesTerm()
            ? Keys.NEAR_ON_LEGS.refusal(heading) + " If it is your own, pass " + column.ignoreFlag()
            : "the column "
                + BadText.quote(heading)
                + " has "
                + BadText.quote(column.cells().get(0))
                + ", which may change the contract, and is not read; pass "
                + column.mapFlag(
                    column
                        .likelyKey()
                        .or(() -> Words.side(column.cells().get(0)).map(side -> "side"))
                        .orElse("KEY"))
                + ", or "
                + column.ignoreFlag()
                + " if it plays no part");
  }
}

package org.arrears.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.columns.OwnColumn;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.published.Published;
import org.arrears.internal.spelling.HeadingUnit;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.validation.Claim;

/** A table's header: the key of each column, and what is wrong with the columns. */
public final class Header {
  private static final Pattern TOTAL =
      Pattern.compile("((grand|sub)[ -]?)?totals?:?|sum:?|summe|gesamt", Pattern.CASE_INSENSITIVE);

  private static final Pattern NUMBER = Pattern.compile("[-+(]?[\\d.,]+ ?(%|bps?)?\\)?");

  private final Sheet sheet;
  private final Vocabulary vocabulary;
  private final Columns columns;
  private final List<String> headings;
  private final List<Sheet.Line> body;
  private final List<String> keys;
  private final boolean anyLeg;

  public Header(Sheet sheet, Vocabulary vocabulary, Columns columns) {
    this.sheet = sheet;
    this.vocabulary = vocabulary;
    this.columns = columns;
    headings = sheet.lines().get(0).texts();
    body = sheet.lines().stream().filter(line -> !line.texts().equals(headings)).toList();
    List<String> named = columns.keys(headings, vocabulary);
    // Where no row can be a leg, the keys of legs are the user's own columns.
    anyLeg =
        isOfCases()
            && body.stream()
                .anyMatch(
                    line -> {
                      Predicate<String> filled =
                          key -> named.contains(key) && !line.text(named.indexOf(key)).isEmpty();
                      return !filled.test("end")
                          && !filled.test("tenor")
                          && (!filled.test("payment")
                              || (filled.test("start") && filled.test("maturity")));
                    });
    keys =
        anyLeg || !isOfCases()
            ? named
            : named.stream().map(key -> Keys.LEG_KEYS.contains(key) ? "" : key).toList();
  }

  /** Whether a text labels a total. */
  public static boolean isTotal(String text) {
    return TOTAL.matcher(text).matches();
  }

  /**
   * Whether a line only sums the cases: it is labelled so, and has amounts but none of the terms
   * that other lines have.
   */
  boolean isTotal(Sheet.Line line) {
    int label = 0;
    while (line.text(label).isEmpty() && label < line.texts().size()) {
      label++;
    }
    int labelled = label;
    // A total may sum the rates too, so where the other lines have words or dates, only those
    // count.
    Function<Predicate<String>, Predicate<Sheet.Line>> having =
        kind ->
            row ->
                IntStream.range(0, keys.size())
                    .anyMatch(
                        i ->
                            i != labelled
                                && !row.text(i).isEmpty()
                                && !keys.get(i).matches("|id|notional|claimed.*")
                                && kind.test(row.text(i)));
    return isOfCases()
        && isTotal(line.text(label))
        && Stream.of(having.apply(text -> true), having.apply(NUMBER.asMatchPredicate().negate()))
            .anyMatch(hasTerms -> !hasTerms.test(line) && body.stream().anyMatch(hasTerms));
  }

  /** The unit that a column's heading gives its key, if the key can take it. */
  HeadingUnit unit(int column) {
    HeadingUnit unit = HeadingUnit.of(headings.get(column));
    String key = keys.get(column);
    boolean fits =
        unit.isOfRates()
            ? !Keys.TEXT_KEYS.contains(key) && !key.equals("tolerance_bp")
            : Keys.isAmount(key);
    return fits ? unit : new HeadingUnit(headings.get(column), "");
  }

  /** The day that a title gives a table of market data. */
  Optional<String> day() {
    return isOfCases()
            || !vocabulary.names().contains("valuation_date")
            || vocabulary.names().contains("product")
        ? Optional.empty()
        : Published.dayInTitles(sheet);
  }

  /** Each column's key, or an empty text. */
  List<String> keys() {
    return keys;
  }

  /** The lines below the header, without any repeat of it. */
  List<Sheet.Line> body() {
    return body;
  }

  /** The name under which a column that is not a key goes through to the results. */
  String name(int column) {
    boolean named =
        column < headings.size()
            && !headings.get(column).isEmpty()
            && headings.indexOf(headings.get(column)) == column;
    return named ? headings.get(column) : "column " + (column + 1);
  }

  /** Whether the user has said what the column is. */
  boolean isSettled(int column) {
    return column < headings.size()
        && (columns.ignores(headings.get(column))
            || columns.keyOf(headings.get(column)).isPresent());
  }

  /** Records what there is to say, and says whether the rows can be read. */
  boolean accept(String source, Reading.Claims claims, Findings findings) {
    int before = findings.faults();
    checkTitles(source, findings);
    String place = source + ", row " + sheet.lines().get(0).number();
    Vocabulary near = isOfCases() ? Keys.NEAR_ANYWHERE : vocabulary;
    boolean unclaimed =
        isOfCases() && claims != Reading.Claims.UNUSED && !keys.contains(Claim.NAME);
    List<String> own = new ArrayList<>();
    int width =
        Math.max(
            headings.size(), body.stream().mapToInt(line -> line.texts().size()).max().orElse(0));
    for (int i = 0; i < width; i++) {
      String key = i < keys.size() ? keys.get(i) : "";
      if (!key.isEmpty()) {
        if (keys.indexOf(key) < i) {
          findings.fileError(place, "the column " + key + " appears twice");
        } else if (key.startsWith(Claim.NAME)
            && isOfCases()
            && claims != Reading.Claims.UNUSED
            && column(i).cells().stream().allMatch(String::isEmpty)) {
          findings.fileError(
              place,
              "the column "
                  + name(i)
                  + " has no value in any row, so no price would be judged; fill it, or pass "
                  + column(i).ignoreFlag());
        }
        continue;
      }
      OwnColumn column = column(i);
      String heading = sheet.lines().get(0).text(i);
      if (isSettled(i)
          || (heading.isEmpty() && column.cells().stream().allMatch(String::isEmpty))) {
        continue;
      }
      Optional<String> term =
          isOfCases() && !(keys.contains("maturity") && (keys.contains("start") || anyLeg))
              ? column.termOfAPeriod(keys)
              : Optional.empty();
      if (unclaimed && column.holdsPrices()) {
        findings.fileError(
            place,
            "there is no claimed column, but "
                + BadText.quote(heading)
                + " looks like a price; pass "
                + column.mapFlag(Claim.NAME)
                + " to judge it, or "
                + column.ignoreFlag());
      } else if (term.isPresent()) {
        findings.fileError(place, "the column " + BadText.quote(heading) + " " + term.get());
      } else if (vocabulary.find(heading).isEmpty()
          && !(anyLeg && column.isBookkeeping())
          && near.isNearMiss(heading, keys)) {
        findings.fileError(
            place,
            near.refusal(heading)
                + (isOfCases() ? " If it is your own, pass " + column.ignoreFlag() : ""));
      } else {
        own.add(name(i));
        account(column, heading, source, findings);
      }
    }
    if (!own.isEmpty()) {
      findings.notice(
          source,
          "these columns are not keys, and play no part in the verdicts: "
              + String.join(", ", own));
    }
    return findings.faults() == before;
  }

  /** Records what there is to say of a column that is not read. */
  private void account(OwnColumn column, String heading, String source, Findings findings) {
    if (vocabulary.names().contains("product")) {
      if (isOfCases() && (anyLeg || columns.strict())) {
        column.account(source, columns.strict(), findings);
      }
    } else if (vocabulary.names().contains("leg") && column.mayBeTermOfALeg()) {
      findings.fileError(
          source + ", row " + sheet.lines().get(0).number(),
          "the column "
              + BadText.quote(heading)
              + " may change the contract, and is not read; head it as one of "
              + String.join(", ", vocabulary.names())
              + ", or pass "
              + column.ignoreFlag());
    } else {
      column.accountInMarketFile(source, columns.strict(), findings);
    }
  }

  /**
   * A line above the header is a title only if it holds no key that the header lacks, and no row of
   * values.
   */
  private void checkTitles(String source, Findings findings) {
    long width = headings.stream().filter(heading -> !heading.isEmpty()).count();
    long header = sheet.lines().get(0).number();
    for (Sheet.Line title : sheet.titles()) {
      List<String> filled = title.texts().stream().filter(text -> !text.isEmpty()).toList();
      Optional<String> stray =
          columns.keys(filled, vocabulary).stream()
              .filter(key -> !key.isEmpty() && !keys.contains(key))
              .findFirst();
      long numbers = filled.stream().filter(NUMBER.asMatchPredicate()).count();
      if (numbers > 0
          && filled.size() >= (isOfCases() ? Math.max(3, (width + 1) / 2) : width)
          && (isOfCases() || 2 * numbers >= width)) {
        findings.fileError(
            source + ", row " + title.number(),
            "holds values, but stands above the header in row "
                + header
                + ", so it would not be read; give each table a file or a sheet of its own");
        return;
      }
      if (stray.isPresent() && isOfCases()) {
        findings.fileError(
            source + ", row " + title.number(),
            "has the key "
                + stray.get()
                + ", but stands above the header in row "
                + header
                + ", so it would not be read; make it a column of the header, or delete it");
        return;
      }
    }
    if (!sheet.titles().isEmpty()) {
      findings.notice(
          source,
          "what stands above the header in row " + header + " is taken as a title, and not read");
    }
  }

  private OwnColumn column(int number) {
    return new OwnColumn(name(number), body.stream().map(line -> line.text(number)).toList());
  }

  private boolean isOfCases() {
    return vocabulary.equals(Keys.CASE);
  }
}

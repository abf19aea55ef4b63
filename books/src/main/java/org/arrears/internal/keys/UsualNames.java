package org.arrears.internal.keys;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.spelling.Cells;
import org.arrears.internal.spelling.HeadingUnit;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.term.Term;
import org.arrears.validation.Claim;

/**
 * The headings that other systems' exports give to keys. One counts only where its key has no
 * column of its own.
 */
public final class UsualNames {
  private static final Vocabulary NAMES =
      new Vocabulary(
          Stream.concat(
                  Stream.of(
                      "id|trade_id|#trade_id|deal_id|trade_ref|trade_reference|trade_number|trade_no|deal_number|deal_no|deal_ref",
                      "fixed_rate|coupon_rate",
                      "valuation_date|as_of_date|as_of|pricing_date|cob_date"),
                  Term.all().stream()
                      .filter(term -> !term.headings().isEmpty())
                      .map(term -> term.name() + "|" + String.join("|", term.headings())))
              .toList());

  private static final Pattern TYPE =
      Pattern.compile(
          "(option|swaption|swap|sub|type|strategy|kind|pay(er)?|rec(eiver?)?|cap|floor|call|put|or|/)+");

  private UsualNames() {}

  /** The key that a heading may stand for. */
  static Optional<String> find(String heading) {
    String bare = HeadingUnit.of(heading).name();
    return NAMES
        .find(heading)
        .or(
            () ->
                bare.equals(heading)
                    ? Optional.empty()
                    : NAMES
                        .find(bare)
                        .or(() -> Keys.CASE.find(bare).filter(key -> !key.startsWith(Claim.NAME))));
  }

  /** A column of amounts that is headed principal is the notional, or says it again. */
  private static Columns withPrincipalAsAmount(Sheet sheet, Columns said) {
    List<String> headings = sheet.lines().get(0).texts();
    List<String> keys = said.keys(headings, Keys.CASE);
    int column = keys.indexOf("principal");
    if (column < 0
        || said.mapped().containsKey("principal")
        || sheet.lines().stream()
            .noneMatch(line -> line.text(column).chars().anyMatch(Character::isDigit))) {
      return said;
    }
    boolean taken =
        keys.contains("notional")
            || headings.stream().anyMatch(heading -> find(heading).equals(Optional.of("notional")));
    return taken
            || !(keys.contains("maturity")
                || headings.stream()
                    .anyMatch(heading -> find(heading).equals(Optional.of("maturity"))))
        ? (taken ? said.ignoring(headings.get(column)) : said)
        : said.mapping("notional", headings.get(column));
  }

  /** Such a heading is too common to be taken at its word, so its cells must bear it out. */
  private static boolean holdsTypes(Sheet sheet, int column) {
    List<String> cells = sheet.lines().stream().map(line -> line.text(column)).toList();
    if (!TYPE.matcher(Vocabulary.squeeze(cells.get(0))).matches()) {
      return false;
    }
    List<String> filled = cells.stream().skip(1).filter(cell -> !Cells.saysNone(cell)).toList();
    return !filled.isEmpty()
        && filled.stream().allMatch(cell -> Keys.OPTION_TYPES.find(cell).isPresent());
  }

  /**
   * What the user has said, and the usual names among a table's other headings. But for the id,
   * they count only in a table of legs.
   */
  public static Columns settle(Sheet sheet, Columns given, Consumer<String> notice) {
    List<String> headings = sheet.lines().get(0).texts();
    Columns said = withPrincipalAsAmount(sheet, given);
    List<String> keys = said.keys(headings, Keys.CASE);
    Map<String, Integer> found = new LinkedHashMap<>();
    for (int i = 0; i < headings.size(); i++) {
      int column = i;
      if (!said.ignores(headings.get(i)) && said.keyOf(headings.get(i)).isEmpty()) {
        find(headings.get(i))
            .filter(key -> !keys.contains(key) && !said.mapped().containsKey(key))
            .or(
                () ->
                    Optional.of(Keys.OPTION_TYPE)
                        .filter(
                            key ->
                                !keys.contains(key)
                                    && keys.get(column).isEmpty()
                                    && holdsTypes(sheet, column)))
            .ifPresent(key -> found.putIfAbsent(key, column));
      }
    }
    Predicate<String> has = key -> keys.contains(key) || found.containsKey(key);
    boolean legs =
        (has.test("start") || has.test("pair"))
            && has.test("maturity")
            && Stream.of("fixing", "end", "payment").noneMatch(keys::contains);
    List<Sheet.Line> body = sheet.lines().subList(1, sheet.lines().size());
    // An id that repeats is a trade's only where the rows are its legs.
    found
        .entrySet()
        .removeIf(
            entry ->
                entry.getKey().equals("id")
                    ? !(legs && has.test("leg"))
                        && body.stream().map(line -> line.text(entry.getValue())).distinct().count()
                            < body.size()
                    : !legs);
    Columns all = said;
    for (Map.Entry<String, Integer> entry : found.entrySet()) {
      all = all.mapping(entry.getKey(), headings.get(entry.getValue()));
    }
    if (!found.isEmpty()) {
      notice.accept(
          "read "
              + found.entrySet().stream()
                  .map(
                      entry ->
                          BadText.quote(headings.get(entry.getValue())) + " as " + entry.getKey())
                  .collect(Collectors.joining(", ")));
    }
    // Beside a leg's dates, a tenor only restates its length.
    int tenor = keys.indexOf("tenor");
    if (legs && tenor >= 0 && !said.mapped().containsKey("tenor") && found.containsKey("start")) {
      notice.accept(
          BadText.quote(headings.get(tenor)) + " plays no part, as the rows have their dates");
      all = all.ignoring(headings.get(tenor));
    }
    return all;
  }
}

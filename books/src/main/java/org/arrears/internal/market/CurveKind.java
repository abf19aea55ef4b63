package org.arrears.internal.market;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.arrears.internal.format.BadText;
import org.arrears.internal.published.Layout;
import org.arrears.internal.published.Observation;
import org.arrears.internal.published.Published;
import org.arrears.internal.published.Role;
import org.arrears.internal.published.Units;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;

/** Finds what the numbers of a curve are, where their column has no usual name. */
record CurveKind(Published table, CurveStyle style) {
  private static final Vocabulary CURVES =
      Vocabulary.of("discount|df|discount_factor zero|spot|zc par");
  private static final Vocabulary QUOTES =
      Vocabulary.of(
          "forward|forwards|fwd|fwds swap|swaps|irs|ois deposit|depo|cash future|futures fra");
  private static final Vocabulary FORWARDS = Vocabulary.of("forward|forwards|fwd|fwds");

  /**
   * The kind that a column of the table states for every row.
   *
   * @throws BadText if that column or a title says that they are not the points of a curve
   */
  Optional<String> stated(CurveRows rows) {
    boolean open = style.find(CurveStyle.RATES).isEmpty();
    // A publisher's workbook lays out its forward curves as it does its spot curve.
    boolean mayHoldAny =
        table.layout().name().isEmpty() ? open : table.layout().fact(Layout.Fact.SHEET).isPresent();
    if (mayHoldAny
        && Units.in(table.title(), FORWARDS).isPresent()
        && Units.in(table.title(), CURVES).isEmpty()) {
      throw new BadText(
          "has forward rates, as its title says, and those are not read as a curve; give the spot"
              + " curve");
    }
    Set<String> kinds = new TreeSet<>();
    for (Observation point : rows.points()) {
      String text = point.text(Role.KIND);
      Units.in(text, CURVES)
          .ifPresentOrElse(
              kinds::add,
              () ->
                  Units.in(text, open ? QUOTES : FORWARDS)
                      .ifPresent(
                          quote -> {
                            throw notACurve(
                                quote
                                    + " rates, as its column "
                                    + table.heading(Role.KIND)
                                    + " says");
                          }));
    }
    if (kinds.size() > 1) {
      throw new BadText(
          "mixes "
              + String.join(" and ", kinds)
              + " under "
              + table.heading(Role.KIND)
              + "; keep the rows of one kind");
    }
    return kinds.stream().findFirst();
  }

  /**
   * Failing a word in their heading they are zero rates, unless they could be discount factors too.
   */
  String guess(Observation first, Consumer<String> warning) {
    Optional<String> named = Units.in(first.heading(), CURVES);
    if (named.isPresent()) {
      return named.get();
    }
    Units.in(first.heading(), Vocabulary.of("forward|forwards|fwd swap"))
        .ifPresent(
            quote -> {
              throw notACurve(quote + " rates");
            });
    NumberText number = first.number();
    if (number.unit().isEmpty()
        && style.find(CurveStyle.UNIT).isEmpty()
        && Units.in(first.heading(), Units.OF_RATES).isEmpty()
        && number.value().doubleValue() > 0.5) {
      throw new BadText(
          "does not say what its numbers are; set curve_rates to discount, zero or par, and for"
              + " rates set curve_unit");
    }
    warning.accept(
        "does not say what its rates are, so they are taken as zero rates; set curve_rates to zero"
            + " or par");
    return "zero";
  }

  private static BadText notACurve(String content) {
    return new BadText(
        "holds "
            + content
            + ", which are not read as a curve; give zero rates or discount factors, or for par"
            + " yields set curve_rates: par. A market builds curves from such a table under"
            + " quotes:");
  }
}

package org.arrears.internal.outside;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Kept;
import org.arrears.internal.schedule.PeriodListing;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.terms.TermWriter;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;

/**
 * One trade of another system's file.
 *
 * @param place its file, and its row or line
 * @param legs none if it is refused
 * @param listed the legs as the file has them, for their periods; none if those are not known
 * @param refusal names a term that bears on the value and is not carried; empty if there is none
 */
public record OutsideTrade(
    String id, String place, List<Terms> legs, List<Terms> listed, String refusal) {
  /** Gathers the legs of a trade. A refusal that is thrown leaves its periods unknown. */
  public static final class Builder {
    private final List<Terms> legs = new ArrayList<>();
    private final List<Terms> listed = new ArrayList<>();
    private final List<Runnable> expected = new ArrayList<>();
    private final Set<String> refusals = new LinkedHashSet<>();

    /** Adds legs that are listed as they are valued. */
    public void add(List<Terms> own) {
      add(own, own);
    }

    /** Adds legs, and the streams that they stand for. */
    public void add(List<Terms> valued, List<Terms> streams) {
      legs.addAll(valued);
      listed.addAll(streams);
    }

    /**
     * Adds an amount that we receive, if it is above zero. As a leg's premium it stays, whether or
     * not the trade is cancelled.
     */
    public void addPremium(String name, String currency, double amount, LocalDate date) {
      listed.addAll(Streams.payment(name, currency, amount, date));
      for (int i = 0; i < legs.size() && amount != 0; i++) {
        if (legs.get(i).paidIn().equals(Optional.of(currency))
            && !legs.get(i).has(AmountTerms.PREMIUM)) {
          legs.set(
              i,
              legs.get(i).with(AmountTerms.PREMIUM, -amount).with(AmountTerms.PREMIUM_DATE, date));
          return;
        }
      }
      legs.addAll(Streams.payment(name, currency, amount, date));
    }

    /** Says that a notional which resets follows an amount, which must then be the other leg's. */
    public void expectNotional(String currency, double amount, String term) {
      expected.add(
          () -> {
            if (listed.stream()
                .filter(
                    leg -> leg.product().accrues() && leg.paidIn().equals(Optional.of(currency)))
                .findFirst()
                .filter(leg -> leg.size() == amount && !leg.has(AmountTerms.NOTIONALS))
                .isEmpty()) {
              refuse(
                  term
                      + ": a notional that resets is carried only where it follows the other"
                      + " leg's");
            }
          });
    }

    /** Refuses the trade for a term that leaves its periods as they are. */
    public void refuse(String cause) {
      refusals.add(cause);
    }

    /** Adds streams, and the legs that a step makes of them, unless that refuses them. */
    public void attempt(Supplier<List<Terms>> valued, List<Terms> streams) {
      listed.addAll(streams);
      try {
        legs.addAll(valued.get());
      } catch (BadText e) {
        refuse(e.cause());
      } catch (InvalidInputException e) {
        refuse(e.key() + ": " + e.reason());
      }
    }
  }

  /** The trade that a reader builds. */
  public static OutsideTrade of(String id, String place, Consumer<Builder> reader) {
    Builder trade = new Builder();
    try {
      reader.accept(trade);
      trade.expected.forEach(Runnable::run);
      List<Terms> listed = named(trade.listed);
      PeriodListing.of(listed);
      if (trade.refusals.isEmpty() && trade.legs.isEmpty()) {
        throw new BadText("has no leg");
      }
      return new OutsideTrade(
          id,
          place,
          !trade.refusals.isEmpty()
              ? List.of()
              : trade.legs.size() == 1 ? trade.legs : named(trade.legs),
          listed,
          String.join("; ", trade.refusals));
    } catch (BadText e) {
      return new OutsideTrade(id, place, List.of(), List.of(), e.cause());
    } catch (InvalidInputException e) {
      return new OutsideTrade(id, place, List.of(), List.of(), e.key() + ": " + e.reason());
    } catch (DateTimeException | ArithmeticException e) {
      return new OutsideTrade(id, place, List.of(), List.of(), "has a date that is out of range");
    }
  }

  /**
   * Legs are numbered as their file has them. One that has a name keeps it, with a number if that
   * is taken.
   */
  private static List<Terms> named(List<Terms> legs) {
    List<Terms> named = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    int streams = 0;
    for (Terms leg : legs) {
      String wanted =
          leg.has(AmountTerms.NAME) ? leg.get(AmountTerms.NAME) : Integer.toString(++streams);
      String name = wanted;
      for (int n = 2; !taken.add(name); n++) {
        name = wanted + " " + n;
      }
      named.add(leg.with(AmountTerms.NAME, name));
    }
    return named;
  }

  /**
   * The rows of its legs, each with some other keys and columns over it. One that is refused has a
   * row with no terms.
   */
  public List<Row> rows(Kept kept, Row others) {
    TermWriter writer = new TermWriter(kept, place, id);
    return (legs.isEmpty() ? Stream.of(Map.<String, Cell>of()) : legs.stream().map(writer::cells))
        .map(
            cells ->
                new Row(
                    place,
                    Row.layer(others.cells(), Row.layer(cells, Map.of("id", Kept.cell(id, place)))),
                    others.extra(),
                    others.ignored()))
        .toList();
  }
}

package org.arrears.internal.outside;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.DayCount;
import org.arrears.contract.Leg;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Xml;
import org.arrears.internal.schedule.DateShift;
import org.arrears.internal.schedule.ListedPeriod;
import org.arrears.internal.schedule.PeriodListing;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Money;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.PeriodDates;
import org.arrears.term.Principal;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;

/** Makes legs of streams whose dates another system's rules have given. */
public final class Streams {
  private static final List<Term<?>> RULES =
      List.of(
          ScheduleTerms.STUB,
          ScheduleTerms.END_OF_MONTH,
          ScheduleTerms.ROLL_DAY,
          ScheduleTerms.FIRST_REGULAR,
          ScheduleTerms.LAST_REGULAR,
          ScheduleTerms.PAYMENT_LAG,
          ScheduleTerms.RESET_FREQUENCY);

  private Streams() {}

  /** The ISO code that an element holds. */
  public static String currency(Xml element) {
    if (!Money.isCode(element.text())) {
      throw element.fault(BadText.quote(element.text()) + " is not an ISO code");
    }
    return element.text();
  }

  /** A leg with some periods: by its own rules, where those give them, and otherwise by a table. */
  public static Terms dated(Terms rules, List<PeriodDates> periods) {
    return dated(rules, periods, rules.product() == Product.FIXED, ScheduleTerms.PERIOD_DATES);
  }

  static Terms dated(
      Terms rules, List<PeriodDates> periods, boolean fixed, Term<List<PeriodDates>> table) {
    if (periods.isEmpty()) {
      throw new BadText("has a leg with no period");
    }
    List<PeriodDates> own = List.of();
    try {
      own = PeriodListing.dates(rules, fixed);
    } catch (InvalidInputException unlikeOurs) {
      // The table then stands for the rules.
    }
    List<PeriodDates> ours = own;
    if (ours.size() == periods.size()
        && IntStream.range(0, ours.size()).allMatch(i -> agree(ours.get(i), periods.get(i)))) {
      return rules;
    }
    if (table.equals(ScheduleTerms.FIXED_PERIOD_DATES)) {
      return rules.with(table, periods);
    }
    Terms listed =
        rules
            .with(ScheduleTerms.START, periods.get(0).start())
            .with(ScheduleTerms.MATURITY, periods.get(periods.size() - 1).end());
    for (Term<?> rule : RULES) {
      listed = listed.without(rule);
    }
    // ICMA's fractions rest on the dates before they were moved, which a table does not have.
    boolean byRule =
        rules.find(ScheduleTerms.DAY_COUNT).equals(Optional.of(DayCount.ACT_ACT_ICMA))
            && ours.size() == periods.size();
    return listed.with(
        table,
        IntStream.range(0, periods.size())
            .mapToObj(
                i -> {
                  PeriodDates period = periods.get(i);
                  return byRule && period.accrual() == null
                      ? new PeriodDates(
                          period.start(),
                          period.end(),
                          period.payment(),
                          period.fixing(),
                          ours.get(i).accrual())
                      : period;
                })
            .toList());
  }

  private static boolean agree(PeriodDates ours, PeriodDates theirs) {
    Double accrual = theirs.accrual();
    return ours.start().equals(theirs.start())
        && ours.end().equals(theirs.end())
        && ours.payment().equals(theirs.payment())
        && (ours.fixing() == null
            || theirs.fixing() == null
            || ours.fixing().equals(theirs.fixing()))
        && (accrual == null || Math.abs(accrual - Objects.requireNonNull(ours.accrual())) < 1e-14);
  }

  /**
   * A leg with the calendar's markets, and the rule. Any further holidays are in the dates that it
   * is then given.
   */
  public static Terms adjusted(Terms leg, DateShift shift) {
    return leg.with(
            ScheduleTerms.CALENDAR, new BusinessCalendar(shift.closed().markets(), Set.of()))
        .with(ScheduleTerms.BUSINESS_DAY, shift.rule());
  }

  /** A leg with a lag, if it is one that a leg may have. */
  public static Terms lagged(Terms leg, Term<Integer> lag, int days) {
    return days < 0 || days > MarketIndex.MAX_LAG ? leg : leg.with(lag, days);
  }

  /**
   * A leg with a value of a term for each of its periods. The last holds on, and with none the term
   * is left out.
   */
  public static Terms stepped(
      Terms leg, Term<Double> term, List<Double> values, List<PeriodDates> periods) {
    Map<LocalDate, Double> steps = new TreeMap<>();
    for (int i = 1; i < Math.min(values.size(), periods.size()); i++) {
      if (!values.get(i).equals(values.get(i - 1))) {
        steps.put(periods.get(i).start(), values.get(i));
      }
    }
    Terms first = leg.withAny(term, values.stream().findFirst());
    return steps.isEmpty() ? first : first.withSteps(term, steps);
  }

  /**
   * A leg whose first or last period has no spread or gearing, as its agreed rate is all that it
   * pays.
   */
  public static Terms bareStubs(Terms leg, boolean first, boolean last, List<PeriodDates> periods) {
    Terms bare = leg;
    for (Term<Double> term : List.of(RateTerms.SPREAD, RateTerms.GEARING)) {
      if (leg.hasEver(term) && (first || last)) {
        List<Double> values =
            new ArrayList<>(
                periods.stream().map(period -> leg.from(period.start()).get(term)).toList());
        IntStream.of(first ? 0 : -1, last ? values.size() - 1 : -1)
            .filter(i -> i >= 0)
            .forEach(i -> values.set(i, term.otherwise().orElseThrow()));
        bare = stepped(bare, term, values, periods);
      }
    }
    return bare;
  }

  /** An amount on a day, which we receive if it is above zero; nothing if it is zero. */
  public static List<Terms> payment(String name, String currency, double amount, LocalDate date) {
    return amount == 0
        ? List.of()
        : List.of(
            Terms.of(Product.PAYMENT)
                .with(AmountTerms.NAME, name)
                .with(CurrencyTerms.PAID_IN, currency)
                .with(AmountTerms.NOTIONAL, Math.abs(amount))
                .with(AmountTerms.SHORT, amount < 0)
                .with(ScheduleTerms.MATURITY, date));
  }

  /** Which of a stream's notionals are exchanged: the first, each change, and the last. */
  public record Exchanges(boolean initial, boolean between, boolean last) {}

  /**
   * A stream with its exchanges: as its principal where that gives them, and otherwise as payments.
   *
   * @param days gives the day of the exchange that goes with a period's end
   */
  public static List<Terms> exchanging(
      Terms leg, Exchanges which, LocalDate first, Function<PeriodDates, LocalDate> days) {
    List<PeriodDates> periods = PeriodListing.dates(leg);
    List<ListedPeriod> lines =
        PeriodListing.of(List.of(leg.without(CurrencyTerms.FX_RESET))).stream()
            .filter(line -> !line.isExchange())
            .toList();
    String currency = lines.get(0).currency();
    List<Terms> payments =
        new ArrayList<>(
            payment("principal", currency, which.initial ? -lines.get(0).notional() : 0, first));
    for (int i = 0; i < periods.size(); i++) {
      boolean ends = i == periods.size() - 1;
      double amount =
          ends ? lines.get(i).notional() : lines.get(i).notional() - lines.get(i + 1).notional();
      payments.addAll(
          payment(
              "principal",
              currency,
              (ends ? which.last : which.between) ? amount : 0,
              days.apply(periods.get(i))));
    }
    Terms own =
        leg.with(
            AmountTerms.PRINCIPAL,
            which.initial
                ? (which.last ? Principal.BOTH : Principal.INITIAL)
                : which.last ? Principal.FINAL : Principal.NONE);
    Function<List<Terms>, List<List<Object>>> exchanged =
        legs ->
            PeriodListing.of(legs).stream()
                .filter(ListedPeriod::isExchange)
                .map(line -> List.<Object>of(line.payment(), line.notional()))
                .toList();
    if (exchanged
        .apply(List.of(own.without(CurrencyTerms.FX_RESET)))
        .equals(exchanged.apply(payments))) {
      return List.of(own);
    }
    if (leg.get(CurrencyTerms.FX_RESET)) {
      throw new BadText(
          "a notional that resets is exchanged on other days than its coupons are paid, which is"
              + " not carried");
    }
    return Stream.concat(Stream.of(leg), payments.stream()).toList();
  }

  /** The same legs from the other side. */
  public static List<Terms> reversed(List<Terms> legs) {
    return legs.stream().map(leg -> new Leg(leg).reversed().terms()).toList();
  }
}

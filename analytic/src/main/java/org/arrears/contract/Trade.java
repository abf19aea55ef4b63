package org.arrears.contract;

import java.lang.ref.WeakReference;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.LastResolved;
import org.arrears.internal.schedule.Denomination;
import org.arrears.internal.schedule.LegFlows;
import org.arrears.internal.schedule.Misreadings;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Rights;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyTerms;
import org.jspecify.annotations.Nullable;

/** One or more legs on a valuation date. Its value is the sum of theirs. */
public final class Trade implements Contract {
  private final LocalDate today;
  private final List<Leg> legs;
  private final Denomination denomination;

  /**
   * A book could not hold all its trades' cash flows, so they are let go once nothing works on
   * them.
   */
  private volatile WeakReference<CashFlows> resolved = new WeakReference<>(null);

  private Trade(LocalDate today, List<Leg> legs) {
    this.today = Objects.requireNonNull(today, "today");
    this.legs = List.copyOf(legs);
    requireOneTrade(this.legs);
    denomination = new Denomination(this.legs.stream().map(Leg::terms).toList(), today);
    cashFlows();
  }

  /**
   * The trade of the given legs, as of {@code today}.
   *
   * @throws InvalidInputException if a leg's terms are incomplete or at odds, a past fixing is
   *     missing, the legs are in two currencies and name no pair, or nothing is left to pay
   */
  public static Trade of(LocalDate today, Leg... legs) {
    return new Trade(today, List.of(legs));
  }

  /** The date from which times are counted. */
  public LocalDate valuationDate() {
    return today;
  }

  /** The legs, in the order given. */
  public List<Leg> legs() {
    return legs;
  }

  @Override
  public double payment() {
    return cashFlows().flows().stream().mapToDouble(CashFlow::payment).min().orElseThrow();
  }

  /** The size of the largest of the legs' notionals. The legs say which way it is held. */
  @Override
  public double notional() {
    return legs.stream().mapToDouble(leg -> leg.terms().size()).max().orElseThrow();
  }

  @Override
  public Currency currency() {
    return denomination.valuedIn();
  }

  /** Internal: its currencies. */
  public Denomination denomination() {
    return denomination;
  }

  /** That of the largest notional, at the model's exchange rate. */
  @Override
  public double basisPoint(Model model) {
    if (denomination.pair().isEmpty() || !(model instanceof TwoCurrency two)) {
      return basisPoint();
    }
    double largest = 0;
    for (Leg leg : legs) {
      Terms terms = leg.terms();
      Currency own = terms.product().isFxOption() ? Currency.FOREIGN : denomination.paidIn(terms);
      largest =
          Math.max(
              largest,
              terms.size()
                  * (own == currency()
                      ? 1
                      : own == Currency.FOREIGN ? two.fxSpot() : 1 / two.fxSpot()));
    }
    return 1e-4 * largest;
  }

  @Override
  public double basisPoint() {
    return isFuture(legs) ? 1e-4 : Contract.super.basisPoint();
  }

  @Override
  public CashFlows cashFlows() {
    return LastResolved.of(this, this::stillResolved);
  }

  private CashFlows stillResolved() {
    CashFlows cashFlows = resolved.get();
    if (cashFlows == null) {
      cashFlows = resolve();
      resolved = new WeakReference<>(cashFlows);
    }
    return cashFlows;
  }

  private CashFlows resolve() {
    List<LegFlows> all = legs.stream().map(leg -> LegFlows.of(leg.terms(), denomination)).toList();
    CashFlows cashFlows =
        CashFlows.of(
                isFuture(legs) ? CashFlows.Quote.FUTURES : CashFlows.Quote.PRESENT_VALUE,
                all.stream().flatMap(leg -> leg.lines().stream()).toList(),
                () -> misreadings(today, legs))
            .withExercise(Rights.of(all, denomination).orElse(null));
    if (cashFlows.flows().isEmpty()) {
      throw new InvalidInputException("maturity", "no payment is left to value on " + today);
    }
    return cashFlows.valuedIn(denomination.isOneSided() ? null : currency());
  }

  /** Each change is tried on every leg that it fits, and then on each leg alone. */
  private static Map<String, Supplier<Contract>> misreadings(LocalDate today, List<Leg> legs) {
    Map<String, List<Leg>> together = new LinkedHashMap<>();
    Map<String, List<Leg>> alone = new LinkedHashMap<>();
    for (int i = 0; i < legs.size(); i++) {
      String name = legs.get(i).terms().get(AmountTerms.NAME);
      for (Map.Entry<String, Terms> change : Misreadings.of(legs.get(i).terms()).entrySet()) {
        Leg changed = new Leg(change.getValue());
        together.computeIfAbsent(change.getKey(), key -> new ArrayList<>(legs)).set(i, changed);
        alone
            .computeIfAbsent(
                change.getKey() + ", on leg " + (name.isEmpty() ? i + 1 : name),
                key -> new ArrayList<>(legs))
            .set(i, changed);
      }
    }
    Denomination own = new Denomination(legs.stream().map(Leg::terms).toList(), today);
    own.pair()
        .ifPresent(
            pair -> {
              String other = own.valuedIn() == Currency.DOMESTIC ? pair.first() : pair.second();
              together.put(
                  "its value in " + other + " (claim_currency: " + other + ")",
                  legs.stream().map(leg -> leg.with(CurrencyTerms.CLAIM_CURRENCY, other)).toList());
            });
    Set<List<Leg>> tried = new HashSet<>();
    Map<String, Supplier<Contract>> trades = new LinkedHashMap<>();
    Stream.of(together, legs.size() > 1 ? alone : Map.<String, List<Leg>>of())
        .flatMap(changes -> changes.entrySet().stream())
        .forEach(
            change -> {
              if (tried.add(change.getValue())) {
                trades.put(change.getKey(), () -> new Trade(today, change.getValue()));
              }
            });
    return trades;
  }

  private static boolean isFuture(List<Leg> legs) {
    return legs.stream().anyMatch(leg -> leg.terms().product() == Product.FUTURE);
  }

  private static void requireOneTrade(List<Leg> legs) {
    if (legs.isEmpty() || (legs.size() > 1 && isFuture(legs))) {
      throw new InvalidInputException(
          "leg", "a trade has at least one leg, and a future, being a rate, has no other");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trade trade && today.equals(trade.today) && legs.equals(trade.legs);
  }

  @Override
  public int hashCode() {
    return Objects.hash(today, legs);
  }

  @Override
  public String toString() {
    return "Trade" + legs + " as of " + today;
  }
}

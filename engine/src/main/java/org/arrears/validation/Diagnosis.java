package org.arrears.validation;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.arrears.contract.Trade;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.formula.Kind;
import org.arrears.formula.NotApplicableException;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.flow.Rate;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.simulation.Estimate;
import org.jspecify.annotations.Nullable;

/** Looks for a known mistake that would give a claim that did not pass. */
record Diagnosis(Case subject, Claim claim, Estimate estimate, Precedents precedents) {
  private static final double LONG_PERIOD = 1.4;
  private static final double DAY_COUNT = 360.0 / 365;

  /** Each takes a regression of its own, so only the likeliest are tried. */
  private static final long FEW_MISREADINGS = 6;

  private static final Formula FORWARD_FX = Catalogue.named("forward_fx").orElseThrow();
  private static final String CLAIM = "the claim ";
  private static final String FEW_DIGITS = "the claim has too few digits";

  /** The likeliest mistake, if there is one, and all that there is to say. */
  record Found(@Nullable String cause, List<String> notes) {
    static final Found NOTHING = new Found(null, List.of());
  }

  Found of(Verdict verdict) {
    if (claim.value() == 0 && !(claim.lastDigit() > 0 && claim.lastDigit() < 1)) {
      // Any value that is small enough would match, so none is evidence.
      return Found.NOTHING;
    }
    if (claim.lastDigit() > subject.tolerance()
        && Math.abs(claim.value() - estimate.value())
            <= claim.lastDigit() / 2 + estimate.halfWidth()
        && estimate.halfWidth() < claim.lastDigit()) {
      return new Found(
          FEW_DIGITS,
          List.of(
              String.format(
                  Locale.ROOT,
                  "%s for the tolerance: its last digit is worth %.2g bp",
                  FEW_DIGITS,
                  claim.lastDigit() / subject.basisPoint())));
    }
    if (verdict != Verdict.FAIL) {
      return Found.NOTHING;
    }
    Valuer.Value right = right();
    Supplier<Map<String, Supplier<Valuer.Value>>> all = () -> suspects(right);
    List<String> likely = precedents.likely();
    Map<String, Supplier<Valuer.Value>> suspects = likely.isEmpty() ? Map.of() : all.get();
    for (String cause : likely) {
      Valuer.Value value =
          Optional.ofNullable(suspects.get(cause.substring(CLAIM.length())))
              .flatMap(Diagnosis::valued)
              .orElse(null);
      if (value != null
          && isEvidence(value, right)
          && distance(value) <= subject.tolerance() / 100) {
        precedents.explained(cause);
        return new Found(cause, List.of(cause));
      }
    }
    if (!precedents.isWorthASearch()) {
      return new Found(
          null,
          List.of(
              "not every cause was tried, as so many claims fail for none that is known; run it by"
                  + " itself for the whole search"));
    }
    Found found = search(suspects.isEmpty() ? all.get() : suspects, right);
    precedents.searched(found.cause());
    return found;
  }

  /** The exact value if there is one, and otherwise what stands for it. */
  private Valuer.Value right() {
    if (subject.sensitivity() != null || estimate.bracket() != null) {
      return new Valuer.Value(estimate.value(), estimate.halfWidth());
    }
    return valued(exactly(() -> subject.valueOf(Catalogue.EXACT)))
        .orElseGet(() -> new Valuer(subject.model()).of(subject.contract().cashFlows()));
  }

  /** Each mistake that there may be, the likelier first. */
  private Map<String, Supplier<Valuer.Value>> suspects(Valuer.Value right) {
    Map<String, Supplier<Valuer.Value>> suspects = new LinkedHashMap<>();
    Sensitivity sensitivity = subject.sensitivity();
    if (FORWARD_FX.covers(subject.model(), subject.contract())) {
      add(
          suspects,
          "sets each notional at the forward FX rate: it leaves out the reset's convexity"
              + " adjustment",
          () -> subject.valueOf(FORWARD_FX));
    }
    addUnadjusted(suspects);
    addFactors(suspects, right);
    addFormulas(suspects);
    if (sensitivity == null) {
      addOtherRights(suspects);
      addMisreadings(suspects);
      addOtherExchangeRates(suspects);
    } else {
      addOtherBumps(suspects, sensitivity, right);
    }
    return suspects;
  }

  /** A match is evidence only if it is much nearer than the right value, and than zero. */
  private boolean isEvidence(Valuer.Value suspect, Valuer.Value right) {
    return 10 * distance(suspect)
        < Math.min(Math.abs(suspect.amount() - right.amount()), Math.abs(claim.value()));
  }

  private Found search(Map<String, Supplier<Valuer.Value>> all, Valuer.Value right) {
    Map<String, Valuer.Value> suspects = new LinkedHashMap<>();
    all.forEach(
        (cause, suspect) ->
            valued(suspect)
                .filter(value -> isEvidence(value, right))
                .ifPresent(value -> suspects.put(cause, value)));
    // Several mistakes can give nearly one value, so only those about as near as the best are
    // named.
    double best = suspects.values().stream().mapToDouble(this::distance).min().orElse(0);
    double reach = Math.min(subject.tolerance(), 2 * best + 1e-6 * subject.tolerance());
    Set<Double> named = new HashSet<>();
    List<String> causes =
        suspects.entrySet().stream()
            .filter(
                suspect ->
                    distance(suspect.getValue()) <= reach && named.add(suspect.getValue().amount()))
            .limit(3)
            .map(suspect -> CLAIM + suspect.getKey())
            .toList();
    return causes.isEmpty()
        ? new Found(null, subject.sensitivity() == null ? oneLongPeriod() : List.of())
        : new Found(causes.get(0), causes);
  }

  /** A whole cap or swap is easily written as one of its periods. */
  private List<String> oneLongPeriod() {
    CashFlows cashFlows = subject.contract().cashFlows();
    CashFlows.Line line = cashFlows.lines().get(0);
    Rate rate = line.rate();
    if (subject.contract() instanceof Trade
        || cashFlows.lines().size() > 1
        || cashFlows.quote() != CashFlows.Quote.PRESENT_VALUE
        || rate == null
        || rate.kind() == Rate.Kind.SWAP
        || rate.step() < LONG_PERIOD) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "this row is one %s-year %s, on a single rate. For one on each period, write a leg:"
                + " start: %s, maturity: %s and an index such as EURIBOR-6M, in place of fixing,"
                + " end and payment",
            BigDecimal.valueOf(Math.round(10 * rate.step()), 1)
                .stripTrailingZeros()
                .toPlainString(),
            line.type(),
            line.dates().start(),
            line.dates().end()));
  }

  /** The claim's distance from a value, less what rounding explains if it has digits to spare. */
  private double distance(Valuer.Value value) {
    double rounding =
        Math.min(claim.lastDigit() / 2, Math.abs(claim.value() - estimate.value()) / 20);
    return Math.max(
        0,
        Math.abs(claim.value() - value.amount())
            - rounding
            - Math.min(value.halfWidth(), subject.tolerance()));
  }

  private void addUnadjusted(Map<String, Supplier<Valuer.Value>> suspects) {
    add(
        suspects,
        "equals the unadjusted forward's value: it leaves out the convexity adjustment",
        () -> subject.valueOf(Catalogue.UNADJUSTED));
  }

  private void addOtherBumps(
      Map<String, Supplier<Valuer.Value>> suspects, Sensitivity sensitivity, Valuer.Value right) {
    suspects.put(
        "is the derivative: the change for a move of 1, and not for the bump",
        () -> right.times(1 / sensitivity.bump()));
    suspects.put(
        "is twice the value: the difference between up and down, not halved", () -> right.times(2));
    if (!sensitivity.isUpOnly()) {
      add(
          suspects,
          "equals the change for a move up alone (bump_style: up)",
          () -> subject.withSensitivity(sensitivity.upOnly()).valueOf(Catalogue.EXACT));
    }
  }

  private void addOtherRights(Map<String, Supplier<Valuer.Value>> suspects) {
    CashFlows cashFlows = subject.contract().cashFlows();
    EarlyExercise right = cashFlows.exercise();
    if (right == null) {
      return;
    }
    Valuer valuer = new Valuer(subject.model());
    int dates = right.calls().size();
    BiConsumer<String, EarlyExercise> with =
        (change, other) ->
            suspects.put(
                "equals the value with " + change, () -> valuer.of(cashFlows.withExercise(other)));
    if (dates > 1) {
      with.accept("exercise on the first date alone, as a European", right.between(0, 1));
      with.accept("the first exercise date missing", right.between(1, dates));
      with.accept("the last exercise date missing", right.between(0, dates - 1));
      suspects.put(
          "equals the best single European: it leaves out the choice of date",
          () -> BestEuropean.search(valuer, cashFlows, right).getValue());
    }
    suspects.put(
        "equals the value with no early exercise", () -> valuer.of(cashFlows.withExercise(null)));
  }

  private void addMisreadings(Map<String, Supplier<Valuer.Value>> suspects) {
    Valuer valuer = new Valuer(subject.model());
    subject.contract().cashFlows().misreadings().get().entrySet().stream()
        .limit(
            estimate.bracket() != null && estimate.bracket().regressed()
                ? FEW_MISREADINGS
                : Long.MAX_VALUE)
        .forEach(
            misreading ->
                suspects.put(
                    "equals the value with " + misreading.getKey(),
                    () -> {
                      CashFlows other = misreading.getValue().get().cashFlows();
                      Compatibility.require(subject.model(), other);
                      return valuer.of(other);
                    }));
  }

  private void addFormulas(Map<String, Supplier<Valuer.Value>> suspects) {
    for (Formula formula : Catalogue.all()) {
      if (formula.kindIn(subject.model()) != Kind.EXACT && !formula.equals(Catalogue.UNADJUSTED)) {
        add(suspects, "equals the formula " + formula.name(), () -> subject.valueOf(formula));
      }
    }
  }

  private void addOtherExchangeRates(Map<String, Supplier<Valuer.Value>> suspects) {
    if (subject.model() instanceof TwoCurrency two) {
      Model flipped =
          new TwoCurrency(
              two.domestic(),
              two.foreign(),
              two.fxSpot(),
              two.fxVolatility(),
              two.corrDomesticForeign(),
              -two.corrDomesticFx(),
              -two.corrForeignFx());
      add(
          suspects,
          "equals the value with the opposite sign of the FX correlation",
          () -> Catalogue.EXACT.value(flipped, subject.contract()));
      add(
          suspects,
          "equals the value with the FX rate inverted",
          () ->
              Catalogue.EXACT.value(
                  MarketShift.withToday(two, 1 / two.fxSpot()), subject.contract()));
      if (subject.contract() instanceof Trade trade && trade.denomination().spotTime() > 0) {
        double spot = MarketShift.spot(two, trade.denomination().spotTime());
        add(
            suspects,
            "equals the value with the spot rate taken for today's",
            () -> Catalogue.EXACT.value(MarketShift.withToday(two, spot), trade));
        Model upsideDown = MarketShift.withToday(two, two.fxSpot() / spot / spot);
        add(
            suspects,
            "equals the value with the FX spot rate inverted",
            () -> Catalogue.EXACT.value(upsideDown, trade));
      }
    }
  }

  private static void addFactors(Map<String, Supplier<Valuer.Value>> suspects, Valuer.Value right) {
    BiConsumer<String, Double> times =
        (cause, factor) -> suspects.put(cause, () -> right.times(factor));
    times.accept("is 100 times the value: a percentage taken for a decimal", 100.0);
    times.accept("is the value divided by 100", 0.01);
    times.accept(
        "has the opposite sign: it is for the other side, with long and short swapped", -1.0);
    times.accept("is the value times 360/365: a day-count mix-up", DAY_COUNT);
    times.accept("is the value times 365/360: a day-count mix-up", 1 / DAY_COUNT);
  }

  private static void add(
      Map<String, Supplier<Valuer.Value>> suspects, String cause, DoubleSupplier value) {
    suspects.put(cause, exactly(value));
  }

  private static Supplier<Valuer.Value> exactly(DoubleSupplier value) {
    return () -> new Valuer.Value(value.getAsDouble(), 0);
  }

  /** A formula or a contract with no value here cannot be what the claim came from. */
  private static Optional<Valuer.Value> valued(Supplier<Valuer.Value> suspect) {
    try {
      return Optional.of(suspect.get());
    } catch (NotApplicableException | InvalidInputException none) {
      return Optional.empty();
    }
  }
}

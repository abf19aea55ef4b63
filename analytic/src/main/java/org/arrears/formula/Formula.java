package org.arrears.formula;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.arrears.contract.Contract;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.Scaled;
import org.arrears.internal.pricing.Pricers;
import org.arrears.internal.pricing.law.NoClosedForm;
import org.arrears.internal.pricing.law.NormalLaw;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.Numeraire;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;

/** A named way to value a contract, with its source and the cases that it is meant for. */
public final class Formula {
  private static final String OWN = "the caller's own";

  private final String name;
  private final Kind kind;
  private final String source;
  private final Scope scope;
  private final ToDoubleBiFunction<Model, Contract> rule;
  private final Predicate<Model> exactIn;
  private final Function<Market, Optional<String>> warning;

  Formula(
      String name,
      Kind kind,
      String source,
      Scope scope,
      ToDoubleBiFunction<Model, CashFlows> rule) {
    this(
        name,
        kind,
        source,
        scope,
        (model, contract) -> rule.applyAsDouble(model, contract.cashFlows()),
        model -> false,
        market -> Optional.empty());
  }

  private Formula(
      String name,
      Kind kind,
      String source,
      Scope scope,
      ToDoubleBiFunction<Model, Contract> rule,
      Predicate<Model> exactIn,
      Function<Market, Optional<String>> warning) {
    this.warning = warning;
    this.name = name;
    this.kind = kind;
    this.source = source;
    this.scope = scope;
    this.rule = rule;
    this.exactIn = exactIn;
  }

  /**
   * A formula of your own. As {@link Kind#EXACT} it must pass, and as {@link Kind#APPROXIMATION}
   * its error is measured. The rule must be pure, as many threads call it. For a case that it is
   * not meant for, it throws {@link NotApplicableException}.
   *
   * @throws InvalidInputException if the name is not one word, or is taken
   */
  public static Formula of(String name, Kind kind, ToDoubleBiFunction<Model, Contract> rule) {
    if (!name.matches("[\\w.-]+")
        || name.equals("claimed")
        || name.equals("all")
        || Catalogue.named(name).isPresent()) {
      throw new InvalidInputException(
          "formulas", "'" + name + "' must be one word, and not the name of a built-in formula");
    }
    if (kind == Kind.CLAIMED) {
      throw new InvalidInputException("formulas", "a formula that must pass is of the kind EXACT");
    }
    return new Formula(
        name,
        kind,
        OWN,
        new Scope("whatever its rule accepts", (model, cashFlows) -> true),
        rule,
        model -> false,
        market -> Optional.empty());
  }

  /** A formula that gives the law of each period's index where it is paid. */
  static Formula ofLaw(
      String name, Kind kind, String source, Scope scope, Function<Market, RateLaw> law) {
    return ofPayoff(
        name,
        kind,
        source,
        scope,
        market -> market.pricer().expectation(market.flow(), rate -> law.apply(market)));
  }

  /**
   * A formula that gives the mean of each payoff that reads a rate. What scales a payoff is at its
   * forward.
   */
  static Formula ofPayoff(
      String name, Kind kind, String source, Scope scope, ToDoubleFunction<Market> mean) {
    return new Formula(
        name,
        kind,
        source,
        scope,
        (model, cashFlows) -> {
          Pricer pricer = Pricers.of(model);
          return pricer.value(
              cashFlows,
              flow ->
                  flow.rates().isEmpty()
                      ? pricer.expectation(flow, Numeraire.of(cashFlows.quote(), flow))
                      : Scaled.of(flow)
                          .map(
                              scaled ->
                                  pricer.forward(scaled.scale())
                                      * mean.applyAsDouble(
                                          new Market(model, pricer, scaled.rest())))
                          .orElseGet(() -> mean.applyAsDouble(new Market(model, pricer, flow))));
        });
  }

  /** A formula that gives each period's adjusted rate, and so values only linear payoffs. */
  static Formula ofRate(
      String name, Kind kind, String source, Scope scope, ToDoubleFunction<Market> rate) {
    return ofLaw(
        name,
        kind,
        source,
        scope.and(Scope.LINEAR),
        market -> new NormalLaw(rate.applyAsDouble(market), 0));
  }

  /** The same formula, counted as exact in the models that meet all its assumptions. */
  Formula exactIn(Predicate<Model> models) {
    return new Formula(name, kind, source, scope, rule, models, warning);
  }

  /** The same formula, with what a reader should know of it for a period. */
  Formula warning(Function<Market, Optional<String>> other) {
    return new Formula(name, kind, source, scope, rule, exactIn, other);
  }

  /**
   * What a reader should know of its value for a case, however near the truth that is. Of several
   * periods, the last speaks.
   */
  public Optional<String> warning(Model model, Contract contract) {
    if (kind != Kind.APPROXIMATION || !covers(model, contract)) {
      return Optional.empty();
    }
    try {
      return contract.cashFlows().flows().stream()
          .filter(flow -> !flow.isCertain())
          .max(Comparator.comparingDouble(CashFlow::seen))
          .flatMap(flow -> warning.apply(new Market(model, Pricers.of(model), flow)));
    } catch (NotApplicableException e) {
      return Optional.empty();
    }
  }

  /** The name by which files ask for it. */
  public String name() {
    return name;
  }

  /** Its kind in a model that does not meet all its assumptions. */
  public Kind kind() {
    return kind;
  }

  /** Its kind in {@code model}. */
  public Kind kindIn(Model model) {
    return exactIn.test(model) ? Kind.EXACT : kind;
  }

  /** Where it was published. */
  public String source() {
    return source;
  }

  /** The cases that it is meant for. */
  public String assumptions() {
    return scope.description();
  }

  /** Whether it is meant for this kind of model and contract. */
  public boolean covers(Model model, Contract contract) {
    CashFlows cashFlows = contract.cashFlows();
    // The published formulas know nothing of early exercise.
    return (cashFlows.exercise() == null || source.equals(OWN) || equals(Catalogue.EXACT))
        && scope.test().test(model, cashFlows);
  }

  /**
   * The formula's value.
   *
   * @throws NotApplicableException if it has none for this case
   */
  public double value(Model model, Contract contract) {
    CashFlows cashFlows = contract.cashFlows();
    Compatibility.require(model, cashFlows);
    if (!covers(model, contract)) {
      throw new NotApplicableException(scope.refusal());
    }
    double value;
    try {
      value = rule.applyAsDouble(model, contract);
    } catch (NoClosedForm e) {
      throw new NotApplicableException(String.valueOf(e.getMessage()));
    } catch (MathIllegalStateException | MathIllegalArgumentException e) {
      throw new NotApplicableException(
          "its numerical method does not converge at these parameters");
    }
    if (!Double.isFinite(value) && source.equals(OWN)) {
      // Passing over it would let a formula that is broken on a case go unjudged there.
      throw new InvalidInputException("formulas", name + " gives " + value);
    }
    if (!Double.isFinite(value)) {
      throw NotApplicableException.overflow();
    }
    return value;
  }
}

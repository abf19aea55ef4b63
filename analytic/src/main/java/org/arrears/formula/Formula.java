package org.arrears.formula;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.arrears.contract.Compatibility;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.model.Model;
import org.arrears.pricing.NormalLaw;
import org.arrears.pricing.Pricer;
import org.arrears.pricing.RateLaw;

/** A named way to value a contract, with its source and the cases that it is meant for. */
public final class Formula {
  private final String name;
  private final Kind kind;
  private final String source;
  private final Scope scope;
  private final ToDoubleBiFunction<Model, Contract> rule;
  private final Predicate<Model> exactIn;

  Formula(
      String name,
      Kind kind,
      String source,
      Scope scope,
      ToDoubleBiFunction<Model, Contract> rule) {
    this(name, kind, source, scope, rule, model -> false);
  }

  private Formula(
      String name,
      Kind kind,
      String source,
      Scope scope,
      ToDoubleBiFunction<Model, Contract> rule,
      Predicate<Model> exactIn) {
    this.name = name;
    this.kind = kind;
    this.source = source;
    this.scope = scope;
    this.rule = rule;
    this.exactIn = exactIn;
  }

  /** A formula that gives the law of each period's index where it is paid. */
  static Formula ofLaw(
      String name, Kind kind, String source, Scope scope, Function<Market, RateLaw> law) {
    return new Formula(
        name,
        kind,
        source,
        scope,
        (model, contract) -> {
          Pricer pricer = Pricer.of(model);
          return pricer.value(
              (Coupon) contract, period -> law.apply(new Market(model, pricer, period)));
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
    return new Formula(name, kind, source, scope, rule, models);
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
    return scope.test().test(model, contract);
  }

  /**
   * The formula's value.
   *
   * @throws NotApplicableException if it has none for this case
   */
  public double value(Model model, Contract contract) {
    Compatibility.require(model, contract);
    if (!covers(model, contract)) {
      throw new NotApplicableException("it is for: " + assumptions());
    }
    double value;
    try {
      value = rule.applyAsDouble(model, contract);
    } catch (MathIllegalStateException | MathIllegalArgumentException e) {
      throw new NotApplicableException(
          "its numerical method does not converge at these parameters");
    }
    if (!Double.isFinite(value)) {
      throw new NotApplicableException("it has no finite value at these parameters");
    }
    return value;
  }
}

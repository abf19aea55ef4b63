package org.arrears.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.arrears.contract.Contract;
import org.arrears.internal.pricing.Pricers;
import org.arrears.model.Model;

/** Every built-in formula. */
public final class Catalogue {
  /** The model's own value of any standard contract. */
  public static final Formula EXACT =
      new Formula(
          "exact",
          Kind.EXACT,
          "derived in the Javadoc of org.arrears.pricing",
          new Scope(
              "every model and product that has a closed form",
              "this payoff has no closed form",
              (model, cashFlows) -> Pricers.of(model).covers(cashFlows)),
          (model, cashFlows) -> Pricers.of(model).value(cashFlows));

  /** The value with no convexity, timing or quanto adjustment. */
  public static final Formula UNADJUSTED = Shortcuts.UNADJUSTED;

  private static final List<Formula> ALL =
      List.of(
          EXACT,
          VasicekPapers.MALYKH_RATE,
          VasicekPapers.MALYKH_OPTION,
          VasicekPapers.KULIKOV_RATE,
          QuantoPaper.RATE,
          AffineOde.CORRECT,
          StaticReplication.FORMULA,
          Zeng.VARIANCE,
          Zeng.IN_ARREARS,
          Zeng.LINEAR_RATE,
          Zeng.LINEAR_SWAP_RATE,
          Zeng.UNIFIED,
          Zeng.OPTION,
          Shortcuts.FINPRICING,
          Zeng.HULL,
          Zeng.BLACK,
          Zeng.BLACK_ADJUSTED_VOLATILITY,
          Zeng.EXCHANGE,
          Hagan.STANDARD,
          Hagan.EXACT_YIELD,
          Hagan.PARALLEL,
          Hagan.NON_PARALLEL,
          SabrFormulas.LOGNORMAL,
          SabrFormulas.NORMAL,
          SabrFormulas.REPLICATION,
          UNADJUSTED,
          Shortcuts.NORMAL,
          Shortcuts.QUANTO,
          Shortcuts.FORWARD_FX,
          VasicekPapers.LIMIT,
          VasicekPapers.LIMIT_AS_PRINTED,
          VasicekPapers.BOUND_AS_PRINTED,
          QuantoPaper.RATE_AS_PRINTED,
          QuantoPaper.CAPLET_AS_PRINTED,
          AffineOde.VASICEK_AS_PRINTED,
          AffineOde.CIR_AS_PRINTED,
          Hagan.WEIGHT_AS_PRINTED);

  private static final Map<String, Formula> BY_NAME =
      ALL.stream().collect(Collectors.toMap(Formula::name, formula -> formula));

  private Catalogue() {}

  /** All formulas, errata included. */
  public static List<Formula> all() {
    return ALL;
  }

  /** The formulas meant for a case, without the errata. */
  public static List<Formula> covering(Model model, Contract contract) {
    return ALL.stream().filter(f -> f.kind() != Kind.ERRATUM && f.covers(model, contract)).toList();
  }

  /** {@code sabr_replication} with options up to this strike, and not up to 200%. */
  public static Formula replication(double cutoff) {
    return SabrFormulas.replication(cutoff);
  }

  /** The formula with this name. */
  public static Optional<Formula> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }
}

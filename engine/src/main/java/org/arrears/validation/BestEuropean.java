package org.arrears.validation;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.arrears.contract.Contract;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.kernel.ParallelMap;
import org.arrears.model.Model;

/**
 * What a contract would be worth if its holder had to name one exercise date today, and named the
 * best. It is exact where there is an exact value, and otherwise from a few paths.
 *
 * @param date as ISO text
 */
public record BestEuropean(String date, double value) {
  /** That of a contract, if it has early exercise and a finite value. */
  public static Optional<BestEuropean> of(Model model, Contract contract) {
    CashFlows cashFlows = contract.cashFlows();
    Compatibility.require(model, cashFlows);
    return Optional.ofNullable(cashFlows.exercise())
        .map(right -> search(new Valuer(model), cashFlows, right))
        .map(best -> new BestEuropean(best.getKey(), best.getValue().amount()))
        .filter(best -> Double.isFinite(best.value));
  }

  static Map.Entry<String, Valuer.Value> search(
      Valuer valuer, CashFlows cashFlows, EarlyExercise right) {
    return ParallelMap.mapLarge(
            right.calls().size(),
            k ->
                Map.entry(
                    right.calls().get(k).date().toString(),
                    valuer.of(cashFlows.withExercise(right.between(k, k + 1)))))
        .stream()
        .max(Comparator.comparingDouble(own -> right.holder() * own.getValue().amount()))
        .orElseThrow();
  }
}

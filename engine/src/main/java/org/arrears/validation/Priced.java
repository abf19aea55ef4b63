package org.arrears.validation;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.arrears.contract.Contract;
import org.arrears.formula.Formula;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.plan.Plan;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A case's formulas, which keeps their values and the case's markets. Reading a case checks them
 * and judging it needs them again, and the record itself can have no further field.
 */
final class Priced extends AbstractList<Formula> {
  private final List<Formula> formulas;
  private final Model model;
  private final Contract contract;
  private final @Nullable Sensitivity sensitivity;
  private final List<Sensitivity.Side> sides;

  /** NaN until known. Two threads that race work out the same number. */
  private final AtomicLongArray values;

  private Priced(
      List<Formula> formulas, Model model, Contract contract, @Nullable Sensitivity sensitivity) {
    this.formulas = List.copyOf(formulas);
    this.model = model;
    this.contract = contract;
    this.sensitivity = sensitivity;
    Compatibility.require(model, contract.cashFlows());
    sides =
        sensitivity == null
            ? List.of(new Sensitivity.Side(1, model, contract))
            : sensitivity.sides(model, contract);
    long[] unknown = new long[formulas.size()];
    Arrays.fill(unknown, Double.doubleToLongBits(Double.NaN));
    values = new AtomicLongArray(unknown);
  }

  @SuppressWarnings("ReferenceEquality") // A case's withers pass on the very same objects.
  static Priced of(
      List<Formula> formulas, Model model, Contract contract, @Nullable Sensitivity sensitivity) {
    return formulas instanceof Priced priced
            && priced.model == model
            && priced.contract == contract
            && priced.sensitivity == sensitivity
        ? priced
        : new Priced(formulas, model, contract, sensitivity);
  }

  double value(Formula formula) {
    int position = formulas.indexOf(formula);
    double value = position < 0 ? Double.NaN : Double.longBitsToDouble(values.get(position));
    if (Double.isNaN(value)) {
      value = 0;
      for (Sensitivity.Side side : sides) {
        value += side.weight() * formula.value(side.model(), side.contract());
      }
      if (position >= 0) {
        values.set(position, Double.doubleToLongBits(value));
      }
    }
    return value;
  }

  Plan plan(@Nullable Measure measure) {
    if (sensitivity == null) {
      return Plan.of(model, contract.cashFlows(), measure);
    }
    return Plan.combine(
        sides.stream()
            .map(side -> Plan.of(side.model(), side.contract().cashFlows(), measure))
            .toList(),
        sides.stream().map(Sensitivity.Side::weight).toList());
  }

  @Override
  public Formula get(int index) {
    return formulas.get(index);
  }

  @Override
  public int size() {
    return formulas.size();
  }
}

package org.arrears.validation;

import java.util.Arrays;
import java.util.List;
import org.arrears.contract.Contract;
import org.arrears.formula.Formula;
import org.arrears.internal.flow.Compatibility;
import org.arrears.model.Model;

/**
 * A case's formulas, which keeps their values. Reading a case checks them and judging it needs them
 * again, and the record itself can have no further field.
 */
final class Priced extends java.util.AbstractList<Formula> {
  private final List<Formula> formulas;
  private final Model model;
  private final Contract contract;

  /** NaN until known. Two threads that race work out the same number. */
  private final java.util.concurrent.atomic.AtomicLongArray values;

  private Priced(List<Formula> formulas, Model model, Contract contract) {
    this.formulas = List.copyOf(formulas);
    this.model = model;
    this.contract = contract;
    long[] unknown = new long[formulas.size()];
    Arrays.fill(unknown, Double.doubleToLongBits(Double.NaN));
    values = new java.util.concurrent.atomic.AtomicLongArray(unknown);
  }

  @SuppressWarnings("ReferenceEquality") // A case's withers pass on the very same objects.
  static Priced of(List<Formula> formulas, Model model, Contract contract) {
    if (formulas instanceof Priced priced && priced.model == model && priced.contract == contract) {
      return priced;
    }
    Compatibility.require(model, contract.cashFlows());
    return new Priced(formulas, model, contract);
  }

  double value(Formula formula) {
    int position = formulas.indexOf(formula);
    double value = position < 0 ? Double.NaN : Double.longBitsToDouble(values.get(position));
    if (Double.isNaN(value)) {
      value = formula.value(model, contract);
      if (position >= 0) {
        values.set(position, Double.doubleToLongBits(value));
      }
    }
    return value;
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

package org.arrears.internal.plan.piece;

import java.util.List;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Shape;

/**
 * What can be told of a payoff from its tree alone.
 *
 * @param plain whether it is linear, or only rises or only falls in one rate, as the standard
 *     payoffs do, so that nothing can hide between two points of a probe
 * @param hazardous whether it divides, or takes a root, a log or an exponential
 * @param largest its largest constant, whose rounding may be all that is left after a difference
 */
public record Outline(
    boolean plain, boolean jumps, boolean hazardous, boolean exponential, double largest) {
  static Outline of(CashFlow flow) {
    int readings = 0;
    int bends = 0;
    double largest = 0;
    boolean plain = flow.carried().isEmpty();
    boolean jumps = false;
    boolean hazardous = false;
    boolean exponential = false;
    for (Expression node : flow.nodes()) {
      readings += node instanceof Rate ? 1 : 0;
      bends += node instanceof Rate || node instanceof Expression.Sum ? 0 : 1;
      jumps |= node instanceof Expression.Step || node instanceof Expression.Applied;
      plain &=
          !(node instanceof Expression.Product
              || node instanceof Expression.Choice
              || node instanceof Expression.Curved);
      if (node instanceof Expression.Sum sum
          && !sum.isConstant()
          && Double.isFinite(sum.constant())) {
        largest = Math.max(largest, Math.abs(sum.constant()));
      } else if (node instanceof Expression.Curved curved) {
        hazardous |= curved.shape().isHazardous();
        exponential |= curved.shape().equals(Shape.EXP);
      }
    }
    return new Outline(
        plain && readings == flow.rates().size() && (readings <= 1 || bends == 0),
        jumps,
        hazardous,
        exponential,
        largest);
  }

  public static Outline of(List<CashFlow> flows) {
    if (flows.size() == 1) {
      return of(flows.get(0));
    }
    Outline all = new Outline(true, false, false, false, 0);
    for (CashFlow flow : flows) {
      Outline one = of(flow);
      all =
          new Outline(
              all.plain && one.plain,
              all.jumps || one.jumps,
              all.hazardous || one.hazardous,
              all.exponential || one.exponential,
              Math.max(all.largest, one.largest));
    }
    return all;
  }
}

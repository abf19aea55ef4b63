package org.arrears.internal.plan.piece;

import java.util.List;
import org.arrears.internal.flow.CashFlow;

/** Writes the programs of one case. Making one checks that the case can be simulated. */
public interface Planner {
  /** Whether {@link #part} can draw a cash flow that reads a few rates, and no earlier period. */
  default boolean drawsAlone(CashFlow flow) {
    return true;
  }

  /**
   * Whether a cash flow is so smooth that one {@link #part} may draw it beside any others like it,
   * on the same normal.
   */
  default boolean sharesANormal(CashFlow flow) {
    return false;
  }

  /**
   * The program for some cash flows that read the same rates or share a normal, drawn from their
   * own law.
   *
   * @param ownMeasure whether it may use the measure that suits it best, if the case names none
   */
  Piece part(List<CashFlow> flows, boolean ownMeasure);

  /** How many time steps a path takes that are not exact. */
  default int inexactSteps() {
    return 0;
  }

  /** The same case with such steps of another fineness. */
  default Planner at(StepRefinement fineness) {
    return this;
  }

  /** The program that steps through time. */
  Piece wholePaths();
}

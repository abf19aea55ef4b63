package org.arrears.internal.plan.piece;

import java.util.Optional;
import java.util.function.Function;
import org.arrears.internal.chain.Chain;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;

/** The planner of a model that has a law for a whole path. */
public interface ShortRatePlanner extends Planner {
  /**
   * A path through time.
   *
   * @param weights what one unit of each of the case's cash flows counts for on it
   */
  record Path(Translator translator, Function<CashFlow, Quantity> weights) {}

  /** Steps through time, as far as the path is asked. */
  Path path(ProgramBuilder program, Envelope envelope);

  /** The model as a chain of steps that are no shorter than given, if its state is small enough. */
  Optional<Chain> chain(double shortestStep);
}

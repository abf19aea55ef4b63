package org.arrears.internal.estimation.bracket;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.arrears.internal.plan.Plan;
import org.arrears.internal.plan.exercise.ExercisePlan;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.simulation.Estimate;

/**
 * A case's exercise rules at each level of fineness. They are made on random numbers of their own,
 * and are the same in every run.
 */
public final class Rules {
  private final List<ExercisePlan> rights;
  private final List<Double> weights;
  private final List<Piece.Unprobed> opaque = new ArrayList<>();
  private final Map<Integer, Rule> made = new ConcurrentHashMap<>();
  private final int coarsest;
  private final int finest;

  /** All the usual levels. */
  public Rules(Plan plan) {
    this(plan, 0, plan.rights().get(0).finest());
  }

  /** Only some levels. One below 0 is a poor rule. */
  public Rules(Plan plan, int coarsest, int finest) {
    this.coarsest = coarsest;
    this.finest = finest;
    rights = plan.rights();
    weights = plan.weights();
    plan.of(ExercisePlan::opaque)
        .ifPresent(
            own -> own.parts(true).forEach(piece -> piece.unprobed().ifPresent(opaque::add)));
  }

  /**
   * The right's value from a few paths, which is good enough for an explanation and not for a
   * verdict.
   */
  public Estimate rough() {
    Rule.Bounds pilot = at(first().regresses() ? 0 : 1).pilot();
    double error = pilot.deviation() / Math.sqrt(pilot.lower().length);
    return new Estimate(
        pilot.centre() + pilot.gap() / 2,
        error,
        pilot.gap() / 2 + 3 * error,
        0,
        pilot.lower().length,
        List.of());
  }

  int coarsest() {
    return coarsest;
  }

  int finest() {
    return finest;
  }

  ExercisePlan first() {
    return rights.get(0);
  }

  Rule at(int level) {
    Rule known = made.get(level);
    if (known == null) {
      // No lock is held, since the threads that make it may take up other work of this case while
      // they wait.
      known = new Rule(rights, weights, level);
      made.putIfAbsent(level, known);
    }
    return known;
  }

  /** What written payoffs may hide in an event of some probability. */
  double hidden(double probability) {
    return opaque.stream().mapToDouble(own -> own.allowance(probability)).sum();
  }

  /** What rounding can do to the cash flows. */
  double rounding() {
    return Piece.ROUNDING
        * first().right().atStake().stream().mapToDouble(flow -> Math.abs(flow.amount())).sum();
  }

  Optional<String> doubt() {
    return at(coarsest).reachesTheMass()
        ? Optional.empty()
        : Optional.of(
            "discounting is so volatile that much of the value may lie where no path goes");
  }
}

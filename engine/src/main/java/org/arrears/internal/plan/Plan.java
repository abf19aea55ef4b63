package org.arrears.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.arrears.internal.dispatch.ModelVisitor;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.flow.Scaled;
import org.arrears.internal.kernel.ParallelMap;
import org.arrears.internal.plan.cir.CirPlanner;
import org.arrears.internal.plan.exercise.ExercisePlan;
import org.arrears.internal.plan.gaussian.GaussianEconomy;
import org.arrears.internal.plan.gaussian.GaussianPlanner;
import org.arrears.internal.plan.piece.Outline;
import org.arrears.internal.plan.piece.Payments;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.internal.plan.piece.Planner;
import org.arrears.internal.plan.piece.ShortRatePlanner;
import org.arrears.internal.plan.piece.StepRefinement;
import org.arrears.internal.plan.smile.MarketPlanner;
import org.arrears.model.Cir;
import org.arrears.model.GaussianRate;
import org.arrears.model.InvalidInputException;
import org.arrears.model.MarketModel;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.jspecify.annotations.Nullable;

/** A case made ready to simulate. Its programs are written when they are asked for. */
public final class Plan {

  /** A cash flow that reads more rates than this is drawn on whole paths. */
  private static final int MOST_RATES = 3;

  private final List<Side> sides;
  private final List<Double> weights;

  /** Each side's right of early exercise, if the contract has one. */
  private final List<Right> rights;

  /** A right, and the plan of any other cash flows in its market. */
  private record Right(ExercisePlan plan, Function<List<CashFlow>, Plan> others) {}

  /** The cash flows in one market. */
  private record Side(Planner planner, List<CashFlow> flows) {
    /**
     * Those that read the same rates go together. So do all that may share a normal, under their
     * own measures.
     */
    List<List<CashFlow>> groups(boolean ownMeasures) {
      boolean readsRates =
          flows.stream().anyMatch(flow -> !flow.rates().isEmpty() || !flow.carried().isEmpty());
      List<List<CashFlow>> groups = new ArrayList<>();
      List<CashFlow> smooth = new ArrayList<>();
      for (CashFlow flow : flows) {
        List<CashFlow> last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
        if (ownMeasures && planner.sharesANormal(flow)) {
          smooth.add(flow);
        } else if (last != null && readsRates && readAlike(last.get(0), flow)) {
          last.add(flow);
        } else {
          groups.add(new ArrayList<>(List.of(flow)));
        }
      }
      if (!smooth.isEmpty()) {
        groups.add(smooth);
      }
      return groups;
    }

    boolean needsWholePaths() {
      for (CashFlow flow : flows) {
        if (!flow.carried().isEmpty()
            || flow.rates().size() > MOST_RATES
            || !planner.drawsAlone(flow)) {
          return true;
        }
      }
      return false;
    }
  }

  private Plan(List<Side> sides, List<Double> weights, List<Right> rights) {
    this.rights = rights;
    this.sides = sides;
    this.weights = weights;
  }

  private Plan(Planner planner, CashFlows cashFlows, List<Right> rights) {
    this.rights = rights;
    sides = List.of(new Side(planner, cashFlows.flows()));
    weights = List.of(1.0);
  }

  /**
   * Checks that the cash flows can be simulated.
   *
   * @param measure null for the default
   * @throws InvalidInputException if they cannot be simulated exactly
   */
  public static Plan of(Model model, CashFlows written, @Nullable Measure measure) {
    Compatibility.require(model, written);
    CashFlows cashFlows =
        model instanceof MarketModel market
            ? Scaled.atForwardAnnuities(written, market.curve())
            : written;
    if (measure != null && measure.foreign() && !(model instanceof TwoCurrency)) {
      throw new InvalidInputException("measure", measure + " needs a two-currency model");
    }
    EarlyExercise right = cashFlows.exercise();
    return new Plan(
        planner(model, new Payments(cashFlows, measure)),
        cashFlows,
        right == null
            ? List.of()
            : List.of(
                new Right(
                    new ExercisePlan(
                        model,
                        right,
                        flows ->
                            (ShortRatePlanner)
                                planner(model, new Payments(cashFlows.with(flows), null))),
                    flows -> of(model, cashFlows.with(flows), measure))));
  }

  private static Planner planner(Model model, Payments payments) {
    return model.accept(
        new ModelVisitor<Planner>() {
          @Override
          public Planner gaussian(GaussianRate rate) {
            return new GaussianPlanner(GaussianEconomy.OF_ONE.get(rate), payments);
          }

          @Override
          public Planner twoCurrency(TwoCurrency two) {
            return new GaussianPlanner(GaussianEconomy.OF_TWO.get(two), payments);
          }

          @Override
          public Planner cir(Cir cir) {
            return new CirPlanner(cir, payments);
          }

          @Override
          public Planner market(MarketModel market) {
            return new MarketPlanner(market, payments, new StepRefinement(0, false));
          }
        });
  }

  /**
   * The plan of a weighted sum of one contract's values in several markets, all on the same random
   * numbers.
   */
  public static Plan combine(List<Plan> plans, List<Double> weights) {
    return new Plan(
        plans.stream().map(plan -> plan.sides.get(0)).toList(),
        weights,
        plans.stream().flatMap(plan -> plan.rights.stream()).toList());
  }

  /**
   * The right of early exercise in each market. The programs of this plan are then those of the
   * contract without it.
   */
  public List<ExercisePlan> rights() {
    return rights.stream().map(Right::plan).toList();
  }

  /** What each market counts for. */
  public List<Double> weights() {
    return weights;
  }

  /**
   * The plan of some of the cash flows that go with a right, in the same markets, unless there are
   * none.
   */
  public Optional<Plan> of(Function<ExercisePlan, List<CashFlow>> flows) {
    return flows.apply(rights.get(0).plan).isEmpty()
        ? Optional.empty()
        : Optional.of(
            combine(
                rights.stream().map(right -> right.others.apply(flows.apply(right.plan))).toList(),
                weights));
  }

  /** How many time steps a path takes that are not exact. */
  public int inexactSteps() {
    int most = 0;
    for (Side side : sides) {
      most = Math.max(most, side.planner.inexactSteps());
    }
    return most;
  }

  /** The same case with such steps of another fineness. */
  public Plan at(StepRefinement fineness) {
    return new Plan(
        sides.stream().map(side -> new Side(side.planner.at(fineness), side.flows)).toList(),
        weights,
        rights);
  }

  /**
   * Finds the faults that show only once the programs are written.
   *
   * @throws InvalidInputException if a payoff is not finite, or has no variance
   */
  public void requireFinite() {
    if (Outline.of(sides.get(0).flows).hazardous()) {
      parts(true);
    }
  }

  /**
   * Programs whose means add up to the value. Each draws a few cash flows from their own law, in
   * the fewest dimensions, which is exact because the value is a sum of means. Where a payoff
   * depends on the path, there is only the one that steps through time.
   *
   * @param ownMeasures false to draw them all under the measure of {@link #wholePaths}
   */
  public List<Piece> parts(boolean ownMeasures) {
    if (sides.get(0).needsWholePaths()) {
      return List.of(wholePaths());
    }
    List<List<List<CashFlow>>> groups =
        sides.stream().map(side -> side.groups(ownMeasures)).toList();
    return ParallelMap.map(groups.get(0).size(), group -> part(groups, group, ownMeasures));
  }

  private Piece part(List<List<List<CashFlow>>> groups, int group, boolean ownMeasures) {
    List<Piece> pieces = new ArrayList<>(sides.size());
    for (int side = 0; side < sides.size(); side++) {
      pieces.add(sides.get(side).planner.part(groups.get(side).get(group), ownMeasures));
    }
    return Piece.combine(pieces, weights);
  }

  /** The program that steps through time, whose mean is the value. */
  public Piece wholePaths() {
    return Piece.combine(sides.stream().map(side -> side.planner.wholePaths()).toList(), weights);
  }

  @SuppressWarnings("ReferenceEquality") // Equal trees are one object, and are costly to compare.
  private static boolean readAlike(CashFlow first, CashFlow second) {
    return first.payoff() == second.payoff()
        || (first.rates().isEmpty()
            && second.rates().isEmpty()
            && first.currency() == second.currency());
  }
}

package org.arrears.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.arrears.formula.Catalogue;
import org.arrears.formula.NotApplicableException;
import org.arrears.hunt.Fault;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.format.Findings;
import org.arrears.internal.pricer.Answer;
import org.arrears.internal.pricer.Oracle;
import org.arrears.internal.spelling.Span;
import org.arrears.model.InvalidInputException;
import org.arrears.simulation.Estimate;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.arrears.validation.Validator;

/**
 * Asks the pricer, within its budget and once for each case, and sets each answer against a guide:
 * a closed form, or else a short simulation.
 */
final class Trials {
  private static final long GUIDE_PATHS = 1 << 16;
  private static final int MOST_HANGS = 30;

  /** The share of a value that may be rounding. */
  private static final double ROUNDING = 1e-11;

  private static final double NUDGE = 2e-12;

  private final Oracle pricer;
  private final Validator guide;
  private final int budget;
  private final Map<Point, Optional<Trial>> known = new HashMap<>();

  private final List<Trial> all = new ArrayList<>();

  private int hangs;

  Trials(Oracle pricer, Validator validator, int budget) {
    this.pricer = pricer;
    this.budget = budget;
    guide = validator.withSeed(~validator.seed()).withMaxPaths(GUIDE_PATHS).withRunSize(budget);
  }

  List<Trial> all() {
    return all;
  }

  boolean isSpent() {
    return all.size() >= budget || gaveUp();
  }

  boolean gaveUp() {
    return hangs >= MOST_HANGS;
  }

  /** The trial of a point, unless it is no valid case, or is new when the budget is spent. */
  Optional<Trial> at(Point point, boolean even) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the hunt was interrupted");
    }
    Optional<Trial> trial = known.get(point);
    if (trial == null && !isSpent()) {

      trial = point.site(new Findings()).map(site -> ask(point, site, even));
      trial.ifPresent(all::add);
      known.put(point, trial);
    }
    return trial == null ? Optional.empty() : trial;
  }

  private Trial ask(Point point, Point.Site site, boolean even) {
    Answer answer = pricer.ask(site.entry(), point.area()::market);
    hangs += answer.fault() == Fault.HANG ? 1 : 0;
    Claim claim = answer.claim();
    if (claim == null) {
      return new Trial(point, site.values(), answer, Double.NaN, 0, answer.fault() != null, even);
    }
    Case subject = site.entry().subject();
    Estimate truth = guide(subject);
    double doubt = truth.halfWidth() + ROUNDING * Math.abs(truth.value());
    if (Math.abs(claim.value() - truth.value()) > doubt + subject.tolerance()) {
      doubt += unsteadiness(point.area(), site.values(), truth);
    }
    double error = Double.isFinite(doubt) ? claim.value() - truth.value() : Double.NaN;
    return new Trial(
        point,
        site.values(),
        answer,
        error / subject.basisPoint(),
        Math.abs(error) > doubt
            ? Math.min(Trial.PLAIN, (Math.abs(error) - doubt) / subject.tolerance())
            : 0,
        doubt <= subject.tolerance(),
        even);
  }

  /**
   * How far the true value moves when the keys move by a few roundings, as a digital's does at its
   * strike with no volatility. No pricer can be blamed for that much.
   */
  private double unsteadiness(SearchSpace area, List<Double> values, Estimate truth) {
    double most = 0;
    // Each key moves alone, so that two keys' effects do not cancel.
    for (int move = 0; move < 2 * values.size(); move++) {
      SearchSpace.Axis axis = area.axes().get(move / 2);
      Span span = axis.span();
      if (axis.isWhole() || span == null) {
        continue;
      }
      double[] moved = values.stream().mapToDouble(Double::doubleValue).toArray();
      moved[move / 2] = span.clamp(moved[move / 2] + (move % 2 == 0 ? NUDGE : -NUDGE));
      Estimate near =
          area.entry(moved, new Findings()).map(entry -> guide(entry.subject())).orElse(truth);
      most =
          Math.max(
              most, Math.abs(near.value() - truth.value()) - near.halfWidth() - truth.halfWidth());
    }
    return most;
  }

  private Estimate guide(Case subject) {
    try {
      return new Estimate(subject.valueOf(Catalogue.EXACT), 0, 0, 0, 0, List.of());
    } catch (NotApplicableException none) {
      try {
        return guide
            .validate(
                subject, (experiment, blocks) -> blocks.stream().map(experiment::run).toList())
            .estimate();
      } catch (InvalidInputException overflow) {
        return new Estimate(0, 0, Double.POSITIVE_INFINITY, 0, 0, List.of());
      }
    }
  }
}

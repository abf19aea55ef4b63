package org.arrears.internal.pricing.payoff;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.pricing.law.NoClosedForm;
import org.arrears.internal.pricing.law.RateLaw;

/**
 * A payoff that is linear in one rate between a few knots. It is a portfolio of the rate, and of a
 * call or put and a digital at each knot.
 */
public final class BrokenLine {
  private static final double STEEPEST = 1e4;

  /** Each nested bend can double the knots. With more than this, a payoff has no closed form. */
  private static final int MOST_KNOTS = 1000;

  private static final double[] NO_KNOTS = {};

  private final double[] knots;

  /** One more than there are knots. */
  private final Line[] lines;

  /** The payoff between two knots. */
  private record Line(double slope, double intercept) {
    double at(double rate) {
      return slope * rate + intercept;
    }

    Line plus(double factor, Line other) {
      return new Line(slope + factor * other.slope, intercept + factor * other.intercept);
    }

    /** Its slope is NaN if the product is not a line. */
    Line times(Line other) {
      return new Line(
          slope * other.slope != 0 ? Double.NaN : slope * other.intercept + other.slope * intercept,
          intercept * other.intercept);
    }

    boolean is(double otherSlope, double otherIntercept) {
      return slope == otherSlope && intercept == otherIntercept;
    }
  }

  private BrokenLine(double[] knots, Line... lines) {
    this.knots = knots;
    this.lines = lines;
  }

  /** The cash flow's payoff, if it has this shape. */
  public static Optional<BrokenLine> of(CashFlow flow) {
    return flow.rates().size() > 1 ? Optional.empty() : in(List.of(), flow);
  }

  /** The same in a weighted sum of the cash flow's rates, such as a spread. */
  static Optional<BrokenLine> in(List<Expression.Term> mix, CashFlow flow) {
    return Optional.of(flow.payoff().accept(new BrokenLineReader(mix, false)))
        .filter(BrokenLine::isFinite);
  }

  /** A part of a rate's definition that reads one growth factor, as a function of that. */
  public static Optional<BrokenLine> ofGrowth(Expression part) {
    return part.find(Growth.class).size() == 1
        ? Optional.of(part.accept(new BrokenLineReader(List.of(), true)))
            .filter(BrokenLine::isFinite)
        : Optional.empty();
  }

  /** The payoff at one value. */
  public double at(double rate) {
    return lineAt(rate).at(rate);
  }

  static BrokenLine straight(double slope, double intercept) {
    return new BrokenLine(NO_KNOTS, new Line(slope, intercept));
  }

  /** Whether the payoff needs only the rate's mean. */
  public boolean isStraight() {
    return knots.length == 0;
  }

  /** Whether it is a call, for a sign of 1, or a put, for -1, on the rate itself. */
  public boolean isOption(int sign) {
    return knots.length == 1
        && lines[sign > 0 ? 0 : 1].is(0, 0)
        && lines[sign > 0 ? 1 : 0].slope == sign;
  }

  /** The lowest knot. */
  public double strike() {
    return knots[0];
  }

  /**
   * The payoff's mean. It starts from a flat piece if there is one, which needs no mean of the
   * rate.
   */
  public double expectation(RateLaw law) {
    int anchor = 0;
    for (int i = lines.length - 1; i >= 0; i--) {
      if (Math.abs(lines[i].slope) > STEEPEST) {
        throw new NoClosedForm("the payoff is so steep that its options would cancel to rounding");
      }
      anchor = lines[i].slope == 0 ? i : anchor;
    }
    Line base = lines[anchor];
    double sum = base.slope == 0 ? base.intercept : base.at(law.mean());
    double jumps = 0;
    for (int i = 0; i < knots.length; i++) {
      double knot = knots[i];
      Line change = lines[i + 1].plus(-1, lines[i]);
      boolean above = i >= anchor;
      if (change.slope != 0) {
        sum += change.slope * (above ? law.call(knot) : law.put(knot));
      }
      if (Math.abs(change.at(knot)) > 4 * Math.ulp(change.intercept)) {
        double probability = law.probabilityAbove(knot);
        sum += change.at(knot) * (probability - (above ? 0 : 1));
        jumps += Math.abs(change.at(knot)) * (above && law.keepsTails() ? probability : 1);
      }
    }
    if (jumps > STEEPEST * Math.max(1, Math.abs(sum))) {
      throw new NoClosedForm(
          "the payoff jumps so far that its digitals are not known well enough to value it");
    }
    return sum;
  }

  boolean isFinite() {
    for (Line line : lines) {
      if (!Double.isFinite(line.slope + line.intercept)) {
        return false;
      }
    }
    return true;
  }

  BrokenLine plus(double factor, BrokenLine other) {
    if (isStraight() && other.isStraight()) {
      return new BrokenLine(NO_KNOTS, lines[0].plus(factor, other.lines[0]));
    }
    double[] cuts = union(knots, other.knots);
    Line[] sums = new Line[cuts.length + 1];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = lineAt(inside(cuts, i)).plus(factor, other.lineAt(inside(cuts, i)));
    }
    return joined(cuts, sums);
  }

  BrokenLine times(BrokenLine other) {
    double[] cuts = union(knots, other.knots);
    Line[] products = new Line[cuts.length + 1];
    for (int i = 0; i < products.length; i++) {
      products[i] = lineAt(inside(cuts, i)).times(other.lineAt(inside(cuts, i)));
    }
    return joined(cuts, products);
  }

  /** One payoff where this is above zero, and another elsewhere. */
  BrokenLine choose(BrokenLine above, BrokenLine otherwise) {
    double[] cuts = union(knots, union(above.knots, otherwise.knots));
    for (Line line : lines) {
      double root = 0 - line.intercept / line.slope;
      cuts = Double.isFinite(root) ? union(cuts, new double[] {root}) : cuts;
    }
    Line[] chosen = new Line[cuts.length + 1];
    for (int i = 0; i < chosen.length; i++) {
      double rate = inside(cuts, i);
      chosen[i] = (lineAt(rate).at(rate) > 0 ? above : otherwise).lineAt(rate);
    }
    return joined(cuts, chosen);
  }

  private Line lineAt(double rate) {
    int below = 0;
    while (below < knots.length && knots[below] < rate) {
      below++;
    }
    return lines[below];
  }

  /** A rate well inside the stretch that ends at a cut, or lies past the last one. */
  private static double inside(double[] cuts, int stretch) {
    if (stretch == 0) {
      return cuts.length == 0 ? 0 : cuts[0] - 1 - Math.abs(cuts[0]);
    }
    double from = cuts[stretch - 1];
    return stretch < cuts.length ? (from + cuts[stretch]) / 2 : from + 1 + Math.abs(from);
  }

  /** The payoff with these lines, and no knot between two that are the same. */
  private static BrokenLine joined(double[] cuts, Line[] pieces) {
    double[] knots = new double[cuts.length];
    int count = 0;
    for (int i = 0; i < cuts.length; i++) {
      if (!pieces[i + 1].is(pieces[count].slope, pieces[count].intercept)) {
        knots[count++] = cuts[i];
        pieces[count] = pieces[i + 1];
      }
    }
    if (count > MOST_KNOTS) {
      return straight(Double.NaN, Double.NaN);
    }
    return count == cuts.length
        ? new BrokenLine(knots, pieces)
        : new BrokenLine(Arrays.copyOf(knots, count), Arrays.copyOf(pieces, count + 1));
  }

  /** The numbers of two rising lists, each once, in order. */
  private static double[] union(double[] first, double[] second) {
    if (first.length == 0 || second.length == 0) {
      return first.length == 0 ? second : first;
    }
    double[] both = new double[first.length + second.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < first.length || j < second.length) {
      double next =
          j == second.length || (i < first.length && first[i] <= second[j])
              ? first[i++]
              : second[j++];
      if (count == 0 || next > both[count - 1]) {
        both[count++] = next;
      }
    }
    return Arrays.copyOf(both, count);
  }
}

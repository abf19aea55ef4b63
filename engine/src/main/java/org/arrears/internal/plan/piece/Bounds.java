package org.arrears.internal.plan.piece;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.arrears.internal.flow.Carried;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Fx;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.program.Range;

/**
 * The range of a payoff, given that of each thing that it reads, by interval arithmetic. No spike
 * is too narrow for it. It overstates where one thing is read twice, so it halves such a thing's
 * range wherever the bound is at stake.
 */
final class Bounds implements Expression.Visitor<Function<Range[], Range>> {
  private static final double NEAR_ENOUGH = 0.01;
  private static final int MOST_SPLITS = 2000;
  private static final int MOST_WORK = 100_000;
  private static final int DEEPEST = 60;

  /** A payoff that is this many times its size elsewhere has a pole. */
  private static final double POLE = 1e9;

  private final List<Expression> leaves = new ArrayList<>();
  private final IdentityHashMap<Expression, Integer> positions = new IdentityHashMap<>();
  private final BitSet repeated = new BitSet();
  private final Function<Range[], Range> bound;
  private final Range[] whole;
  private int nodes;
  private int work;
  private double reached;

  /** Where a payoff has no bound: at this value of one thing that it reads. */
  record Pole(Expression leaf, double place) {}

  private record Box(List<Range> ranges, double most, int depth) {}

  Bounds(Expression payoff, Function<Expression, Range> ranges) {
    bound = payoff.accept(this);
    whole = leaves.stream().map(ranges).toArray(Range[]::new);
  }

  Range range() {
    double high = most(1);
    return new Range(-most(-1), high);
  }

  /** Looks along each thing that is read, with the others at their middles. */
  Optional<Pole> pole() {
    if (bound.apply(whole).size() < POLE
        || !Arrays.stream(whole).allMatch(range -> Double.isFinite(range.width()))) {
      return Optional.empty();
    }
    Range[] middle =
        Arrays.stream(whole).map(range -> Range.of(range.middle())).toArray(Range[]::new);
    for (int leaf = 0; leaf < whole.length; leaf++) {
      double usual = 1;
      for (double place : new double[] {whole[leaf].low(), whole[leaf].high()}) {
        double size = bound.apply(with(middle, leaf, Range.of(place))).size();
        usual = Double.isFinite(size) ? Math.max(usual, size) : usual;
      }
      work = 0;
      double place = closeIn(with(middle, leaf, whole[leaf]), leaf, POLE * usual, DEEPEST);
      if (!Double.isNaN(place)) {
        return Optional.of(new Pole(leaves.get(leaf), place));
      }
    }
    return Optional.empty();
  }

  private double closeIn(Range[] box, int leaf, double limit, int depth) {
    if (work++ > 10 * DEEPEST || bound.apply(box).size() < limit) {
      return Double.NaN;
    }
    Range own = box[leaf];
    double place =
        depth == 0
            ? own.middle()
            : closeIn(with(box, leaf, new Range(own.middle(), own.high())), leaf, limit, depth - 1);
    return Double.isNaN(place)
        ? closeIn(with(box, leaf, new Range(own.low(), own.middle())), leaf, limit, depth - 1)
        : place;
  }

  /** A bound on the payoff times a sign, by branch and bound. */
  private double most(int sign) {
    ToDoubleFunction<Range[]> most = box -> bound.apply(box).times(Range.of(sign)).high();
    PriorityQueue<Box> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Box::most).thenComparingInt(Box::depth).reversed());
    Box top = new Box(List.of(whole), most.applyAsDouble(whole), 0);
    double best = Double.NEGATIVE_INFINITY;
    for (int splits = Math.min(MOST_SPLITS, MOST_WORK / nodes);
        splits > 0 && !repeated.isEmpty();
        splits--) {
      Range[] box = top.ranges.toArray(Range[]::new);
      Range[] inside = box.clone();
      repeated.stream().forEach(leaf -> inside[leaf] = Range.of(box[leaf].middle()));
      best = Math.max(best, most.applyAsDouble(inside));
      reached = Math.max(reached, Math.abs(best));
      if (!(top.most - best > NEAR_ENOUGH * reached)) {
        break;
      }
      int leaf =
          repeated.stream()
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      i -> box[i].width() / (whole[i].width() + Double.MIN_NORMAL)))
              .orElseThrow();
      for (double end : new double[] {box[leaf].low(), box[leaf].high()}) {
        Range[] half = with(box, leaf, Range.of(end, box[leaf].middle()));
        open.add(new Box(List.of(half), most.applyAsDouble(half), top.depth + 1));
      }
      top = open.remove();
    }
    return top.most;
  }

  private static Range[] with(Range[] box, int leaf, Range range) {
    Range[] other = box.clone();
    other[leaf] = range;
    return other;
  }

  private List<Function<Range[], Range>> parts(Expression node) {
    nodes++;
    return node.children().stream().map(child -> child.accept(this)).toList();
  }

  private Function<Range[], Range> leaf(Expression leaf) {
    nodes++;
    Integer earlier = positions.putIfAbsent(leaf, leaves.size());
    int position = earlier == null ? leaves.size() : earlier;
    if (earlier == null) {
      leaves.add(leaf);
    } else {
      repeated.set(position);
    }
    return box -> box[position];
  }

  @Override
  public Function<Range[], Range> sum(Expression.Sum sum) {
    List<Function<Range[], Range>> terms = parts(sum);
    return box -> {
      Range total = Range.of(sum.constant());
      for (int i = 0; i < terms.size(); i++) {
        total = total.plus(terms.get(i).apply(box).times(Range.of(sum.terms().get(i).factor())));
      }
      return total;
    };
  }

  @Override
  public Function<Range[], Range> product(Expression.Product product) {
    List<Function<Range[], Range>> factors = parts(product);
    return box ->
        factors.stream().map(factor -> factor.apply(box)).reduce(Range::times).orElseThrow();
  }

  @Override
  public Function<Range[], Range> quotient(Expression.Quotient quotient) {
    return Expression.product(
            List.of(quotient.top(), new Expression.Curved(Shape.power(-1), quotient.bottom())))
        .accept(this);
  }

  @Override
  public Function<Range[], Range> extreme(Expression.Extreme extreme) {
    List<Function<Range[], Range>> two = parts(extreme);
    DoubleBinaryOperator pick = extreme.larger() ? Math::max : Math::min;
    return box -> {
      Range first = two.get(0).apply(box);
      Range second = two.get(1).apply(box);
      return new Range(
          pick.applyAsDouble(first.low(), second.low()),
          pick.applyAsDouble(first.high(), second.high()));
    };
  }

  @Override
  public Function<Range[], Range> step(Expression.Step step) {
    return parts(step)
        .get(0)
        .andThen(test -> new Range(test.low() > 0 ? 1 : 0, test.high() > 0 ? 1 : 0));
  }

  @Override
  public Function<Range[], Range> choice(Expression.Choice choice) {
    List<Function<Range[], Range>> three = parts(choice);
    return box -> {
      Range test = three.get(0).apply(box);
      return test.width() > 0
          ? three.get(1).apply(box).or(three.get(2).apply(box))
          : three.get(test.low() > 0 ? 1 : 2).apply(box);
    };
  }

  /** Each function is monotone on either side of zero. Where it is not a number, a path says so. */
  @Override
  public Function<Range[], Range> curved(Expression.Curved curved) {
    Shape f = curved.shape();
    double lowest =
        f.equals(Shape.LOG) || (f.kind() == Shape.Kind.POWER && !f.isWhole())
            ? 0
            : Double.NEGATIVE_INFINITY;
    return parts(curved)
        .get(0)
        .andThen(
            x -> {
              Range ends =
                  Range.of(f.at(Math.max(lowest, x.low())), f.at(Math.max(lowest, x.high())));
              return x.low() < 0 && x.high() >= 0 ? ends.or(Range.of(f.at(0), f.at(-0.0))) : ends;
            });
  }

  @Override
  public Function<Range[], Range> applied(Expression.Applied applied) {
    return box -> Range.of(Double.NaN);
  }

  @Override
  public Function<Range[], Range> carried(Carried carried) {
    return leaf(carried);
  }

  @Override
  public Function<Range[], Range> rate(Rate rate) {
    return leaf(rate);
  }

  @Override
  public Function<Range[], Range> fx(Fx fx) {
    return leaf(fx);
  }

  @Override
  public Function<Range[], Range> growth(Growth growth) {
    return leaf(growth);
  }
}

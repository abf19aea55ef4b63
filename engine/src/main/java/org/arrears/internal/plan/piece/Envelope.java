package org.arrears.internal.plan.piece;

import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.arrears.internal.flow.Carried;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.Gauge;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.internal.program.Range;
import org.arrears.internal.program.Registers;
import org.arrears.internal.sampling.NormalTail;
import org.arrears.internal.sampling.PseudoNormals;
import org.arrears.model.InvalidInputException;

/**
 * What some cash flows can come to on any path that matters. A tile of far-flung paths gives the
 * range of each rate and weight, and {@link Bounds} that of each payoff. A sample may have missed
 * any of it, so an interval allows for it all.
 */
public final class Envelope {
  /** The furthest of a tile of normals, times this, is about nine deviations out. */
  static final double WIDE = 2.8;

  /** It is seldom less than this many. */
  private static final double WIDE_DEVIATIONS = 8;

  /** Multiples of that, out to where a double holds next to no probability. */
  private static final double[] SHELLS = {1.25, 1.6, 2.2, 3, 4.5};

  /** The multiple that is about six deviations out. */
  static final double NEAR = 1.9;

  /** About how likely one rate is to pass what those paths show of it. */
  private static final double BEYOND_NEAR = 2e-8;

  /**
   * Three times as far out, the root of the normal density has fallen by the exponential of this.
   */
  private static final double FALL = 160;

  private static final ThreadLocal<PseudoNormals> NORMALS =
      ThreadLocal.withInitial(PseudoNormals::new);

  private final ProgramBuilder program;
  private final Outline outline;
  private final boolean watching;
  private final IdentityHashMap<Expression, List<Gauge>> rates = new IdentityHashMap<>(2);
  private final List<Paid> payments = new ArrayList<>();

  private record Paid(CashFlow flow, Gauge payoff, Gauge weight) {
    Range worth(Range unit) {
      return unit.times(weight.range()).times(Range.of(flow.amount()));
    }
  }

  /** The width of the range of the value, and the part of it that far-flung paths showed. */
  record Width(double whole, double seen) {}

  /** With {@code stepped} if the program draws whole paths, which no probe can cover. */
  public Envelope(ProgramBuilder program, List<CashFlow> flows, boolean stepped) {
    this.program = program;
    Outline own = Outline.of(flows);
    outline =
        stepped
            ? new Outline(false, own.jumps(), own.hazardous(), own.exponential(), own.largest())
            : own;
    watching = !outline.plain() || outline.jumps();
  }

  /** The range of a program's first output on far-flung paths. */
  static Range seen(Program program, double scale) {
    return Range.of(run(program, scale));
  }

  Outline outline() {
    return outline;
  }

  void read(Rate rate, Quantity value) {
    if (!outline.plain()) {
      rates.computeIfAbsent(rate, key -> new ArrayList<>()).add(program.gauge(value));
    }
  }

  void pay(CashFlow flow, Quantity payoff, Quantity weight) {
    if (watching) {
      payments.add(new Paid(flow, program.gauge(payoff), program.gauge(weight)));
    }
  }

  /** How likely a path is to leave the {@link #NEAR} ranges. */
  double beyondNear() {
    return BEYOND_NEAR * (rates.size() + payments.size());
  }

  /**
   * Refuses a payoff that is not a number on some paths, has a pole, or grows too fast to have a
   * variance.
   */
  void requireFinite(Program value) {
    if (!outline.hazardous()) {
      return;
    }
    Function<Expression, Range> ranges = ranges(WIDE);
    for (Paid paid : payments) {
      new Bounds(paid.flow.payoff(), ranges)
          .pole()
          .ifPresent(
              pole -> {
                throw new InvalidInputException(
                    "payoff",
                    String.format(
                        Locale.ROOT,
                        "is not finite, or has no variance, where %s is %s; keep the divisor or the"
                            + " argument away from 0, with max or if",
                        pole.leaf() instanceof Rate rate
                            ? (rate.kind() == Rate.Kind.FX
                                ? "fx"
                                : rate.second() ? "rate_2" : "rate")
                            : "previous or total",
                        Math.abs(pole.place()) < 1e-8
                            ? "0 or less"
                            : String.format(Locale.ROOT, "%.4g", pole.place())));
              });
    }
    if (!Double.isFinite(seen(value, WIDE).width())) {
      throw new InvalidInputException(
          "payoff",
          "is not a finite number on some paths, as when it takes the root or the log of a negative"
              + " rate; guard it with max or if");
    }
    if (outline.exponential()
        && !(log(width(3 * WIDE).whole) <= FALL + log(1 + width(WIDE).whole))) {
      throw new InvalidInputException(
          "payoff",
          "grows so fast that it has no variance, so no confidence interval exists; cap it with"
              + " min");
    }
  }

  /** A bound on the size of the value, on paths three times as far out as the widest. */
  double ceiling() {
    return outline.plain() ? Double.POSITIVE_INFINITY : size(3 * WIDE);
  }

  /**
   * A bound on what paths beyond the widest add to the value, shell by shell. A shell on which the
   * payoff has no bound, as at a pole, is left out.
   */
  double beyondWide() {
    double sum = 0;
    double inner = 1;
    for (double outer : SHELLS) {
      double size = size(outer * WIDE);
      sum += Double.isFinite(size) ? size * NormalTail.probability(inner * WIDE_DEVIATIONS) : 0;
      inner = outer;
    }
    return 2 * Math.max(1, rates.size()) * sum;
  }

  private double size(double scale) {
    Function<Expression, Range> ranges = ranges(scale);
    double size = 0;
    for (Paid paid : payments) {
      size += paid.worth(new Bounds(paid.flow.payoff(), ranges).range()).size();
    }
    return size;
  }

  Width width(double scale) {
    Function<Expression, Range> ranges = ranges(scale);
    double whole = 0;
    double seen = 0;
    for (Paid paid : payments) {
      seen += paid.worth(paid.payoff.range()).width();
      whole +=
          paid.worth(
                  Outline.of(paid.flow).plain()
                      ? paid.payoff.range()
                      : new Bounds(paid.flow.payoff(), ranges).range())
              .width();
    }
    return new Width(whole, seen);
  }

  /** Sets the gauges, and gives the range of each rate and of all that is carried. */
  private Function<Expression, Range> ranges(double scale) {
    run(program.gauges(), scale);
    IdentityHashMap<Expression, Range> ranges = new IdentityHashMap<>();
    rates.forEach(
        (rate, gauges) -> gauges.forEach(gauge -> ranges.merge(rate, gauge.range(), Range::or)));
    Function<Expression, Range> known = leaf -> Objects.requireNonNull(ranges.get(leaf));
    for (Paid paid : payments) {
      for (Carried last : paid.flow.carried()) {
        last.history(ranges::containsKey)
            .forEach(carried -> ranges.put(carried, new Bounds(carried.value(), known).range()));
      }
    }
    return known;
  }

  private static double[] run(Program program, double scale) {
    PseudoNormals normals = NORMALS.get();
    normals.start(0);
    return program.run(
        out -> {
          normals.next(out);
          Tile.combine(0, scale, out, out);
        },
        new Registers());
  }
}

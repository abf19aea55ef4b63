package org.arrears.internal.plan.piece;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.program.Program;

/**
 * A program for some cash flows. Its first output's mean is their value. Its second, if it has one,
 * is a weight whose mean is 1.
 */
public final class Piece {
  /** The share of an amount that is put down to rounding at the least. */
  public static final double ROUNDING = 1e-12;

  /**
   * Far-flung paths that show this share of what a payoff can come to have left no spike unseen.
   */
  private static final double SHOWN = 0.25;

  private final Program program;
  private final double bias;
  private final double rounding;
  private final boolean gap;
  private final Envelope envelope;

  /** The pieces of which this is a weighted sum, if it is one. */
  private final List<Piece> sides;

  private final List<Double> weights;

  private Piece(
      Program program,
      double bias,
      double rounding,
      boolean gap,
      Envelope envelope,
      List<Piece> sides,
      List<Double> weights) {
    this.program = program;
    this.bias = bias;
    this.rounding = rounding;
    this.gap = gap;
    this.envelope = envelope;
    this.sides = sides;
    this.weights = weights;
  }

  /**
   * For cash flows whose weights have about the given mean, and whose arithmetic has the given
   * accuracy.
   *
   * @throws org.arrears.model.InvalidInputException if a payoff is not finite, or has no variance
   */
  public static Piece of(
      Program program, Envelope envelope, List<CashFlow> flows, double weight, double accuracy) {
    envelope.requireFinite(program);
    double size = 0;
    for (CashFlow flow : flows) {
      size += Math.abs(flow.amount());
    }
    return new Piece(
        program,
        size * (ROUNDING + weight * (accuracy + 4 * Math.ulp(envelope.outline().largest()))),
        accuracy,
        false,
        envelope,
        List.of(),
        List.of(1.0));
  }

  /** A weighted sum of the same cash flows in several markets, on the same random numbers. */
  public static Piece combine(List<Piece> sides, List<Double> weights) {
    if (sides.size() == 1) {
      return sides.get(0);
    }
    return new Piece(
        Program.combine(sides.stream().map(Piece::program).toList(), weights),
        IntStream.range(0, sides.size())
            .mapToDouble(i -> Math.abs(weights.get(i)) * sides.get(i).bias)
            .sum(),
        sides.stream().mapToDouble(Piece::rounding).max().orElseThrow(),
        sides.get(0).gap,
        sides.get(0).envelope,
        sides,
        weights);
  }

  /** The same, with a part of the value that no path reaches counted as bias. */
  public Piece leavingOut(double unreached) {
    return new Piece(program, bias + unreached, rounding, gap, envelope, sides, weights);
  }

  /** The same, known to be the gap between a value on fine time steps and on coarse ones. */
  public Piece asGap() {
    return new Piece(program, bias, rounding, true, envelope, sides, weights);
  }

  /** Whether it is such a gap. */
  public boolean isGap() {
    return gap;
  }

  /** Its part in each market. */
  public List<Piece> sides() {
    return sides.isEmpty() ? List.of(this) : sides;
  }

  /** What each of those counts for. */
  public List<Double> weights() {
    return weights;
  }

  /** A bound on what one market's paths add beyond those of its envelope, unless it is plain. */
  public double beyondEnvelope() {
    return envelope.beyondWide();
  }

  /** A bound on the size of one market's value, far beyond any path. It may be infinite. */
  public double ceiling() {
    return envelope.ceiling();
  }

  /** The program. */
  public Program program() {
    return program;
  }

  /**
   * A bound on what rounding, tabulation and unreached tails can do to the mean, however small the
   * payoff.
   */
  public double bias() {
    return bias;
  }

  /** The same, as a share of the payoff's mean size. */
  public double rounding() {
    return rounding;
  }

  /**
   * Whether each payoff is linear, or only rises or only falls in one rate, as the standard ones
   * do.
   */
  public boolean isPlain() {
    return envelope.outline().plain();
  }

  /**
   * How far the value can move on paths that a probe along lines would miss.
   *
   * @param near on all but the rarest paths
   * @param far on any that matter
   * @param rarest the probability of those rarest
   */
  public record Unprobed(double near, double far, double rarest) {
    /** The most that an event of some probability can add to the mean. */
    public double allowance(double probability) {
      return probability * near + Math.min(probability, rarest) * far;
    }
  }

  /** What a sampler must allow for beyond its probe, if anything. */
  public Optional<Unprobed> unprobed() {
    boolean smoothDifference = !sides.isEmpty() && !envelope.outline().jumps();
    return isPlain() && (sides.isEmpty() || smoothDifference)
        ? Optional.empty()
        : Optional.of(
            new Unprobed(
                width(Envelope.NEAR, smoothDifference),
                width(Envelope.WIDE, smoothDifference),
                envelope.beyondNear()));
  }

  /** A difference between two markets moves little, unless a jump or a spike lies between them. */
  private double width(double scale, boolean smoothDifference) {
    double whole = 0;
    double seen = 0;
    for (int i = 0; i < weights.size(); i++) {
      Envelope.Width width = sides().get(i).envelope.width(scale);
      whole += Math.abs(weights.get(i)) * width.whole();
      seen += Math.abs(weights.get(i)) * width.seen();
    }
    return smoothDifference && seen >= SHOWN * whole
        ? 2 * Envelope.seen(program, scale).size()
        : whole;
  }
}

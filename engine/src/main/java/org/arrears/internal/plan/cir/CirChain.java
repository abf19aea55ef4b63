package org.arrears.internal.plan.cir;

import static java.lang.StrictMath.sqrt;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.arrears.internal.chain.Chain;
import org.arrears.internal.chain.LogLinear;
import org.arrears.internal.chain.Polyline;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.plan.cir.CirDynamics.Exponent;
import org.arrears.internal.plan.cir.CirDynamics.Transition;
import org.arrears.model.Cir;

/**
 * The CIR model, whose state is its short rate. After a step that is a gamma variable, whose shape
 * has a Poisson part. So the mean of a line is worked out once for each shape, and from any state
 * it is a mixture of those.
 */
record CirChain(Cir model, CirDynamics bonds) implements Chain {
  private static final double REACH = 7.5;

  /**
   * Poisson terms further than this many deviations, and as many squared again, from their peak are
   * nothing.
   */
  private static final double TERMS = 9;

  /**
   * With more shapes in a step than this, the rate is all but certain and the sums are too long.
   */
  private static final double MOST_SHAPES = 1e5;

  /** Whether a step between two times has few enough shapes. */
  static boolean canStep(Cir model, double interval) {
    return 2 * (model.r0() + model.driftIntercept() * (1 + interval))
        < MOST_SHAPES * model.volatility() * model.volatility() * interval;
  }

  @Override
  public int factors() {
    return 1;
  }

  @Override
  public double today() {
    return model.r0();
  }

  @Override
  public LogLinear growth(Growth growth) {
    return of(bonds.log(growth));
  }

  @Override
  public Optional<LogLinear> worth(List<Growth> product, double payment, double time) {
    return product.isEmpty() ? Optional.of(of(bonds.bond(payment - time))) : Optional.empty();
  }

  private static LogLinear of(Exponent log) {
    return new LogLinear(-log.level(), -log.duration(), 0);
  }

  @Override
  public Move move(double from, double to, double horizon) {
    Transition step = bonds.step(to - from, 0);
    Transition whole = bonds.step(to, 0);
    return new Mixture(
        step,
        CirPlanner.central(model, step),
        sqrt(whole.central() + whole.persistence() * model.r0()),
        sqrt(whole.scale()));
  }

  /** The root of the rate has about the given centre and deviation. */
  private record Mixture(Transition step, ChiSquareQuantile central, double root, double deviation)
      implements Move {
    @Override
    public int normals() {
      return 5;
    }

    /** As on a whole path: see {@link CirPlanner}. */
    @Override
    public void draw(double[] x, double[] y, double[][] z, int count) {
      for (int i = 0; i < count; i++) {
        double gap =
            step.persistence() * x[i] - step.scale() * (z[2][i] * z[2][i] + z[3][i] * z[3][i]);
        double shifted = sqrt(Math.max(0, gap)) + sqrt(step.scale()) * z[0][i];
        x[i] =
            central.applyAsDouble(z[1][i])
                + (gap > 0 ? shifted * shifted + step.scale() * z[4][i] * z[4][i] : 0);
      }
    }

    @Override
    public double[] state(double deviations) {
      double own = Math.max(0, root + deviations * deviation);
      return new double[] {own * own, 0};
    }

    @Override
    public Held hold(
        List<DoubleBinaryOperator> choices, List<DoubleBinaryOperator> tests, int nodes) {
      double low = Math.max(-REACH, -root / deviation);
      Polyline line =
          Polyline.of(
              IntStream.rangeClosed(0, nodes)
                  .mapToDouble(i -> state(low + (REACH - low) * i / nodes)[0])
                  .toArray(),
              choices,
              tests);
      double[] means = means(line);
      return new Held(
          (x, y) -> line.at(x),
          (x, y) -> mean(line, means, x),
          10 * central.accuracy() * line.variation());
    }

    private double unit() {
      return 2 * step.scale();
    }

    private double mean(Polyline line, double[] means, double rate) {
      double intensity = step.persistence() * rate / unit();
      int first = (int) Math.max(0, intensity - width(intensity));
      double[] terms =
          ChiSquareLaw.poissonTerms(
              first, intensity, (int) (intensity + width(intensity)) + 1 - first);
      double sum = 0;
      double mass = 0;
      for (int j = 0; j < terms.length; j++) {
        int count = first + j;
        sum +=
            terms[j]
                * (count < means.length ? means[count] : line.at(step.central() + unit() * count));
        mass += terms[j];
      }
      return sum / mass;
    }

    /**
     * The line's mean for each Poisson count: its value at the rate's mean, plus the time values of
     * its calls and digitals.
     */
    private double[] means(Polyline line) {
      double least = step.central() / unit();
      double top = line.node(line.size() - 1) / unit();
      double[] means = new double[(int) Math.max(1, top + width(top) - least + 2)];
      for (int count = 0; count < means.length; count++) {
        means[count] = line.at(step.central() + unit() * count);
      }
      for (int i = 1; i < line.size(); i++) {
        double strike = line.node(i) / unit();
        int first = (int) Math.max(0, strike - width(strike) - least);
        int end = (int) Math.min(means.length, strike + width(strike) - least + 1);
        if (end <= first) {
          continue;
        }
        // Raising the shape by one moves this much probability from below the strike to above it.
        double[] moved = ChiSquareLaw.poissonTerms(least + first, strike, end - first);
        double above = first > 0 || least == 0 ? 0 : Gamma.regularizedGammaQ(least, strike);
        for (int count = first; count < end; count++) {
          double shape = least + count;
          double beyond = above - (step.central() + unit() * count >= line.node(i) ? 1 : 0);
          means[count] +=
              line.turn(i) * unit() * ((shape - strike) * beyond + shape * moved[count - first])
                  + line.jump(i) * beyond;
          above += moved[count - first];
        }
      }
      return means;
    }

    private static double width(double peak) {
      return TERMS * sqrt(peak) + TERMS * TERMS / 3;
    }
  }
}

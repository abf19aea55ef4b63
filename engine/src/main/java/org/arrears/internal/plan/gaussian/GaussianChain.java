package org.arrears.internal.plan.gaussian;

import static java.lang.StrictMath.sqrt;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.arrears.contract.Currency;
import org.arrears.internal.chain.Chain;
import org.arrears.internal.chain.LogLinear;
import org.arrears.internal.chain.Mesh;
import org.arrears.internal.chain.Polyline;
import org.arrears.internal.chain.Smoothed;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.internal.sde.Functional;
import org.arrears.internal.sde.Step;
import org.arrears.internal.sde.Variable;

/** A Gaussian model of one currency, whose state is its factors. */
record GaussianChain(GaussianEconomy economy, List<Variable> variables) implements Chain {
  /** The deviations that a line spans to each side. */
  private static final double REACH = 9;

  private static final double MESH_REACH = 6;

  /** A mesh has this many times fewer nodes along the exercise boundary than across it. */
  private static final int SPARSER = 5;

  /** The least deviation that nodes are spread over. */
  private static final double LEAST = 1e-7;

  @Override
  public int factors() {
    return variables.size();
  }

  @Override
  public double today() {
    return 0;
  }

  @Override
  public LogLinear growth(Growth growth) {
    return of(economy.log(growth));
  }

  @Override
  public Optional<LogLinear> worth(List<Growth> product, double payment, double time) {
    Functional paid =
        Functional.sum(product.stream().map(economy::log).toList())
            .plus(1, economy.discounted(Currency.DOMESTIC, payment));
    return Optional.of(
        of(
            paid.logExpectedExp(economy.sde(), time)
                .plus(1, economy.bank(Currency.DOMESTIC, time))));
  }

  private LogLinear of(Functional log) {
    return new LogLinear(
        log.constant(),
        log.slope(variables.get(0)),
        factors() > 1 ? log.slope(variables.get(1)) : 0);
  }

  @Override
  public Move move(double from, double to, double horizon) {
    Law step = law(from, to);
    double[] across = {1, 0};
    if (factors() > 1) {
      LogLinear rate = growth(Growth.bond(to, to, Math.max(horizon, to + 1), Currency.DOMESTIC));
      double size = StrictMath.hypot(rate.first(), rate.second());
      across = new double[] {rate.first() / size, rate.second() / size};
    }
    // The second axis is what the step's shock to the first leaves over, so the two are
    // independent.
    double[] other = {-across[1], across[0]};
    double variance = step.covariance(across, across);
    double share = variance > 0 ? step.covariance(across, other) / variance : 0;
    return new Shock(
        factors(),
        step,
        law(0, to),
        across,
        new double[] {other[0] - share * across[0], other[1] - share * across[1]});
  }

  /**
   * Discounting over the step shifts each factor's mean by its covariance with the rate's integral.
   */
  private Law law(double from, double to) {
    Step step = economy.sde().over(from, to);
    Law law = new Law(new double[2], new double[2], new double[2][2]);
    for (int i = 0; i < factors(); i++) {
      Variable own = variables.get(i);
      law.decay[i] = step.response(own, own);
      law.drift[i] = step.drift(own) - step.covariance(own, economy.integral());
      for (int j = 0; j < factors(); j++) {
        law.matrix[i][j] = step.covariance(own, variables.get(j));
      }
    }
    return law;
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Law(double[] decay, double[] drift, double[][] matrix) {
    double mean(double[] axis, double x, double y) {
      return axis[0] * (decay[0] * x + drift[0]) + axis[1] * (decay[1] * y + drift[1]);
    }

    double covariance(double[] a, double[] b) {
      return a[0] * (matrix[0][0] * b[0] + matrix[0][1] * b[1])
          + a[1] * (matrix[1][0] * b[0] + matrix[1][1] * b[1]);
    }

    double deviation(double[] axis) {
      return sqrt(Math.max(0, covariance(axis, axis)));
    }
  }

  /** A move in two coordinates, u across and v along, whose determinant is 1. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Shock(int normals, Law step, Law total, double[] across, double[] along)
      implements Move {
    private double first(double u, double v) {
      return along[1] * u - across[1] * v;
    }

    private double second(double u, double v) {
      return across[0] * v - along[0] * u;
    }

    @Override
    public void draw(double[] x, double[] y, double[][] z, int count) {
      double uDeviation = step.deviation(across);
      double vDeviation = step.deviation(along);
      for (int i = 0; i < count; i++) {
        double u = step.mean(across, x[i], y[i]) + uDeviation * z[0][i];
        double v = step.mean(along, x[i], y[i]) + vDeviation * z[normals - 1][i];
        x[i] = first(u, v);
        y[i] = second(u, v);
      }
    }

    @Override
    public double[] state(double deviations) {
      double u = total.mean(across, 0, 0) + deviations * Math.max(LEAST, total.deviation(across));
      double v = total.mean(along, 0, 0);
      return new double[] {first(u, v), second(u, v)};
    }

    @Override
    public Held hold(
        List<DoubleBinaryOperator> choices, List<DoubleBinaryOperator> tests, int nodes) {
      double uDeviation = step.deviation(across);
      if (normals == 1) {
        Polyline line =
            Polyline.of(
                IntStream.rangeClosed(0, nodes)
                    .mapToDouble(i -> state(crowded(2.0 * i / nodes - 1))[0])
                    .toArray(),
                choices,
                tests);
        Smoothed mean = new Smoothed(line, uDeviation);
        return new Held(
            (x, y) -> line.at(x),
            (x, y) -> mean.applyAsDouble(step.mean(across, x, 0)),
            Piece.ROUNDING * line.variation());
      }
      double vDeviation = step.deviation(along);
      DoubleBinaryOperator one = choices.get(0);
      DoubleBinaryOperator other = choices.get(choices.size() - 1);
      Mesh mesh =
          new Mesh(
              axis(across, nodes),
              axis(along, nodes / SPARSER),
              (u, v) -> {
                double value = one.applyAsDouble(first(u, v), second(u, v));
                return choices.size() == 1
                    ? value
                    : Math.max(value, other.applyAsDouble(first(u, v), second(u, v)));
              });
      return new Held(
          (x, y) -> mesh.mean(across[0] * x + across[1] * y, 0, along[0] * x + along[1] * y, 0),
          (x, y) ->
              mesh.mean(step.mean(across, x, y), uDeviation, step.mean(along, x, y), vDeviation),
          Piece.ROUNDING * mesh.size());
    }

    /** From -1 to 1, with the nodes twice as close at the centre as they are on average. */
    private static double crowded(double share) {
      return REACH * share * (1 + share * share) / 2;
    }

    private Mesh.Axis axis(double[] direction, int nodes) {
      double half = MESH_REACH * Math.max(LEAST, total.deviation(direction));
      int cells = Math.max(1, nodes);
      return new Mesh.Axis(total.mean(direction, 0, 0) - half, 2 * half / cells, cells + 1);
    }
  }
}

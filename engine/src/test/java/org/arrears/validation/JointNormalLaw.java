package org.arrears.validation;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The law of some rates under a payment date's measure, worked out from the textbook and from
 * nothing in the product. Each is {@code scale exp(X) - shift}, where the X are jointly normal:
 * integrals of known loadings against correlated Brownian motions.
 */
final class JointNormalLaw {
  static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);

  private final double[][] correlations;
  private final DoubleFunction<Shock> bank;
  private final double payment;
  private final List<Shock> shocks = new ArrayList<>();
  private final List<double[]> terms = new ArrayList<>();

  /** A normal with no mean, by its loading on each Brownian motion at each time up to its last. */
  record Shock(double until, DoubleFunction<double[]> loadings) {}

  /** With the random part of the bank account's log at each time. */
  JointNormalLaw(double[][] correlations, DoubleFunction<Shock> bank, double payment) {
    this.correlations = correlations;
    this.bank = bank;
    this.payment = payment;
  }

  /** Adds a rate, whose first term has a known mean under the measure of its own date. */
  void add(Shock shock, double ownDate, double mean, double shift) {
    double drift = covariance(shock, bank.apply(ownDate)) - covariance(shock, bank.apply(payment));
    shocks.add(shock);
    terms.add(new double[] {mean * exp(drift - covariance(shock, shock) / 2), shift});
  }

  double rate(int number, double exponent) {
    return terms.get(number)[0] * exp(exponent) - terms.get(number)[1];
  }

  /** The exponent at which a rate has a value, or minus infinity if it is always above it. */
  double exponent(int number, double rate) {
    return log(Math.max(0, (rate + terms.get(number)[1]) / terms.get(number)[0]));
  }

  double deviation(int number) {
    return sqrt(covariance(shocks.get(number), shocks.get(number)));
  }

  /** The exponents' loadings on independent normals. Each reads only those up to its own. */
  double[][] factor() {
    int size = shocks.size();
    double[][] all = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        all[i][j] = covariance(shocks.get(i), shocks.get(j));
        all[j][i] = all[i][j];
      }
    }
    return new CholeskyDecomposition(MatrixUtils.createRealMatrix(all), 0, 0).getL().getData();
  }

  private double covariance(Shock first, Shock second) {
    double half = Math.min(first.until, second.until) / 2;
    double sum = 0;
    for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
      double time = half * (1 + RULE.getPoint(node));
      double[] one = first.loadings.apply(time);
      double[] other = second.loadings.apply(time);
      for (int i = 0; i < one.length; i++) {
        for (int j = 0; j < other.length; j++) {
          sum += half * RULE.getWeight(node) * one[i] * correlations[i][j] * other[j];
        }
      }
    }
    return sum;
  }
}

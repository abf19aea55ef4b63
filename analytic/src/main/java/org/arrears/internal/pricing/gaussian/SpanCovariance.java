package org.arrears.internal.pricing.gaussian;

import java.util.List;
import org.arrears.internal.flow.Growth;

/**
 * The covariances of the log growth over spans that are seen at different times. A later span feels
 * an earlier one only through the factors, whose shocks decay in between.
 */
final class SpanCovariance {
  private final GaussianFactors factors;
  private final List<Growth.Span> spans;
  private final double[][] levels;
  private final double[][] withFactors;

  /** For spans in the order in which they are seen, each at its start or before. */
  SpanCovariance(GaussianFactors factors, List<Growth.Span> spans) {
    this.factors = factors;
    this.spans = spans;
    levels = new double[spans.size()][];
    withFactors = new double[spans.size()][factors.domesticCount()];
    for (int i = 0; i < spans.size(); i++) {
      Growth.Span span = spans.get(i);
      GaussianFactors.Exposure own =
          factors.bondRatio(span.start() - span.seen(), span.end() - span.seen());
      levels[i] = own.level;
      for (int f = 0; f < factors.domesticCount(); f++) {
        withFactors[i][f] = factors.covariance(own, factors.factor(f), 0, span.seen());
      }
    }
  }

  double between(int earlier, int later) {
    double sum = 0;
    for (int f = 0; f < factors.domesticCount(); f++) {
      sum += withFactors[earlier][f] * decay(f, earlier, later) * levels[later][f];
    }
    return sum;
  }

  /** For each span, its covariance with the weighted sum of all the others. */
  double[] withOthers(double[] weights) {
    int count = spans.size();
    double[] sums = new double[count];
    for (int f = 0; f < factors.domesticCount(); f++) {
      double fromEarlier = 0;
      double fromLater = 0;
      for (int i = 1; i < count; i++) {
        fromEarlier = (fromEarlier + weights[i - 1] * withFactors[i - 1][f]) * decay(f, i - 1, i);
        sums[i] += fromEarlier * levels[i][f];
        int j = count - 1 - i;
        fromLater = (fromLater + weights[j + 1] * levels[j + 1][f]) * decay(f, j, j + 1);
        sums[j] += fromLater * withFactors[j][f];
      }
    }
    return sums;
  }

  private double decay(int factor, int earlier, int later) {
    return factors.decay(factor, spans.get(later).seen() - spans.get(earlier).seen());
  }
}

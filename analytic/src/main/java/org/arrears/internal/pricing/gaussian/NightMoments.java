package org.arrears.internal.pricing.gaussian;

import java.util.Arrays;
import org.arrears.internal.flow.Growth;

/**
 * The moments of the log growth over some nights in a row, in a form that two such runs join in.
 */
final class NightMoments {
  /** The sum of each night's own variance. */
  final double own;

  /** The rest of the variance, which the nights share. */
  final double shared;

  /**
   * For each factor: the covariance with it at the end, and its decay and duration over the run.
   * The duration is also the response to it at the start.
   */
  private final double[] carried;

  private final double[] decay;
  private final double[] duration;

  /** Those of one night. */
  NightMoments(GaussianFactors factors, Growth.Span night) {
    double length = night.end() - night.start();
    GaussianFactors.Exposure exposure = factors.bondRatio(0, length);
    own = factors.covariance(exposure, exposure, 0, night.start());
    shared = 0;
    duration = Arrays.copyOf(exposure.level, factors.domesticCount());
    decay = new double[duration.length];
    carried = new double[duration.length];
    for (int f = 0; f < duration.length; f++) {
      decay[f] = factors.decay(f, length);
      carried[f] = factors.covariance(exposure, factors.factor(f), 0, night.start()) * decay[f];
    }
  }

  /** Those of one run and then the next. */
  NightMoments(NightMoments early, NightMoments late) {
    int count = early.duration.length;
    carried = new double[count];
    decay = new double[count];
    duration = new double[count];
    double between = 0;
    for (int f = 0; f < count; f++) {
      between += early.carried[f] * late.duration[f];
      carried[f] = early.carried[f] * late.decay[f] + late.carried[f];
      decay[f] = early.decay[f] * late.decay[f];
      duration[f] = early.duration[f] + early.decay[f] * late.duration[f];
    }
    own = early.own + late.own;
    shared = early.shared + late.shared + 2 * between;
  }

  /**
   * The log of the mean growth over its forward, in units of the bond that pays some time after the
   * run. With no lag it is zero, as the nights are then a rolled deposit.
   */
  double drift(GaussianFactors factors, double lag) {
    double[] bond = factors.bondRatio(0, lag).level;
    double drift = 0;
    for (int f = 0; f < carried.length; f++) {
      drift -= carried[f] * bond[f];
    }
    return drift;
  }
}

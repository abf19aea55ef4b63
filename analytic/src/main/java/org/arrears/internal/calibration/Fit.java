package org.arrears.internal.calibration;

import java.util.List;
import org.arrears.model.GaussianRate;

/**
 * A model, and the options that it was fitted to.
 *
 * @param implied for each option, the volatility that the model's price implies
 */
public record Fit(
    GaussianRate model, List<QuotedOption> options, List<Double> implied, Method method) {
  /** How it was fitted. */
  public enum Method {
    /** One volatility for each option, which meets its quote. */
    BOOTSTRAP,
    /** Constant parameters, which come as near as they can to all the quotes. */
    LEAST_SQUARES
  }

  static Fit of(GaussianRate model, List<QuotedOption> options, Method method) {
    return new Fit(
        model, options, options.stream().map(option -> option.implied(model)).toList(), method);
  }
}

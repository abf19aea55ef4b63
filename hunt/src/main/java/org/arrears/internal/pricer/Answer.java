package org.arrears.internal.pricer;

import org.arrears.hunt.Fault;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * What a pricer said of one case.
 *
 * @param claim null if it gave no finite value
 * @param fault null if it gave one, or does not price such a case
 * @param detail what happened instead, with the end of its standard error
 */
public record Answer(@Nullable Claim claim, @Nullable Fault fault, String detail) {
  static Answer of(double value, double lastDigit) {
    return Double.isFinite(value)
        ? new Answer(new Claim(value, lastDigit), null, "")
        : failed(Fault.NOT_A_NUMBER, "the pricer answered " + value);
  }

  static Answer failed(Fault fault, String detail) {
    return new Answer(null, fault, detail);
  }
}

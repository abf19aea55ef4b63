package org.arrears.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override every case's keys. */
final class CaseOptions {
  @Option(
      names = "--tolerance-bp",
      paramLabel = "X",
      description = "Overrides every case's tolerance, which is 0.01 unless it says.")
  @Nullable Double toleranceBp;

  @Option(
      names = "--measure",
      paramLabel = "M",
      description =
          "Overrides every case's measure: payment, fixing, end, risk_neutral or a maturity, each"
              + " also as foreign:M.")
  @Nullable String measure;

  Map<String, String> values() {
    Map<String, String> overrides = new LinkedHashMap<>();
    if (toleranceBp != null) {
      if (!(toleranceBp > 0) || toleranceBp.isInfinite()) {
        throw new Refusal("--tolerance-bp: must be a positive number, but is " + toleranceBp);
      }
      overrides.put("tolerance_bp", toleranceBp.toString());
    }
    if (measure != null) {
      overrides.put("measure", measure);
    }
    return overrides;
  }
}

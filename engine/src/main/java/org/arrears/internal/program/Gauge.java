package org.arrears.internal.program;

/**
 * The least and the greatest value of a quantity in the last run of its builder's {@linkplain
 * ProgramBuilder#gauges gauges}.
 */
public final class Gauge {
  private final double constant;
  private final double scale;
  private Range range;

  Gauge(double constant, double scale) {
    this.constant = constant;
    this.scale = scale;
    range = Range.of(constant);
  }

  /** What it has read. */
  public Range range() {
    return range;
  }

  void read(double[] tile) {
    range = Range.of(tile).times(Range.of(scale)).plus(Range.of(constant));
  }
}

package org.arrears.internal.flow;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

/**
 * A function of one number that a written payoff may use.
 *
 * @param exponent that of a power; otherwise 0
 */
public record Shape(Kind kind, double exponent) {
  public static final Shape ABS = new Shape(Kind.ABS, 0);
  public static final Shape EXP = new Shape(Kind.EXP, 0);
  public static final Shape LOG = new Shape(Kind.LOG, 0);

  /** Which function it is. */
  public enum Kind {
    ABS,
    EXP,
    LOG,
    POWER
  }

  /** A constant power. That of -1 divides, and that of a half is the square root. */
  public static Shape power(double exponent) {
    return new Shape(Kind.POWER, exponent);
  }

  /** The function's value. */
  public double at(double x) {
    return switch (kind) {
      case ABS -> Math.abs(x);
      case EXP -> exp(x);
      case LOG -> log(x);
      case POWER -> pow(x, exponent);
    };
  }

  /** Whether it is a whole power. */
  public boolean isWhole() {
    return kind == Kind.POWER && exponent == Math.rint(exponent);
  }

  /** Whether it has no finite value at or below zero, or overflows readily. */
  public boolean isHazardous() {
    return kind != Kind.ABS && !(isWhole() && exponent >= 0);
  }
}

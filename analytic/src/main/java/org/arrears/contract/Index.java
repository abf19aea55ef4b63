package org.arrears.contract;

import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requirePositive;

import java.util.Objects;
import org.arrears.model.InvalidInputException;

/**
 * A rate that covers the time from {@code fixing} to {@code end}.
 *
 * @param yearFraction the length of that time under the index's day count
 * @param payments how many evenly spaced payments the swap of a swap index has; otherwise 1
 */
public record Index(Type type, double fixing, double end, double yearFraction, int payments) {
  private static final int MAX_PAYMENTS = 1200;

  /** How far a swap's length may be from a whole number of periods, for weekends and leap days. */
  private static final double CALENDAR_SLACK = 10 / 365.0;

  /** How the rate is made from the curve. */
  public enum Type {
    /** The simple rate of one bond. */
    TERM,
    /** The par rate of a swap. */
    SWAP,
    /** The short rate, compounded continuously and stated as a simple rate. */
    OVERNIGHT
  }

  /** Checks the terms. */
  public Index {
    Objects.requireNonNull(type, "type");
    requireFinite("fixing", fixing);
    requireFinite("end", end);
    if (end <= fixing) {
      throw new InvalidInputException(
          "end", "must be after the fixing (" + fixing + "), but is " + end);
    }
    requirePositive("day_count", yearFraction);
    if (payments < 1 || payments > (type == Type.SWAP ? MAX_PAYMENTS : 1)) {
      throw new InvalidInputException(
          "frequency",
          "a swap has 1 to " + MAX_PAYMENTS + " payments and other indices 1, not " + payments);
    }
  }

  /** The simple rate from {@code fixing} to {@code end}. */
  public static Index term(double fixing, double end) {
    return new Index(Type.TERM, fixing, end, end - fixing, 1);
  }

  /** The overnight rate compounded from {@code start} to {@code end}. */
  public static Index overnight(double start, double end) {
    return new Index(Type.OVERNIGHT, start, end, end - start, 1);
  }

  /** The par rate of a swap with {@code frequency} payments a year. */
  public static Index swap(double fixing, double end, double frequency) {
    double length = term(fixing, end).yearFraction();
    requirePositive("frequency", frequency);
    double payments = Math.rint(length * frequency);
    if (Math.abs(length - payments / frequency) > CALENDAR_SLACK) {
      throw new InvalidInputException(
          "frequency",
          "a swap of "
              + length
              + " years is not a whole number of periods at "
              + frequency
              + " a year");
    }
    return new Index(Type.SWAP, fixing, end, length, (int) payments);
  }

  /** The same index under another day count. */
  public Index withYearFraction(double fraction) {
    return new Index(type, fixing, end, fraction, payments);
  }

  /** The time between the index's own payments, which is also the step of a strip. */
  public double step() {
    return (end - fixing) / payments;
  }

  /** The year fraction of each of the index's own payments. */
  public double accrual() {
    return yearFraction / payments;
  }

  /** The time of the index's own payment {@code number}, counted from 1. */
  public double paymentTime(int number) {
    return number == payments ? end : fixing + number * step();
  }
}

package org.arrears.internal.published;

/** What a column of a published table holds. */
public enum Role {
  /** The day that a row was observed on. */
  AS_OF,
  /** The curve, the index or the trade that a row belongs to. */
  NAME,
  DATE,
  TIME,
  TENOR,
  /** The unit of the tenor, or that of the rate. */
  UNIT,
  DISCOUNT,
  ZERO,
  PAR,
  /** A number whose kind the heading does not give. */
  VALUE,
  /** What kind of number or instrument a row holds. */
  KIND,
  COMPOUNDING,
  DAY_COUNT,
  CURRENCY
}

package org.arrears.internal.selftest;

import java.time.LocalDate;
import org.arrears.contract.CouponRate;
import org.arrears.contract.Leg;
import org.arrears.model.Curve;
import org.arrears.model.HullWhite;

/** The dated trades that the self-test uses. */
final class DatedCases {
  static final LocalDate TODAY = LocalDate.of(2026, 6, 30);
  static final HullWhite MODEL = new HullWhite(Curve.flat(0.03), 0.03, 0.01);

  static final Leg COLLAR =
      Leg.floating("EURIBOR-6M")
          .from(TODAY.plusYears(4))
          .to(TODAY.plusYears(5))
          .inArrears()
          .withRate(new CouponRate(1, 0.002, 0.02, 0.05))
          .withIndexCurve(Curve.flat(0.033));

  static final Leg DAILY =
      Leg.floating("SONIA")
          .from(TODAY.plusYears(4))
          .to(TODAY.plusYears(4).plusWeeks(2))
          .withLookback(2);

  private DatedCases() {}
}

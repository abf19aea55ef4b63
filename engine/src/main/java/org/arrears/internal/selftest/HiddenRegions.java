package org.arrears.internal.selftest;

import java.util.List;
import org.arrears.contract.Coupon;
import org.arrears.contract.Index;
import org.arrears.contract.WrittenPayoff;
import org.arrears.model.Curve;
import org.arrears.model.HullWhite;
import org.arrears.model.Lognormal;
import org.arrears.model.TwoCurrency;
import org.arrears.validation.Case;
import org.arrears.validation.Sensitivity;

/**
 * Cases whose value lies in a region that a grid could step over. Each claim is the true value,
 * from regions.csv in reference/.
 */
final class HiddenRegions {
  static final List<Case> CASES =
      List.of(
          Case.of(
                  "knock-out's FX delta",
                  knockOut(0),
                  paying("if(fx < 1.47, max(rate - 0.0258, 0), 0)", 2))
              .withSensitivity(Sensitivity.to("fx_spot", HiddenRegions::knockOut))
              .withClaim(-5.76234671001e-07),
          Case.of(
                  "corridor in FX",
                  two(rates(0.0317, 0.0305, 0.0106), 0.021, 1.13, 0.0806),
                  paying("if(abs(fx - 1.05) < 0.00005, rate > 0.0211, 0)", 1))
              .withClaim(0.000115234801534),
          Case.of(
                  "spread digital's vega",
                  spread(0),
                  Coupon.of(
                      WrittenPayoff.of("rate - rate_2 > -0.0094").withSecond(Index.term(5, 5.5)),
                      Index.term(5, 5.5),
                      5.5))
              .withSensitivity(Sensitivity.to("volatility", HiddenRegions::spread))
              .withClaim(-6.60185349403e-05),
          Case.of(
                  "spread at its turning point",
                  rates(0.0289, 0.0012, 0.0085),
                  Coupon.of(
                      WrittenPayoff.of("rate - 0.99241 * rate_2 < 0.0029422291524")
                          .withSecond(Index.swap(10, 12, 1)),
                      Index.swap(10, 20, 1),
                      11))
              .withClaim(0.00139655614674),
          Case.of(
                  "plateau with no test",
                  rates(0.0271, 0.0212, 0.0079),
                  paying("5% / (1 + ((rate - 0.0264) / 6bp)^40)", 10))
              .withClaim(0.000396274763255),
          Case.of(
                  "sign of a cube",
                  rates(0.031, 0.0328, 0.0089),
                  paying("(rate - 0.0355)^3 > 0", 5))
              .withClaim(0.171745692308),
          Case.of(
                  "vast payout, far out",
                  rates(0.0287, 0.0394, 0.0074),
                  paying("if(rate > 0.1188, 1e15, 0)", 2))
              .withClaim(0.000763860964533));

  private HiddenRegions() {}

  private static Coupon paying(String payoff, double fixing) {
    return Coupon.of(WrittenPayoff.of(payoff), Index.term(fixing, fixing + 0.5), fixing + 0.5);
  }

  private static HullWhite rates(double zeroRate, double reversion, double volatility) {
    return new HullWhite(Curve.flat(zeroRate), reversion, volatility);
  }

  private static TwoCurrency two(
      HullWhite own, double foreignRate, double spot, double volatility) {
    return new TwoCurrency(own, rates(foreignRate, 0.05, 0.007), spot, volatility, 0.3, -0.05, 0);
  }

  private static TwoCurrency knockOut(double move) {
    return two(rates(0.0335, 0.0183, 0.0084), 0.0285, 1.29 + move, 0.127);
  }

  private static Lognormal spread(double move) {
    return new Lognormal(
        Curve.flat(0.0309), 0.33 + move, null, new Lognormal.SecondRate(0.21, 0.92));
  }
}

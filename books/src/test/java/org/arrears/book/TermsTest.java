package org.arrears.book;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arrears.validation.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates, day counts, past fixings, named models and grids mean what docs/input.md says. */
class TermsTest {
  private static final String FLAT =
      "model: hull_white, zero_rate: 0.04, mean_reversion: 0.03, volatility: 0";

  @TempDir Path folder;

  private double price(String keys) throws IOException {
    return Inputs.prices(
            Book.read(
                Inputs.write(
                    folder,
                    "a.yaml",
                    "version: 1\ndefaults: {" + FLAT + "}\ncases: [{" + keys + "}]")))
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({"ACT/360, 184, 360", "ACT/365F, 184, 365", "30/360, 180, 360"})
  void theDayCountSetsTheIndexsYearFractionAndTheAccrual(String dayCount, double days, double year)
      throws IOException {
    String period =
        "valuation_date: 2026-03-31, fixing: 1Y, end: 2027-10-01, payment: end, day_count: "
            + dayCount;
    double fraction = (dayCount.equals("30/360") ? days + 1 : days) / year;
    double rate = expm1(0.04 * 184 / 365) / fraction;
    assertThat(price(period + ", product: rate")).isCloseTo(rate, within(1e-14));
    assertThat(price(period + ", product: fra, strike: 1%"))
        .isCloseTo(exp(-0.04 * 549 / 365) * fraction * (rate - 0.01), within(1e-14));
  }

  @Test
  void tenorsWithoutADateAreFractionsOfAYear() throws IOException {
    assertThat(price("product: bond, payment: 1Y6M")).isCloseTo(exp(-0.06), within(1e-15));
  }

  @Test
  void aFixedPeriodPaysItsFixingAndPaidPeriodsAreLeftOut() throws IOException {
    double fixed = 0.5 * 0.05 * exp(-0.04 * 0.3);
    double next = exp(-0.04 * 0.3) - exp(-0.04 * 0.8);
    assertThat(
            price(
                "product: swap, fixing: -0.7, tenor: 0.5, payment: end, periods: 3, strike: 0,"
                    + " fixing_rate: 5%, notional: -1"))
        .isCloseTo(-fixed - next, within(1e-14));
  }

  @Test
  void anOvernightPeriodUnderWayCompoundsOnFromTheRateSoFar() throws IOException {
    assertThat(
            price(
                "product: rate, index: overnight, fixing: -0.2, end: 0.3, payment: end,"
                    + " fixing_rate: 5%"))
        .isCloseTo((1.01 * exp(0.012) - 1) / 0.5, within(1e-14));
  }

  @Test
  void aFittedModelRepricesItsCurve() throws IOException {
    Inputs.write(folder, "curve.csv", "tenor,discount_factor\n10Y,0.7\n0,1\n6M,0.98\n");
    assertThat(price("curve: curve.csv, volatility: 0.02, product: bond, payment: 10"))
        .isCloseTo(0.7, within(1e-15));
  }

  @Test
  void modelsComeFromATableOrFromTheSuiteThatIncludesTheTrades() throws IOException {
    Path trades =
        Inputs.write(
            folder,
            "trades.csv",
            "model,product,payment,zero_rate\nflat,bond,1,\nflat,bond,1,0.01\n");
    Path models =
        Inputs.write(
            folder,
            "models.csv",
            "name,model,zero_rate,mean_reversion,volatility\nflat,hull_white,0.04,0.03,0\n");
    Path suite =
        Inputs.write(
            folder,
            "a.yaml",
            "version: 1\nmodels: {flat: {" + FLAT + "}}\ncases: [{include: trades.csv}]");
    List<Double> prices = Inputs.prices(Book.reader().withModels(models).read(trades));
    assertThat(prices)
        .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-15 ? 0 : 1)
        .containsExactly(exp(-0.04), exp(-0.01));
    assertThat(Inputs.prices(Book.read(suite))).isEqualTo(prices);
  }

  @Test
  void listsExpandIntoAGrid() throws IOException {
    Path suite =
        Inputs.write(
            folder,
            "a.yaml",
            "version: 1\ncases: [{id: g, "
                + FLAT
                + ", product: bond, payment: [1, 2], notional: [1, 5, 10]}]");
    assertThat(Book.read(suite).cases())
        .hasSize(6)
        .last()
        .extracting(Case::id)
        .isEqualTo("g[payment=2,notional=10]");
  }
}

package org.arrears.cli;

import static java.lang.StrictMath.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.arrears.internal.results.CaseRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of dated legs mean what docs/trades.md says, and their faults are named. */
class LegsTest {
  private static final String SUITE =
      """
      version: 1
      defaults: {model: hull_white, valuation_date: 2026-12-15, zero_rate: 3%%, mean_reversion: 0.03, volatility: 1%%, notional: 1000000,
        product: swap, index: EURIBOR-6M, start: 2027-03-15, maturity: 2030-03-15, strike: 3%%}
      indices:
        HOUSE-6M: {tenor: 6M, calendar: TARGET, day_count: ACT/360, fixing_lag: 2}
        HOUSE-ON: {type: overnight, calendar: USGS, day_count: ACT/360}
        HOUSE-CMS: {tenor: 10Y, fixed_frequency: annual, fixed_day_count: 30/360, floating: HOUSE-6M}
      cases:
      %s\
      """;

  @TempDir Path folder;

  private Path suite(String... cases) throws IOException {
    return Run.write(
        folder,
        "a.yaml",
        SUITE.formatted(
            Arrays.stream(cases)
                .map(keys -> "  - {" + keys + "}\n")
                .collect(Collectors.joining())));
  }

  private double price(String... cases) throws IOException {
    return Run.of("price", suite(cases)).prices().get(0);
  }

  @BeforeEach
  void writeTheTables() throws IOException {
    Run.write(folder, "up.csv", "tenor,zero_rate\n1Y,3.2%\n10Y,3.6%\n");
    Run.write(folder, "closed.txt", "2026-12-10\n");
    Run.write(folder, "sofr.csv", "date,rate\n2026-12-09,3%\n2026-12-11,4%\n2026-12-14,5%\n");
    Run.write(
        folder,
        "today.csv",
        "index,date,rate\n"
            + "EUR-EURIBOR-6M,2026-06-11,2%\n"
            + "Euribor 6M,2026-12-11,2.5%\n"
            + "EURIBOR6M,2026-12-15,7%\n");
    Run.write(folder, "steps.csv", "tenor,volatility\n1Y,1%\n2Y,1%\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          index: HOUSE-6M                                          | index: euribor6m
          index: HOUSE-ON                                          | index: USD-SOFR
          index: HOUSE-CMS, index_curve: up.csv                    | index: EUR-CMS-10Y, index_curve: up.csv
          start: 3M, maturity: 3Y                                  | start: 2027-03-17, maturity: 2030-03-17
          start: spot, maturity: 2                                 | start: 2026-12-17, maturity: 2028-12-17
          product: payer_swaption, expiry: 1M                      | product: payer_swaption, expiry: 2027-01-15
          notional: -1000000                                       | side: receive
          notional: -1000000, side: receive                        | side: Receiver
          fixed_rate: 4%, payment_frequency: quarterly             | strike: 4%, payment_frequency: 3M, fixed_frequency: 3M
          volatility_curve: steps.csv, product: cap                | product: cap
          product: cap, include_first: no                          | product: cap, start: 2027-09-15
          product: floating, gearing: 0, spread: 3%                | product: fixed
          product: digital, floor_rate: 3%                         | product: digital
          index: SOFR, lookback: 0, fixing_lag: 0, reset: arrears  | index: SOFR
          """)
  void twoWaysToWriteOneTradeHaveOneValue(String first, String second) throws IOException {
    assertThat(price(first)).isCloseTo(price(second), within(1e-7)).isNotZero();
  }

  @Test
  void legsAddUpAndOptionsKeepParity() throws IOException {
    double swap = price("index_curve: up.csv");
    assertThat(
            price(
                "id: t, leg: a, product: floating, index_curve: up.csv",
                "id: t, leg: b, product: fixed, side: pay"))
        .isCloseTo(swap, within(1e-7));
    assertThat(
            price("product: cap, index_curve: up.csv")
                - price("product: floor, index_curve: up.csv"))
        .isCloseTo(swap, within(1e-7));
    String option =
        "expiry: 2027-03-11, volatility: 1%, forward_period: accrual, index_curve: up.csv, product:"
            + " ";
    assertThat(price(option + "payer_swaption") - price(option + "receiver_swaption"))
        .isCloseTo(price("forward_period: accrual, index_curve: up.csv"), within(1e-7));
  }

  @Test
  void aClosureFromAFileNeedsNoFixingAndLengthensTheDayBefore() throws IOException {
    String week =
        "product: floating, index: SOFR, start: 2026-12-09, maturity: 2026-12-15, fixings:"
            + " sofr.csv";
    assertThat(Run.of("price", suite(week)).expect(2).err())
        .contains("fixings: SOFR fixed on 2026-12-10");
    assertThat(price(week + ", calendar: USGS+closed.txt"))
        .isCloseTo(
            1e6 * ((1 + 0.03 * 2 / 360) * (1 + 0.04 * 3 / 360) * (1 + 0.05 / 360) - 1),
            within(1e-8));
  }

  @Test
  void todaysFixingIsUsedAndTodaysPaymentCountsUnlessLeftOut() throws IOException {
    assertThat(price("product: floating, start: spot, maturity: 6M, fixings: today.csv"))
        .isCloseTo(1e6 * 0.07 * 182 / 360 * exp(-0.03 * 184 / 365), within(1e-8));
    String seasoned = "product: floating, start: 2026-06-15, maturity: 1Y, fixings: today.csv";
    assertThat(price(seasoned) - price(seasoned + ", include_today: no"))
        .isCloseTo(1e6 * 0.02 * 183 / 360, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          maturity: 2026-03-15                             | maturity: must be after the start
          index: EURIBOR-6X                                | index: 'EURIBOR-6X' is not a known index
          calendar: TARGET+NARNIA                          | calendar: 'NARNIA' is not a known calendar
          start: 2026-09-15                                | fixings: EURIBOR-6M fixed on 2026-09-11
          maturity: 2100-03-15                             | maturity: needs the date 2100-03-15
          index: EUR-CMS-30Y, maturity: 2080-03-15         | known only from 1950 to 2099
          start: 2020-03-15, maturity: 2025-03-15          | maturity: no payment is left
          notional: -1, side: pay                          | side: pay is long, but the notional is negative
          product: cap, side: pay                          | side: an option is bought or sold
          lookback: 2                                      | lookback: applies to an overnight index
          index: SOFR, observation_shift: yes              | observation_shift: needs a lookback
          product: payer_swaption                          | expiry: is missing
          product: payer_swaption, expiry: 2027-06-15      | expiry: must not be after the swap's start
          product: payer_swaption, expiry: 1M, cap_rate: 5% | cap_rate: a swaption's swap
          floor_rate: 3%, cap_rate: 2%                     | floor_rate: must not be above cap_rate
          frequency: 2                                     | frequency: is not a key of a row with start and maturity
          payment_frequency: 2                             | payment_frequency: '2' is not a length
          index: MINE, index_tenor: 3M                     | index_calendar: is missing
          currency: foreign                                | needs a two-currency model
          model: lognormal, product: future                | has no bank account
          model: cir, r0: 3%, long_run_mean: 3%, index: SOFR | index: the cir model takes only the term index
          """)
  void aFaultIsNamedByFileLineAndKey(String keys, String message) throws IOException {
    assertThat(Run.validate(folder, suite("id: a, " + keys)).expect(2).err())
        .contains("a.yaml, line 9 (id a)", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leg: 2, index: SOFR         | their indices are in EUR and USD
          leg: 2, currency: foreign   | line 10 (id t): currency
          leg: 2, volatility: 3%      | line 10 (id t): volatility: must be the same on every leg
          leg: 2, claimed: 1          | line 10 (id t): claimed: a trade has one claim
          leg: 1                      | line 10 (id t): leg: '1' is a duplicate
          leg: 2, start: 2026-09-15   | line 10 (id t): fixings
          side: pay                   | the legs of one trade each need a leg
          """)
  void legsThatMakeNoTradeAreRefused(String second, String message) throws IOException {
    assertThat(
            Run.validate(
                    folder, suite("id: t, leg: 1, volatility: 2%, claimed: 1", "id: t, " + second))
                .expect(2)
                .err())
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          side: pay                                                 | side: receive          | the other side
          reset: advance                                            | reset: arrears         | the reset in arrears
          day_count: ACT/360, fixed_day_count: 30/360               | day_count: ACT/365F    | day_count: ACT/365F
          start: 2027-01-15                                         | stub: long_first       | stub: long_first
          start: 2026-06-15, maturity: 2Y, fixings: today.csv       | include_today: no      | today's payment left out
          index: SOFR, lookback: 5                                  | averaging: arithmetic  | the days averaged
          """)
  void aFailedTradeIsToldWhichConventionWouldGiveItsClaim(String keys, String other, String cause)
      throws IOException {
    String key = other.substring(0, other.indexOf(':'));
    double claim =
        price(
            keys.replaceFirst("^" + key + ": [^,]*,? ?", "")
                + (keys.matches(key + ": [^,]*") ? "" : ", ")
                + other);
    Run.validate(folder, suite(keys + ", claimed: " + claim)).expect(1);
    assertThat(Run.results(folder).cases().get(0).check("claimed").orElseThrow().notes())
        .first()
        .asString()
        .contains(cause);
  }

  @Test
  void aTradeOfSeveralLegsRunsUnderScenariosAndReplays() throws IOException {
    String[] legs = {
      "id: t, leg: a, product: floating, index: HOUSE-ON, lookback: 2, floor_rate: 2%, calendar:"
          + " USGS+closed.txt, maturity: 6M",
      "id: t, leg: b, product: fixed, side: pay, tolerance_bp: 0.1"
    };
    Path scenarios =
        Run.write(
            folder,
            "s.csv",
            "name,volatility_curve,index_curve\nbase,,\nsteps,steps.csv,\nup,,up.csv\n");
    Run.validate(folder, suite(legs[0], legs[1], "id: u"), "--scenarios", scenarios).expect(0);
    List<CaseRecord> cases = Run.results(folder).cases();
    assertThat(cases.subList(0, 3)).allMatch(c -> c.legs().size() == 1 && c.toleranceBp() == 0.1);
    assertThat(cases.get(1).estimate()).isCloseTo(cases.get(0).estimate(), within(20.0));
    assertThat(cases.get(2).estimate()).isGreaterThan(cases.get(0).estimate() + 500);
    Files.delete(folder.resolve("closed.txt"));
    Run.of("replay", folder.resolve("out")).expect(0);
  }

  @Test
  void onOtherRowsTheKeysOfLegsAreTheUsersOwnButTheCouponsTermsApply() throws IOException {
    double caplet =
        Run.of("price", Run.write(folder, "a.csv", Run.HEADER + Run.GOOD_ROW)).prices().get(0);
    Path own =
        Run.write(
            folder,
            "b.csv",
            "Start,Maturity,leg,calender,size," + Run.HEADER + "soon,10Y,x,y,z," + Run.GOOD_ROW);
    Run.validate(folder, own).expect(0);
    assertThat(Run.results(folder).cases().get(0).extra())
        .containsOnlyKeys("Start", "Maturity", "leg", "calender", "size");
    assertThat(
            Run.of(
                    "price",
                    Run.write(
                        folder,
                        "c.csv",
                        "gearing,spread,side," + Run.HEADER + "2,-3.5%,sell," + Run.GOOD_ROW))
                .prices()
                .get(0))
        .isCloseTo(-2 * caplet, within(1e-15));
  }

  @Test
  void onALegASlipForOneOfItsKeysIsAnError() throws IOException {
    Path file =
        Run.write(
            folder,
            "a.csv",
            "model,valuation_date,zero_rate,mean_reversion,volatility,product,index,start,maturity,lookbak\n"
                + "hull_white,2026-12-15,3%,0,1%,floating,SOFR,1M,1Y,5\n");
    assertThat(Run.of("price", file).expect(2).err()).contains("row 2", "did you mean lookback?");
  }
}

package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arrears.internal.results.CaseRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves, fixings and books in the forms in which people have them. */
class PublishedTest {
  private static final Path FIELD = Path.of("src/test/resources/field").toAbsolutePath();
  private static final String SUITE =
      "version: 1\n"
          + "defaults: {model: hull_white, valuation_date: 2026-06-30, mean_reversion: 0.03,"
          + " volatility: 1%%, %s}\n"
          + "cases:\n"
          + "%s\n";

  @TempDir Path folder;

  private Path suite(String defaults, String cases) throws IOException {
    return Run.write(folder, "suite.yaml", SUITE.formatted(defaults, cases));
  }

  private Run bond(String curve, String keys) throws IOException {
    return Run.of("price", suite("product: bond, curve: '" + curve + "'", "  - {" + keys + "}"));
  }

  @Test
  void eachCurveIsReadAsItsPublisherMeantAndReplays() {
    Run run = Run.validate(folder, FIELD.resolve("curves/right-readings.yaml")).expect(0);
    assertThat(run.out()).contains("13 right");
    assertThat(run.err().lines()).hasSize(13).allMatch(line -> line.contains(": read as "));
    Run.of("replay", folder.resolve("out")).expect(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"log_linear", "linear_zero"})
  void theTreasurysParBondsAreWorthPar(String interpolation) throws IOException {
    String dates =
        IntStream.rangeClosed(1, 60).mapToObj(i -> 6 * i + "M").collect(Collectors.joining(", "));
    List<Double> discounts =
        bond(
                FIELD + "/curves/treasury-par.csv",
                "curve_interpolation: " + interpolation + ", payment: [" + dates + "]")
            .prices();
    Map.of(1, 3.15, 2, 3.2, 4, 3.3, 6, 3.4, 10, 3.6, 14, 3.75, 20, 3.9, 40, 4.2, 60, 4.25)
        .forEach(
            (coupons, rate) ->
                assertThat(
                        discounts.stream()
                                .limit(coupons)
                                .mapToDouble(discount -> discount * rate / 2)
                                .sum()
                            + 100 * discounts.get(coupons - 1))
                    .isCloseTo(100, within(1e-10)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"ore.csv|EUR, USD", "strata.csv|AAA-Disc, AAA-3M", "eiopa.xlsx#Peru|Euro, Austria"})
  void aChoiceThatIsMissingListsWhatThereIs(String file, String names) throws IOException {
    assertThat(bond(FIELD + "/curves/" + file, "payment: 1").expect(2).err())
        .contains("FILE#NAME", names);
  }

  @Test
  void whatIsInDoubtNamesTheKeyToSet() throws IOException {
    assertThat(bond(FIELD + "/curves/percent-unmarked.csv", "payment: 1").expect(0).err())
        .contains("warning", "curve_unit");
    assertThat(
            bond(FIELD + "/curves/treasury-par.csv", "payment: 1, valuation_date: 2026-07-01")
                .expect(2)
                .err())
        .contains("valuation_date", "2026-06-30");
    Run.write(folder, "c.csv", "Tenor,Rate\n1Y,0.97\n2Y,0.94\n");
    assertThat(bond("c.csv", "payment: 2Y").expect(2).err()).contains("curve_rates");
    assertThat(bond("c.csv", "payment: 2Y, curve_rates: discount").prices().get(0))
        .isCloseTo(0.94, within(1e-14));
    assertThat(bond("c.csv", "payment: 2Y, curve_rates: par, curve_unit: percent").expect(2).err())
        .contains("curve_compounding");
  }

  @Test
  void aCurveOfAnotherDayOrOfForwardsIsRefused() throws IOException {
    Run.write(folder, "c.csv", "As of,2026-06-29\nTenor,Zero Rate\n1Y,3%\n");
    assertThat(bond("c.csv", "payment: 1").expect(2).err()).contains("as of 2026-06-29");
    Run.write(folder, "c.csv", "Tenor,Forward Rate\n1Y,3%\n");
    assertThat(bond("c.csv", "payment: 1").expect(2).err()).contains("forward rates");
  }

  @Test
  void eachRowMayGiveADiscountFactorOrAZeroRate() throws IOException {
    Run.write(folder, "c.csv", "time,discount_factor,zero_rate\n1,0.97,\n2,,0.04\n");
    assertThat(bond("c.csv", "payment: 2").prices().get(0))
        .isCloseTo(Math.exp(-0.08), within(1e-14));
  }

  @Test
  void aDateOnEveryRowIsTheDayAndAScenariosCurveIsReadByTheCasesKeys() throws IOException {
    Run.write(folder, "c.csv", "Date,Tenor,Zero Rate\n2026-06-30,ON,3\n2026-06-30,1 YR,3\n");
    Run.write(folder, "up.csv", "Tenor,Zero Rate\n1Y,4\n");
    Path suite =
        suite(
            "product: bond, curve: c.csv, curve_unit: percent, curve_compounding: annual",
            "  - {payment: 1Y}");
    List<Double> prices =
        Run.of(
                "price",
                suite,
                "--scenarios",
                Run.write(folder, "s.csv", "scenario,curve\nbase,\nup,up.csv\n"))
            .prices();
    assertThat(prices.get(0)).isCloseTo(1 / 1.03, within(1e-14));
    assertThat(prices.get(1)).isCloseTo(1 / 1.04, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixings-fred.csv", "fixings-ny-fed.csv", "fixings-ore.txt"})
  void eachFileOfFixingsGivesSofr(String file) throws IOException {
    Run run = sofr(FIELD + "/curves/" + file);
    assertThat(run.prices().get(0)).isCloseTo(0.0312, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,sofr|-0.48|true",
        "date,rate|0.3|true",
        "date,sofr|0.031|false",
        "date,sofr|31%|false",
        "date,rate (%)|31|false",
        "DATE,SOFR|0.3|false"
      })
  void aFixingThatLooksLikeAPercentageIsWarnedOf(String header, String rate, boolean warned)
      throws IOException {
    Run run = overnight(header + "\n2026-06-29," + rate + "\n", "").expect(0);
    assertThat(run.err().contains("is read as a decimal")).isEqualTo(warned);
  }

  @Test
  void aPercentageInALayoutOfDecimalsIsWarnedOf() throws IOException {
    assertThat(overnight("2026-06-29 SOFR 3.12\n", "").expect(0).err())
        .contains("ORE's layout", "is read as a decimal");
  }

  @Test
  void aColumnOfRemarksAmongFixingsIsNamedAndCanBePassedOver() throws IOException {
    String text = "DATE,SOFR,Remarks\n2026-06-29,3.12,checked\n";
    assertThat(overnight(text, "").expect(2).err()).contains("row 2: under Remarks: 'checked'");
    assertThat(overnight(text, "#SOFR").prices().get(0)).isCloseTo(0.0312, within(1e-11));
  }

  private Run overnight(String fixings, String pick) throws IOException {
    return sofr(Run.write(folder, "f.csv", fixings) + pick);
  }

  private Run sofr(String fixings) throws IOException {
    return Run.of(
        "price",
        suite(
            "zero_rate: 0, fixings: '" + fixings + "'",
            "  - {product: floating, index: SOFR, start: 2026-06-29, maturity: 2026-06-30,"
                + " notional: 360}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "accounting-format.xlsx",
        "commas-in-quotes.csv",
        "escaped-slash.json",
        "total-row.csv",
        "wrapped-heading.csv"
      })
  void eachFormGivesItsOneCase(String file) throws IOException {
    Run run = Run.validate(folder, FIELD.resolve("forms/" + file)).expect(0);
    assertThat(Run.results(folder).cases())
        .singleElement()
        .matches(only -> only.id().startsWith(file.endsWith("json") ? "a/b" : "a"));
    assertThat(run.err().contains("is a total")).isEqualTo(file.startsWith("total"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"east-asian-date-format.xlsx", "iso-date-cells.xlsx"})
  void datesInAWorkbookAreDates(String file) throws IOException {
    Run.validate(
            folder,
            FIELD.resolve("forms/" + file),
            "--valuation-date",
            "2026-06-30",
            "--ignore",
            "claimed")
        .expect(0);
    assertThat(Run.results(folder).cases().get(0).inputs()).containsEntry("fixing", "2031-06-30");
  }

  @Test
  void amountsAndDatesHaveManySpellings() throws IOException {
    Run.validate(folder, FIELD.resolve("forms/spellings.csv")).expect(0);
    List<CaseRecord> cases = Run.results(folder).cases();
    assertThat(cases.subList(0, 5))
        .extracting(c -> c.inputs().get("notional"))
        .containsExactly(-1234.5, 1.5e6, 1e4, 1e3, 1e3);
    assertThat(cases.subList(5, 9)).allMatch(c -> "2027-01-15".equals(c.inputs().get("fixing")));
    assertThat(cases.get(10).inputs()).containsEntry("valuation_date", "2026-06-30");
  }

  @Test
  void anotherCodePageIsNamed() throws IOException {
    String id = "\u91d1\u5229";
    Path file =
        Files.write(
            folder.resolve("a.csv"),
            (Run.HEADER + id + Run.GOOD_ROW.substring(1)).getBytes("Shift_JIS"));
    assertThat(Run.of("price", file, "--encoding", "Shift_JIS").expect(0).out()).contains(id);
    assertThat(Run.of("price", file, "--encoding", "runes").expect(2).err()).contains("--encoding");
  }

  @Test
  void stratasFrasPayTheirDiscountedAmountAtTheStart() throws IOException {
    Run.validate(
            folder,
            suite("zero_rate: 3%", "  - include: '" + FIELD + "/exports/strata-trades.csv'"))
        .expect(0);
    List<CaseRecord> cases = Run.results(folder).cases();
    // Bought at 0.4% from 28 August to 30 November, which are 59 and 153 days away.
    assertThat(cases.get(0).estimate())
        .isCloseTo(
            1e6
                * (Math.exp(-0.03 * 59 / 365)
                    - (1 + 0.004 * 94 / 365) * Math.exp(-0.03 * 153 / 365)),
            within(1.0));
    assertThat(cases.get(1).inputs())
        .containsEntry("strike", 0.003)
        .containsEntry("start", "2026-09-01")
        .containsEntry("side", "receive");
  }

  @Test
  void stratasSwapsAndCapsEqualTheSameTradesInOurKeys() throws IOException {
    String table =
        """
        Strata Trade Type,Id,Trade Date,Convention,Buy Sell,Period To Start,Tenor,Fixed Rate,Notional,Cap Floor,Direction,Start Date,End Date,Frequency,Index,Strike,Premium Amount
        Swap,s,30/06/2026,EUR-FIXED-1Y-EURIBOR-6M,Buy,P0M,P5Y,2.5,1000000,,,,,,,,
        CapFloor,c,,,,,,,1000000,Cap,Receive,01/09/2026,01/09/2028,P3M,EUR-EURIBOR-3M,3,%s
        """;
    Run.write(folder, "t.csv", table.formatted(""));
    Path suite =
        suite(
            "zero_rate: 3%, notional: 1000000",
            """
              - include: t.csv
              - {id: a, product: swap, index: EURIBOR-6M, start: 2026-07-02, maturity: 5Y, strike: 2.5%, fixed_frequency: 1Y, fixed_day_count: 30/360}
              - {id: b, product: cap, index: EURIBOR-3M, start: 2026-09-01, maturity: 2Y, strike: 3%}
            """);
    List<Double> prices = Run.of("price", suite).prices();
    assertThat(prices.subList(0, 2)).isEqualTo(prices.subList(2, 4));
    Run.write(folder, "t.csv", table.formatted("500"));
    assertThat(Run.of("price", suite).expect(2).err()).contains("row 3", "Premium Amount");
  }

  @Test
  void claimsAreJoinedByIdAndTheOddOnesListed() throws IOException {
    String swap =
        "  - {id: %s, product: swap, index: %s, start: 2026-07-02, maturity: 5Y, strike: 3%%,"
            + " notional: 1mm}\n";
    Path prices = FIELD.resolve("exports/ore-npv.csv");
    Path more = Run.write(folder, "more.csv", "Trade ID,PV\nZ9,1\n");
    Run run =
        Run.validate(
                folder,
                suite("zero_rate: 3%", swap.formatted("X1", "ESTR") + swap.formatted("X2", "ESTR")),
                "--claims",
                prices,
                "--claims",
                more)
            .expect(1);
    assertThat(run.err()).contains("are not judged (1): Z9", "no price for these cases (1): X2");
    assertThat(Run.results(folder).cases().get(0).inputs()).containsEntry("claimed", 1234.5);
    assertThat(
            Run.validate(
                    folder,
                    suite("zero_rate: 3%", swap.formatted("X1", "SOFR")),
                    "--claims",
                    prices)
                .expect(2)
                .err())
        .contains("is in EUR", "trade is in USD");
    assertThat(
            Run.validate(
                    folder, suite("zero_rate: 3%", swap.formatted("Y", "ESTR")), "--claims", prices)
                .expect(2)
                .err())
        .contains("no id is that of a case");
    assertThat(
            Run.validate(folder, suite("zero_rate: 3%, currency: USD", swap.formatted("Y", "ESTR")))
                .expect(2)
                .err())
        .contains("USD is not that of ESTR");
  }

  @Test
  void aLargeRunFitsOneScreen() throws IOException {
    Path book =
        Run.write(
            folder,
            "a.csv",
            Run.WITH_CLAIM
                + IntStream.range(0, 200)
                    .mapToObj(
                        i ->
                            "n"
                                + i
                                + Run.GOOD_ROW.substring(1).strip()
                                + (i % 2 == 0 ? ",0.00274179\n" : ",0.5\n"))
                    .collect(Collectors.joining()));
    assertThat(Run.validate(folder, book).expect(1).out())
        .contains("100 failed: ", "--all")
        .doesNotContain("PASS\n")
        .matches(out -> out.lines().count() <= 24);
    assertThat(Run.validate(folder, book, "--all").expect(1).out().lines().count())
        .isGreaterThan(400);
  }

  @Test
  void aReaderThatStopsEarlyIsNoError() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Arrears.class.getName(),
                "formulas")
            .start();
    process.getInputStream().close();
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }
}

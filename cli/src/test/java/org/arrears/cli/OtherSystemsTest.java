package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.arrears.book.Book;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.report.Report;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ORE's, FpML's and Strata's files, from the examples. QuantLib wrote the prices and the flows. */
class OtherSystemsTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("examples/systems");

  @TempDir Path folder;

  @BeforeEach
  void copyTheExamples() throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(EXAMPLES.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private void change(String file, String from, String to) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(from);
    Run.write(folder, file, text.replace(from, to));
  }

  private Run ore(Object... flags) {
    return Run.validate(
        folder,
        Stream.concat(Stream.of(folder.resolve("ore/Input/ore.xml")), Stream.of(flags)).toArray());
  }

  private CaseRecord first() throws IOException {
    return Run.results(folder).cases().get(0);
  }

  @Test
  void anOreRunIsJudgedOnThePillarsOfItsPricingConfiguration() throws IOException {
    ore().expect(0);
    assertThat(first().checks())
        .extracting(CheckRecord::formula)
        .containsExactly("exact", "claimed", "flows");
    Run.of("replay", folder.resolve("out")).expect(0);

    change("ore/Input/ore.xml", ">overnight<", ">default<");
    assertThat(ore().expect(1).out()).contains("by their flows");
    assertThat(first().flows().split().get("discounting"))
        .isCloseTo(
            first().check("claimed").orElseThrow().value() - first().estimate(), within(0.01));
  }

  @Test
  void withNoPillarsTheFlowsAreCheckedAndThePriceIsNot() throws IOException {
    Files.delete(folder.resolve("ore/Output/todaysmarketcalibration.csv"));
    assertThat(ore().expect(3).out())
        .contains("NOT JUDGED: the price of IRS-1", "todaysMarketCalibration");
    assertThat(first().check("flows").orElseThrow().verdict()).isEqualTo(Verdict.PASS);
    assertThat(Files.readString(folder.resolve("out/junit.xml"))).contains("errors=\"1\"");
    Run.of("replay", folder.resolve("out")).expect(0);
    Run.of("price", folder.resolve("ore/Input/ore.xml")).expect(2);
  }

  @Test
  void aTradeOutOfScopeStopsNothingAndKeepsTheRunFromPassing() throws IOException {
    change(
        "ore/Input/portfolio.xml",
        "</Portfolio>",
        "<Trade id='B'><TradeType>Bond</TradeType></Trade></Portfolio>");
    assertThat(ore().expect(3).out())
        .contains("the price of B: the trade type 'Bond' is out of scope", "1 right");
    Path scenarios = Run.write(folder, "s.csv", "scenario,tolerance_bp\nbase,\nwide,1\n");
    assertThat(ore("--scenarios", scenarios, "--parts-above", 2).expect(3).out())
        .contains("1 not judged", "2 right");
    assertThat(
            Report.of(Book.read(folder.resolve("ore/Input/ore.xml")), Validator.defaults())
                .passed())
        .isFalse();
  }

  @Test
  void aRunsCalendarAdjustmentsMoveItsDatesAndItsFixings() throws IOException {
    change(
        "ore/Input/ore.xml",
        "</Setup>",
        "<Parameter name='calendarAdjustment'>days.xml</Parameter></Setup>");
    assertThat(ore().expect(0).err()).contains("days.xml, is not there");

    String days =
        "<CalendarAdjustments><Calendar name='EUR'><AdditionalHolidays><Date>%s</Date>"
            + "</AdditionalHolidays><AdditionalBusinessDays><Date>2027-01-01</Date>"
            + "</AdditionalBusinessDays></Calendar></CalendarAdjustments>";
    Run.write(folder, "ore/Input/days.xml", days.formatted("2027-07-02"));
    assertThat(Run.table(Run.of("schedule", folder.resolve("ore/Input/ore.xml")).expect(0).out()))
        .extracting(row -> row.get("fixing") + " " + row.get("payment"))
        .contains("2026-12-31 2027-07-05");
    assertThat(ore().expect(1).out()).contains("2027-07-05");
    Run.of("replay", folder.resolve("out")).expect(0);

    Run.write(folder, "ore/Input/days.xml", days.formatted("2027-07-32"));
    assertThat(ore().expect(2).err()).contains("days.xml: Date (line 1)");
  }

  @Test
  void aMarketOfModelsAloneTakesOresCurves() throws IOException {
    change("ore/Input/portfolio.xml", "</Spreads>", "</Spreads><Caps><Cap>0.5</Cap></Caps>");
    assertThat(ore().expect(3).out()).contains("has no model for EUR");
    String models = "EUR: {model: hull_white, mean_reversion: 0.03, volatility: 1%}\n";
    ore("--market", Run.write(folder, "m.yaml", models)).expect(0);
    assertThat(
            ore("--market", Run.write(folder, "m.yaml", models + "valuation_date: 2026-06-30"))
                .expect(2)
                .err())
        .contains("as of 2026-06-29");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Input/portfolio.xml | <EndDate>2028-07-02 | <EndDate>2028-07-04 | 2028-07-03 to 2028-07-04: is not in their
          Input/portfolio.xml | 10000000            | 10000001            | notional is 10000000, but ours is 10000001
          Input/portfolio.xml | 0.025               | 0.025001            | rate is 0.025, but ours is 0.025001
          Input/portfolio.xml | </Spreads>          | </Spreads><Odd>1</Odd> | Odd (line 23): is not carried
          Input/portfolio.xml | A360                | A365                | accrual is 0.5166666667
          Input/portfolio.xml | <Payer>true         | <Payer>false        | but our terms give 250000
          Output/flows.csv    | -250000.0000        | -250010.0000        | amount is -250010
          Output/flows.csv    | 2026-12-30          | 2026-12-31          | fixing is 2026-12-31
          Output/npv.csv      | 11423.              | 11523.              | their own flows are worth 11423.
          """)
  void oneChangeIsNamed(String file, String from, String to, String message) throws IOException {
    Files.delete(folder.resolve("ore/Output/todaysmarketcalibration.csv"));
    change("ore/" + file, from, to);
    Run run = ore();
    assertThat(run.status()).isNotZero();
    assertThat(run.out().replaceAll("\\s+", " ")).contains(message);
  }

  @Test
  void aFlowInNoCurrencyIsRefusedAndNotTakenForAMissingOne() throws IOException {
    change("ore/Output/flows.csv", "-250000.0000,EUR", "-250000.0000,EUR.");
    assertThat(ore().expect(2).err()).contains("flows.csv, row 2: currency: 'EUR.' is not an ISO");
  }

  @Test
  void theThreeFormatsAndOurOwnKeysGiveOneTrade() throws IOException {
    Path own =
        Run.write(
            folder,
            "own.csv",
            "id,product,index,side,start,maturity,strike,notional,fixed_frequency,fixed_day_count\n"
                + "IRS-1,swap,EURIBOR-6M,pay,2026-07-02,2Y,2.5%,10000000,1Y,30/360\n");
    for (Path file :
        List.of(
            own,
            folder.resolve("swap.xml"),
            folder.resolve("strata.csv"),
            folder.resolve("ore/Input/portfolio.xml"))) {
      assertThat(Run.table(Run.of("schedule", file, "--party", "bank").expect(0).out()))
          .filteredOn(row -> row.get("id").equals("IRS-1"))
          .extracting(
              row -> row.get("end") + " " + row.get("notional") + " " + row.get("fixed_rate"))
          .containsExactlyInAnyOrder(
              "2027-01-04 10000000 ",
              "2027-07-02 10000000 ",
              "2028-01-03 10000000 ",
              "2028-07-03 10000000 ",
              "2027-07-02 -10000000 0.025",
              "2028-07-03 -10000000 0.025");
      Path suite =
          Run.write(
              folder,
              "s.yaml",
              """
              version: 1
              party: BANK
              claims: ore/Output/npv.csv
              flows: ore/Output/flows.csv
              defaults: {valuation_date: 2026-06-29, model: curves, zero_rate: 2%%}
              cases: [{include: '%s'}]
              """
                  .formatted(file));
      Run.validate(folder, suite).expect(1);
      assertThat(first().check("flows").orElseThrow().verdict()).isEqualTo(Verdict.PASS);
      assertThat(first().estimate()).isCloseTo(-94_000, within(4000.0));
    }
  }

  @Test
  void fpmlNeedsAPartyAndRefusesATermByName() throws IOException {
    Path file = folder.resolve("swap.xml");
    assertThat(Run.of("schedule", file).expect(2).err())
        .contains("--party", "bank (BANK), client (CLIENT)");
    assertThat(Run.of("schedule", file, "--party", "client").out())
        .contains(",-10000000,\n", ",10000000,0.025");

    change(
        "swap.xml",
        "</swap>",
        "<earlyTerminationProvision><a>1</a></earlyTerminationProvision></swap>");
    Run listed = Run.of("schedule", file, "--party", "bank").expect(0);
    assertThat(listed.err()).contains("warning", "earlyTerminationProvision");
    assertThat(listed.out().lines()).hasSize(7);
    assertThat(Run.validate(folder, file, "--party", "bank").expect(2).err())
        .contains("earlyTerminationProvision (line");
  }

  @Test
  void xmlHasNoEntitiesAndHasLimits() throws IOException {
    Run.write(folder, "secret.txt", "hidden");
    for (Map.Entry<String, String> bad :
        Map.of(
                "<!DOCTYPE a [<!ENTITY e SYSTEM 'secret.txt'>]><a>&e;</a>",
                "DOCTYPE",
                "<a>".repeat(500),
                "levels of elements",
                "<a><b></a>",
                "line 1: is not well-formed")
            .entrySet()) {
      assertThat(Run.of("schedule", Run.write(folder, "bad.xml", bad.getKey())).expect(2).err())
          .contains("bad.xml", bad.getValue())
          .doesNotContain("hidden");
    }
  }

  @Test
  void aNumberThatStrataWouldDropRefusesItsTrade() throws IOException {
    change("strata.csv", "Start Date\n", "Start Date,Strike\n");
    change("strata.csv", "10000000,\n", "10000000,,3\n");
    change("strata.csv", "2027-07-02", "2027-07-02,");
    assertThat(Run.of("price", folder.resolve("strata.csv")).expect(2).err())
        .contains("row 2 (id IRS-1): Strike: Strata does not read it");
  }

  @Test
  void aScheduleIsItsOwnFlowsUntilAPeriodIsMissing() throws IOException {
    Path trades = Run.ROOT.resolve("examples/book/trades.csv");
    List<String> lines = Run.of("schedule", trades).expect(0).out().lines().toList();
    Path flows = Files.write(folder.resolve("f.csv"), lines);
    Run.validate(folder, trades, "--flows", flows, "--ignore", "claimed", "--ignore", "model")
        .expect(0);
    Run.validate(folder, trades, "--flows", flows, "--ignore", "model").expect(3);

    Files.write(flows, Stream.concat(Stream.of(lines.get(0)), lines.stream().skip(2)).toList());
    assertThat(Run.validate(folder, trades, "--flows", flows, "--ignore", "model").expect(1).out())
        .contains("2026-11-03 to 2027-05-03: is not in their flows");
  }

  @ParameterizedTest
  @CsvSource({
    "dates, accrual, 1.01",
    "forwards, forward, 1.01",
    "discounting, discount_factor, 0.999",
    "convexity, adjustment, 0"
  })
  void anErrorIsPutDownToItsCause(String part, String changed, double factor) throws IOException {
    String trade =
        "id,valuation_date,model,zero_rate,mean_reversion,volatility,product,index,reset,start,maturity,notional%s\n"
            + "A,2026-06-30,hull_white,3%%,0.03,1%%,floating,EURIBOR-6M,arrears,2027-07-02,8Y,1e7%s\n";
    StringBuilder flows =
        new StringBuilder("id,start,end,payment,accrual,notional,rate,amount,discount_factor\n");
    double price = 0;
    for (Map<String, String> row :
        Run.table(Run.of("cashflows", Run.write(folder, "t.csv", trade.formatted("", ""))).out())) {
      ToDoubleFunction<String> theirs =
          key ->
              (key.equals(changed) ? factor : 1)
                  * (key.equals("adjustment")
                      ? Double.parseDouble(row.get("adjusted_rate"))
                          - Double.parseDouble(row.get("forward"))
                      : Double.parseDouble(row.get(key)));
      double rate = theirs.applyAsDouble("forward") + theirs.applyAsDouble("adjustment");
      double amount = 1e7 * theirs.applyAsDouble("accrual") * rate;
      price += amount * theirs.applyAsDouble("discount_factor");
      flows.append(
          String.join(
              ",",
              "A",
              row.get("start"),
              row.get("end"),
              row.get("payment"),
              theirs.applyAsDouble("accrual") + ",1e7," + rate,
              amount + "," + theirs.applyAsDouble("discount_factor") + "\n"));
    }
    Run.validate(
            folder,
            Run.write(folder, "t.csv", trade.formatted(",claimed", "," + price)),
            "--flows",
            Run.write(folder, "f.csv", flows.toString()))
        .expect(1);

    double error = price - first().estimate();
    Map<String, Double> split = first().flows().split();
    assertThat(split.get(part)).isCloseTo(error, within(0.02 * Math.abs(error)));
    assertThat(split.values().stream().mapToDouble(Double::doubleValue).sum())
        .isCloseTo(error, within(1e-6));
    assertThat(first().flows().agrees()).isEqualTo(!part.equals("dates"));
  }
}

package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arrears.internal.results.CaseRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  private static final String SUITE =
      """
      version: 1
      defaults: {model: vasicek, r0: 0.03, mean_reversion: 0.05, long_run_mean: 0.04, volatility: 0.01,
                 product: caplet, fixing: 5, end: 5.5, payment: 5, strike: 0.035}
      cases:
        - {id: a, %s}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          volatilty: 0.01                          | did you mean volatility?
          theta: 0.03                              | drift_intercept
          volatility: -0.01                        | volatility: must not be negative
          volatility: NaN                          | volatility: 'NaN' is not a finite number
          claimed: 1e999                           | claimed: '1e999' is too large
          end: 4                                   | end: must be after the fixing
          model: heston                            | model: 'heston' is not one of vasicek
          model: cir, index: swap, frequency: 2    | index: the cir model takes only the term index
          model: hull_white                        | curve: is missing; give it or zero_rate
          zero_rate: 0.03                          | zero_rate: is not a key of the vasicek model
          drift_intercept: 0.1, long_run_mean: 0.1 | cannot stand beside
          currency: foreign                        | needs a two-currency model
          measure: 'foreign:end'                   | needs a two-currency model
          measure: spot                            | measure: 'spot' is not payment
          index: overnight                         | known only at its end
          index: swap                              | frequency: is missing
          fixing: -0.1                             | fixing_rate: is missing
          fixing_rate: 0.03                        | no unpaid period fixed before today
          fixing: 2027-01-01                       | needs a valuation_date
          valuation_date: 03/04/2027               | --date-order
          valuation_date: 2027-02-30               | not a day of the calendar
          notional: 0                              | notional: must not be 0
          periods: 2.5                             | periods: must be a whole number
          periods: 10001                           | from 1 to 10000
          tolerance_bp: 0                          | tolerance_bp: must be positive
          formulas: hul                            | the nearest name is hull
          must_pass: hagan_standard                | does not apply
          formulas: hagan_standard                 | nothing to judge
          must_fail: claimed                       | which this case does not have
          mean_reversion: -200                     | overflows
          strike: 0.01, strike: 0.02               | appears twice
          """)
  void aFaultIsNamedByFileLineAndCauseBeforeAnySimulation(String keys, String message)
      throws IOException {
    Run run =
        Run.validate(folder, Run.write(folder, "suite.yaml", SUITE.formatted(keys))).expect(2);
    assertThat(run.err()).contains("suite.yaml, line 5", message);
    assertThat(folder.resolve("out/results.json")).doesNotExist();
  }

  @Test
  void impossibleCorrelationsAreRefusedWithTheirRange() throws IOException {
    String keys =
        "foreign_r0: 0, foreign_mean_reversion: 0, foreign_drift_intercept: 0, foreign_volatility:"
            + " 0.01, fx_spot: 1, fx_volatility: 0.1, corr_domestic_foreign: 0.9, corr_domestic_fx:"
            + " 0.9, corr_foreign_fx: -0.9";
    assertThat(
            Run.validate(folder, Run.write(folder, "suite.yaml", SUITE.formatted(keys)))
                .expect(2)
                .err())
        .contains("between 0.620000 and 1.000000");
  }

  @Test
  void everyFaultIsListedAndKeepGoingRunsTheRest() throws IOException {
    Path file =
        Run.write(
            folder,
            "book.csv",
            Run.HEADER
                + Run.GOOD_ROW
                + Run.GOOD_ROW
                + "\nb,vasicek,x,0.05,0.04,-1,caplet,5,4,5,\nc,vasicek,0.03\n");
    String[] faults = {
      "row 3 (id a): id: is a duplicate",
      "row 5 (id b): r0",
      "row 5 (id b): volatility",
      "row 5 (id b): end",
      "row 5 (id b): strike: is missing",
      "row 6: has 3 cells"
    };
    assertThat(Run.validate(folder, file).expect(2).err()).contains(faults);
    Run.validate(folder, file, "--keep-going").expect(2);
    assertThat(Run.results(folder).cases()).extracting(CaseRecord::id).containsExactly("a");
    assertThat(String.join("\n", Run.results(folder).rejected())).contains(faults);
  }

  @Test
  void anExtraColumnIsCarriedThroughButANearMissIsAnError() throws IOException {
    Run run =
        Run.validate(
                folder, Run.write(folder, "a.csv", "desk," + Run.HEADER + "Rates," + Run.GOOD_ROW))
            .expect(0);
    assertThat(run.err().lines()).singleElement().asString().contains("notice", "desk");
    assertThat(Run.results(folder).cases().get(0).extra()).containsEntry("desk", "Rates");
    for (String slip : List.of("claimd", "claim", "tolerance", "notoinal", "b")) {
      assertThat(
              Run.validate(
                      folder,
                      Run.write(folder, "b.csv", slip + "," + Run.HEADER + "1," + Run.GOOD_ROW))
                  .expect(2)
                  .err())
          .contains("'" + slip + "'");
    }
  }

  @Test
  void aBarePercentageGetsAWarning() throws IOException {
    assertThat(
            Run.of(
                    "price",
                    Run.write(folder, "a.csv", Run.HEADER + Run.GOOD_ROW.replace("0.035", "3.5")))
                .expect(0)
                .err())
        .contains("warning", "strike", "350%");
  }

  @Test
  void anAmbiguousNumberNamesTheFlagThatSettlesIt() throws IOException {
    Path file =
        Run.write(
            folder,
            "a.csv",
            "model;zero_rate;volatility;product;payment;notional\nlognormal;0;0;bond;1;1,250\n");
    assertThat(Run.of("price", file).expect(2).err()).contains("1250 or 1.250", "--decimal-mark");
    assertThat(Run.of("price", file, "--decimal-mark", "comma").prices()).containsExactly(1.25);
    assertThat(Run.of("price", file, "--decimal-mark", "point").prices()).containsExactly(1250.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--threads=0",
        "--confidence=99",
        "--paths=1",
        "--tolerance-bp=-1",
        "--sampler=halton",
        "--measure=spot",
        "--baseline=none.json",
        "--seed=x",
        "--sed=1"
      })
  void aBadFlagExitsTwo(String flag) throws IOException {
    assertThat(
            Run.validate(folder, Run.write(folder, "a.csv", Run.HEADER + Run.GOOD_ROW), flag)
                .expect(2)
                .err())
        .startsWith("error: ");
  }

  @Test
  void anErratumThatPassesWhereItMustFailFailsTheRun() throws IOException {
    Path suite =
        Run.write(folder, "suite.yaml", SUITE.formatted("must_fail: malykh_bound_as_printed"));
    assertThat(Run.validate(folder, suite).expect(1).out()).contains("NOT REFUTED");
    Run.validate(folder, suite, "--paths", 64).expect(3);
  }
}

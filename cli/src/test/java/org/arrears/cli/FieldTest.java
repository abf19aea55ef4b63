package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.results.CaseRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that could get a false exit 0 or a wrong verdict, each with others of its kind. */
class FieldTest {
  private static final Path FIELD = Path.of("src/test/resources/field");
  private static final String ROW = Run.GOOD_ROW.strip();

  @TempDir Path folder;

  private Run validate(String name, Object... flags) {
    return Run.validate(
        folder, Stream.concat(Stream.of(FIELD.resolve(name)), Arrays.stream(flags)).toArray());
  }

  private Run withColumn(String heading, String cell, Object... flags) throws IOException {
    Path file =
        Run.write(
            folder, "a.csv", Run.HEADER.strip() + "," + heading + "\n" + ROW + "," + cell + "\n");
    return Run.validate(folder, Stream.concat(Stream.of(file), Arrays.stream(flags)).toArray());
  }

  private void assertEveryReportSays(String text) {
    for (String name : List.of("results.json", "report.html", "junit.xml")) {
      assertThat(folder.resolve("out").resolve(name))
          .content(StandardCharsets.UTF_8)
          .as(name)
          .contains(text);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          unjudged/price-column.csv         | 2 | --map claimed=NPV to judge it, or --ignore NPV
          unjudged/null-claims.yaml         | 2 | line 3: claimed: has no value
          unjudged/two-tables.csv           | 2 | row 2: holds values, but stands above the header
          unjudged/heading-above.xlsx       | 2 | row 1: has the key claimed
          unjudged/ignored-terms.csv        | 1 | 1 wrong
          unjudged/unsaved-formula.xlsx     | 2 | cell M3 has no saved value
          unjudged/hidden-sheet.xlsx        | 1 | the hidden sheet 'Old' is not read
          unjudged/hidden-sheet.xlsx#Old    | 0 | 1 price: 1 right
          unjudged/ditto-marks.csv          | 2 | row 3: a quoted cell runs over the end of the line
          verdicts/right-claim-fails.csv    | 0 | 1 right
          verdicts/cir-negative-caplet.csv  | 0 | 1 right
          verdicts/dated-swap-rates.csv     | 0 | 6 right
          verdicts/dated-strip.csv          | 0 | 1 right
          verdicts/seasoned-overnight.csv   | 0 | 3 right
          verdicts/cap-as-one-caplet.csv    | 1 | this row is one 5-year caplet
          anchor-merges-itself.yaml         | 2 | line 5: *usd stands inside the anchor
          """)
  void eachFileHasItsRightOutcome(String name, int status, String text) {
    Run run = validate(name).expect(status);
    assertThat(run.out() + run.err()).contains(text);
  }

  @Test
  void aClaimOfZeroPassesNowhereAndGetsNoFalseHint() throws IOException {
    validate("verdicts/zero-passes.csv").expect(1);
    assertThat(Run.results(folder).cases())
        .flatExtracting(CaseRecord::checks)
        .extracting(
            check ->
                check.verdict()
                    + " "
                    + check.notes().stream().map(note -> note.split(":", 2)[0]).toList())
        .containsExactly(
            "FAIL []", "INCONCLUSIVE [the simulator cannot vouch for any interval]", "FAIL []");
    Run.of("replay", folder.resolve("out")).expect(0);
  }

  @Test
  void closedFormsAreTheRightOnes() {
    assertThat(Run.of("price", FIELD.resolve("verdicts/cir-negative-caplet.csv")).prices())
        .containsExactly(0.0);
    assertThat(Run.of("price", FIELD.resolve("verdicts/hagan.csv")).prices().get(0))
        .isCloseTo(0.061392, within(1e-5));
  }

  @Test
  void warningsAndCountsReachEveryReport() throws IOException {
    assertThat(validate("verdicts/negative-weight.csv", "--paths", 1 << 15).err())
        .contains("(id negcap): the linear rate model");
    assertEveryReportSays("weight goes negative here");
    assertThat(validate("unjudged/blank-claim.csv").expect(0).out())
        .contains("1 right, 0 wrong, 0 undecided, 0 not judged; 1 of 2 cases has no claim");
    assertEveryReportSays("1 of 2 cases has no claim");
    assertThat(validate("unjudged/blank-claim.csv", "--require-claims").expect(2).err())
        .contains("row 3 (id b): claimed: is missing");
    validate("unjudged/unread-keys.csv").expect(0);
    assertThat(Run.results(folder).notices())
        .extracting(notice -> notice.replaceAll(".*row (\\d): (\\w+):.*", "$1 $2"))
        .containsExactlyInAnyOrder(
            "2 strike",
            "2 accrual",
            "3 fixing",
            "3 end",
            "3 strike",
            "3 accrual",
            "3 frequency",
            "3 fixing_rate",
            "4 fixing_2",
            "4 end_2",
            "4 index_2");
    assertEveryReportSays("index_2: is ignored");
  }

  @Test
  void aMergedCellHoldsForAllItsRows() throws IOException {
    validate("unjudged/merged-cells.xlsx").expect(0);
    assertThat(Run.results(folder).cases())
        .extracting(c -> c.inputs().get("notional"))
        .containsExactly(1e6, 1e6);
  }

  @Test
  void everyVisibleSheetOfTradesIsRead() throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (var out = Files.newOutputStream(file);
        var workbook = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      for (String claim : List.of("0.00274179", "0.003")) {
        var sheet = workbook.newWorksheet("desk " + claim);
        String[][] rows = {
          Run.WITH_CLAIM.strip().split(","), (claim + ROW + "," + claim).split(",")
        };
        for (int i = 0; i < 2 * rows[0].length; i++) {
          sheet.value(i % 2, i / 2, rows[i % 2][i / 2]);
        }
      }
    }
    assertThat(Run.validate(folder, file).expect(1).out()).contains("2 prices");
  }

  @Test
  void scenariosNeitherLoseAClaimThatMustPassNorIncludeATotal() throws IOException {
    assertThat(
            validate(
                    "unjudged/no-base-scenario.csv",
                    "--scenarios",
                    FIELD.resolve("unjudged/scenarios.csv"))
                .expect(2)
                .err())
        .contains("(id a): claimed: must be judged");
    assertThat(
            Run.of(
                    "price",
                    Run.ROOT.resolve("examples/in-arrears.yaml"),
                    "--scenarios",
                    FIELD.resolve("unjudged/total-row-scenarios.csv"))
                .expect(0)
                .out())
        .contains("scenario=volatile")
        .doesNotContain("Total");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PV",
        "MtM",
        "price",
        "value",
        "claimed (USD)",
        "Market Value",
        "NPV_EUR",
        "ourPrice",
        "Fair value"
      })
  void aColumnThatLooksLikeAPriceMustBeMappedOrIgnored(String heading) throws IOException {
    assertThat(withColumn(heading, "999").expect(2).err()).contains("looks like a price");
    withColumn(heading, "999", "--map", "claimed=" + heading).expect(1);
    assertThat(withColumn(heading, "999", "--ignore", heading).expect(0).err()).isEmpty();
    Run.of("price", folder.resolve("a.csv")).expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "Margin, 0.5%",
    "Spread (bp), 50",
    "Leverage, 2",
    "Direction, Sell",
    "Nominal, 1000000",
    "Barrier, 6%",
    "Callable, yes",
    "lookback, 5"
  })
  void aColumnThatChangesTheContractIsAnErrorUnlessItIsRead(String heading, String cell)
      throws IOException {
    assertThat(withColumn(heading, cell).expect(2).err())
        .contains("'" + heading + "' changes the contract");
  }

  @ParameterizedTest
  @CsvSource({
    "Value Date, 2026-06-30",
    "PV01, 12",
    "Price Source, desk 2",
    "Callable, no",
    "fixingDate, 2031-06-30",
    "Direction, north",
    "Initial Margin, 5"
  })
  void aColumnThatOnlySoundsLikeOneIsTheUsersOwn(String heading, String cell) throws IOException {
    assertThat(withColumn(heading, cell).expect(0).err())
        .contains("play no part")
        .doesNotContain("fixing_rate");
  }

  @Test
  void aSuiteMapsAndIgnoresTheColumnsOfWhatItIncludes() throws IOException {
    Run.write(folder, "a.csv", Run.HEADER.replace("strike", "K,NPV,Barrier") + ROW + ",999,6%\n");
    String suite =
        "version: 1\n"
            + "columns: {strike: K, claimed: %s}\n"
            + "ignore: [Barrier]\n"
            + "cases: [{include: a.csv}]";
    Run.validate(folder, Run.write(folder, "a.yaml", suite.formatted("NPV"))).expect(1);
    assertThat(
            Run.validate(
                    folder, Run.write(folder, "a.yaml", suite.formatted("NVP")), "--ignore", "NPV")
                .expect(2)
                .err())
        .contains("no table of cases has that column");
    assertThat(withColumn("claimed", "").expect(2).err()).contains("has no value in any row");
  }

  @Test
  void hintsAboutTheHeaderAreTrue() throws IOException {
    assertThat(
            Run.validate(folder, Run.write(folder, "a.csv", "Trade,Kind,NPV\n1,cap,5\n"))
                .expect(2)
                .err())
        .contains("'Trade', 'Kind', 'NPV'", "--map")
        .doesNotContain("no header");
    assertThat(
            Run.validate(
                    folder,
                    Run.write(
                        folder, "a.csv", Run.HEADER.replace("fixing", "fixingDate") + Run.GOOD_ROW))
                .expect(2)
                .err())
        .contains("--map fixing=fixingDate");
  }

  @Test
  void theLimitsHaveNoGaps() throws IOException {
    String own = IntStream.range(0, 990).mapToObj(i -> "own" + i).collect(Collectors.joining(","));
    assertThat(withColumn(own, ",".repeat(989)).expect(2).err()).contains("limit of 1000");
    assertThat(withColumn("periods", "2000").expect(2).err())
        .contains("past the limit of 1000 years");
    withColumn("h".repeat(60_000), "\"" + "x,".repeat(2000) + "\"").expect(0);
    Run.of("report", folder.resolve("out")).expect(0);
  }

  @Test
  void aRunThatJudgesNothingHasNotPassed() throws IOException {
    Run.validate(
            folder,
            Run.write(
                folder,
                "a.csv",
                "model,valuation_date,zero_rate,mean_reversion,volatility,product,index,start,maturity,lookback,strike\n"
                    + "hull_white,2026-12-15,3%,0,1%,cap,SOFR,1M,1M,2,3%\n"))
        .expect(3);
    assertEveryReportSays("there is only the estimate");
  }
}

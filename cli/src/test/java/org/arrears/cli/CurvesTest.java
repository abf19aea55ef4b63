package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arrears.internal.report.PlainText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an export, a sheet of quotes and a matrix to verdicts. */
class CurvesTest {
  private static final Path EXAMPLE = Run.ROOT.resolve("examples/quotes");

  @TempDir Path folder;

  @Test
  void eachPillarIsPrintedWithItsResidualAndAFuturesAdjustment() throws IOException {
    List<Map<String, String>> pillars =
        Run.table(
            Run.of("curves", EXAMPLE.resolve("market.yaml"), "--csv", "pillars").expect(0).out());
    assertThat(pillars)
        .hasSize(35)
        .allSatisfy(
            row -> assertThat(Double.parseDouble(row.get("residual"))).isCloseTo(0, within(1e-12)));
    assertThat(
            pillars.stream()
                .map(row -> row.get("convexity_adjustment"))
                .filter(text -> !text.isEmpty())
                .map(Double::valueOf))
        .hasSize(5)
        .isSorted()
        .allMatch(adjustment -> adjustment > 0);
    String text =
        Run.of("curves", EXAMPLE.resolve("trades.csv"), "--market", EXAMPLE.resolve("market.yaml"))
            .expect(0)
            .out();
    assertThat(text).contains("quoted ESTR", "fit of EUR", "fit of bermudan", "root mean square");
    assertThat(text.lines()).allMatch(line -> line.length() <= PlainText.WIDTH);
  }

  @Test
  void aFirstSuiteFromQuotesNeedsNoStandInAndItsFitsPassAndReplay() throws IOException {
    Path suite = folder.resolve("suite.yaml");
    Path trades =
        Files.write(
            folder.resolve("trades.csv"),
            Files.readAllLines(EXAMPLE.resolve("trades.csv")).stream()
                .filter(line -> line.matches("(id|swap-to.*|cap),.*"))
                .toList());
    Run.of(
            "init",
            trades,
            "--out",
            suite,
            "--valuation-date",
            "2026-06-30",
            "--quotes",
            EXAMPLE.resolve("quotes.csv"),
            "--volatilities",
            EXAMPLE.resolve("swaptions.csv"))
        .expect(0);
    assertThat(Files.readString(suite)).doesNotContain("stand_in", "curve:");
    Run.validate(folder, suite, "--check-fit").expect(0);
    assertThat(Run.results(folder).counts().claims()).isEqualTo(35 + 12);
    Run.of("replay", folder.resolve("out")).expect(0);
  }

  @Test
  void thereIsNoFitToCheckWithoutQuotes() throws IOException {
    assertThat(
            Run.validate(
                    folder, Run.write(folder, "a.csv", Run.HEADER + Run.GOOD_ROW), "--check-fit")
                .expect(2)
                .err())
        .contains("nothing is fitted");
  }
}

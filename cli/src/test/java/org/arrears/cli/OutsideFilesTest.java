package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckStatus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Other projects' own files, which are not part of this one. Their periods are those that ORE and
 * Strata give.
 */
@Tag("slow")
class OutsideFilesTest {
  private static final Path OUTSIDE = Run.ROOT.resolveSibling("shared/outside");

  @TempDir Path folder;

  @BeforeAll
  static void needsTheFiles() {
    assumeTrue(Files.isDirectory(OUTSIDE), OUTSIDE + " is not there");
  }

  private static List<Map<String, String>> table(String name) throws IOException {
    return Run.table(Files.readString(OUTSIDE.resolve(name)));
  }

  @Test
  void oresFlowsAgreeButWhereTheyAreAtOddsWithTheTrade() throws IOException {
    List<String> differing = new ArrayList<>();
    int linear = 0;
    for (Map<String, String> run : table("ore/runs.csv")) {
      Run.validate(folder, OUTSIDE.resolve("ore/" + run.get("name") + "/Input/ore.xml"));
      Map<String, CaseRecord> cases =
          Run.results(folder).cases().stream()
              .collect(Collectors.toMap(CaseRecord::id, Function.identity()));
      for (Map<String, String> trade : table("ore/" + run.get("name") + "/trades.csv")) {
        CaseRecord subject = cases.get(trade.get("id"));
        if (trade.get("in_scope").equals("yes") && !subject.flows().agrees()) {
          differing.add(subject.id());
        }
        if (trade.get("linear").equals("yes") && !run.get("calibration").isEmpty()) {
          assertThat(subject.standing()).isEqualTo(CheckStatus.PASSED);
          linear++;
        }
      }
    }
    assertThat(linear).isPositive();
    // These FRAs pay on a weekend and fix after it. These premiums are listed as received by their
    // buyer.
    assertThat(differing)
        .containsExactlyInAnyOrder(
            "FRA_GBP_1M_6M",
            "FRA_GBP_4M_6M",
            "FRA_GBP_1Y_6M",
            "SwaptionCashPremium",
            "SwaptionPhysicalPremium");
  }

  @Test
  void strataTradesHaveStratasPeriods() throws IOException {
    for (Map.Entry<String, List<Map<String, String>>> file :
        by("file", table("strata/periods.csv")).entrySet()) {
      Map<String, List<Map<String, String>>> ours =
          by("id", Run.table(Run.of("schedule", OUTSIDE.resolve("strata/" + file.getKey())).out()));
      by("id", file.getValue())
          .forEach(
              (id, rows) ->
                  assertThat(periods(ours.get(id), true)).as(id).isEqualTo(periods(rows, true)));
    }
  }

  @Test
  void fpmlDocumentsHaveStratasPeriods() throws IOException {
    for (Map.Entry<String, List<Map<String, String>>> file :
        by("file", table("fpml/periods.csv")).entrySet()) {
      Run run =
          Run.of(
                  "schedule",
                  OUTSIDE.resolve("fpml/" + file.getKey()),
                  "--party",
                  file.getValue().get(0).get("party"))
              .expect(0);
      assertThat(periods(Run.table(run.out()), false))
          .as(file.getKey())
          .isEqualTo(periods(file.getValue(), false));
    }
  }

  private static Map<String, List<Map<String, String>>> by(
      String key, List<Map<String, String>> rows) {
    return rows.stream().collect(Collectors.groupingBy(row -> row.get(key)));
  }

  /** Strata lists an FpML cap as a swap's leg, with no strike. */
  private static List<String> periods(List<Map<String, String>> rows, boolean strikes) {
    return rows.stream()
        .filter(row -> !row.get("accrual").isEmpty())
        .map(
            row ->
                String.format(
                    Locale.ROOT,
                    "%s %s %s %s %s %.9f %.2f %.9f",
                    row.get("currency"),
                    row.get("start"),
                    row.get("end"),
                    row.get("payment"),
                    row.get("fixing"),
                    Double.valueOf(row.get("accrual")),
                    Double.parseDouble(row.get("notional"))
                        * ("pay".equals(row.get("pay_receive")) ? -1 : 1),
                    row.get("fixed_rate").isEmpty()
                            || (!strikes && row.getOrDefault("type", "").endsWith("let"))
                        ? 0
                        : Double.parseDouble(row.get("fixed_rate"))))
        .sorted()
        .toList();
  }
}

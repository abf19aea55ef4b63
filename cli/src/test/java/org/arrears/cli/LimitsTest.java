package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Input past a limit gets a clear refusal in a heap of 256 MB, and large honest input runs in 512
 * MB.
 */
@Tag("slow")
class LimitsTest {
  @TempDir Path folder;

  private void assertRefused(Path file, String message) throws Exception {
    Path log = folder.resolve("log");
    assertThat(
            Run.start(log, List.of("-Xmx256m"), "validate", file, "--out", folder.resolve("out"))
                .waitFor())
        .as(Files.readString(log))
        .isEqualTo(2);
    assertThat(log)
        .content()
        .contains(file.getFileName().toString(), message)
        .doesNotContain("\tat ");
  }

  @Test
  void theLargestBookRunsInHalfAGigabyteAndItsReportsStayUsable() throws Exception {
    String rows =
        IntStream.range(0, 200_000)
            .mapToObj(
                i ->
                    "T."
                        + i
                        + Run.GOOD_ROW.substring(1).strip()
                        + (i < 199_999 ? ",0.00274179\n" : ",0.5\n"))
            .collect(Collectors.joining());
    Path log = folder.resolve("log");
    Path out = folder.resolve("out");
    assertThat(
            Run.start(
                    log,
                    List.of("-Xmx512m"),
                    "validate",
                    Run.write(folder, "a.csv", Run.WITH_CLAIM + rows),
                    "--out",
                    out)
                .waitFor())
        .as(Files.readString(log))
        .isEqualTo(1);
    assertThat(Files.size(out.resolve("report.html"))).isLessThan(20_000_000);
    assertThat(Files.size(out.resolve("junit.xml"))).isLessThan(25_000_000);
    assertThat(Files.readString(out.resolve("junit.xml")).substring(0, 1000))
        .contains("failures=\"1\"", "classname=\"claimed\" name=\"T.199999\"");
    try (Stream<String> lines = Files.lines(out.resolve("results.csv"))) {
      assertThat(lines.count()).isEqualTo(400_001);
    }
  }

  @Test
  void aHugeFileIsRefused() throws Exception {
    assertRefused(Run.write(folder, "a.csv", "x".repeat(33 << 20)), "limit of 32 MB");
  }

  @Test
  void aDailyRateThatWouldExhaustTheHeapIsRefused() throws Exception {
    assertRefused(
        Run.write(
            folder,
            "a.yaml",
            "cases:\n- {id: a, model: hull_white, valuation_date: 2026-06-30, zero_rate: 4%,"
                + " mean_reversion: 0.03, volatility: 85bp, product: swap, index: SOFR, start:"
                + " 2026-08-03, maturity: 2096-08-03, strike: 4%, payment_frequency: term,"
                + " lookback: 5}\n"),
        "one period of 70 years");
  }

  @Test
  void tooManyRowsAreRefused() throws Exception {
    assertRefused(
        Run.write(folder, "a.csv", Run.HEADER + Run.GOOD_ROW.repeat(200_001)), "limit of 200000");
  }

  @Test
  void tooManyColumnsAreRefused() throws Exception {
    assertRefused(Run.write(folder, "a.csv", Run.HEADER + ",".repeat(30_000_000)), "limit of 1000");
  }

  @Test
  void aHugeGridIsRefused() throws Exception {
    String axes =
        Stream.of("r0", "volatility", "fixing", "end", "payment", "strike")
            .map(key -> key + ": " + IntStream.range(0, 2000).boxed().toList())
            .collect(Collectors.joining(", "));
    assertRefused(
        Run.write(folder, "a.yaml", "version: 1\ncases: [{" + axes + "}]"), "limit of 200000");
  }

  @Test
  void aLongSuiteIsRefused() throws Exception {
    assertRefused(
        Run.write(folder, "a.yaml", "version: 1\ncases: [" + "1,".repeat(3_000_000) + "]"),
        "characters for a suite");
  }

  @Test
  void deepNestingIsRefused() throws Exception {
    assertRefused(Run.write(folder, "a.yaml", "cases: " + "[".repeat(100_000)), "Nesting Depth");
  }

  @Test
  void tooManyAliasesAreRefused() throws Exception {
    assertRefused(
        Run.write(folder, "a.yaml", "defaults: &a {}\ncases: [" + "*a,".repeat(10_001) + "]"),
        "aliases");
  }

  @Test
  void nestedAliasesAreNeverExpanded() throws Exception {
    String laughs =
        IntStream.range(1, 40)
            .mapToObj(i -> "  - &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
            .collect(Collectors.joining());
    assertRefused(
        Run.write(folder, "a.yaml", "version: 1\ncases:\n  - &a0 [x]\n" + laughs),
        "expected keys and values");
  }

  @Test
  void aWorkbookThatExpandsTooFarIsRefused() throws Exception {
    Path file = folder.resolve("a.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i < 200; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertRefused(file, "expands past the limit");
  }

  @Test
  void tenThousandCasesAndABillionPathsEachFitInHalfAGigabyte() throws Exception {
    Path many =
        Run.write(
            folder,
            "many.csv",
            Run.HEADER
                + IntStream.range(0, 10_000)
                    .mapToObj(i -> i + Run.GOOD_ROW.substring(1))
                    .collect(Collectors.joining()));
    assertThat(
            Run.start(
                    folder.resolve("log"),
                    List.of("-Xmx512m"),
                    "validate",
                    many,
                    "--out",
                    folder.resolve("out"))
                .waitFor())
        .isZero();
    Path one = Run.write(folder, "one.csv", Run.HEADER + Run.GOOD_ROW);
    assertThat(
            Run.start(
                    folder.resolve("log"),
                    List.of("-Xmx512m"),
                    "validate",
                    one,
                    "--paths",
                    1_000_000_000,
                    "--out",
                    folder.resolve("out"))
                .waitFor())
        .isZero();
    assertThat(Run.results(folder).cases().get(0).paths()).isGreaterThanOrEqualTo(1_000_000_000);
  }
}

package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;
import org.arrears.release2.SecondReleaseProgram;
import org.arrears.validation.Case;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The suites, results and programs of release 2 open whole, and mean what they meant. */
class SecondReleaseTest {
  private static final Path FROZEN = Path.of("src/test/resources/release-2");
  private static final Path SUITES = FROZEN.resolve("suites");

  @TempDir Path folder;

  private Path stored(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(FROZEN.resolve(name + ".json.gz")))) {
      return Files.write(folder.resolve(name + ".json"), in.readAllBytes());
    }
  }

  @ParameterizedTest
  @CsvSource({"structured, 0", "smile, 0", "book, 1"})
  void itsResultsOpenWhole(String name, int status) throws IOException {
    Path file = stored(name);
    Run.of("report", file, "--out", folder.resolve("again")).expect(status);
    Results results = ResultsJson.read(file);
    assertThat(results.slice().open(Case::requireSimulable).entries())
        .extracting(entry -> entry.origin().rows())
        .isEqualTo(
            results.cases().stream().map(CaseRecord::origin).map(own -> own.rows()).toList());
  }

  @Test
  void itsCausesAndCurveReadingsReachTheReport() throws IOException {
    Results results = ResultsJson.read(stored("book"));
    assertThat(results.cases())
        .flatMap(CaseRecord::checks)
        .filteredOn(check -> check.cause() != null)
        .hasSize(6);
    assertThat(results.topics())
        .filteredOn(notice -> results.curves().containsKey(notice.place()))
        .hasSameSizeAs(results.curves().keySet());
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(strings = {"structured", "smile", "book"})
  void replayConfirmsItsResults(String name) throws IOException {
    assertThat(Run.of("replay", stored(name)).expect(0).out()).startsWith("CONFIRMED");
  }

  @Test
  @Tag("slow")
  void itsSuiteOfWrittenPayoffsAndRisksMeetsItsBaseline() throws IOException {
    Run.validate(folder, SUITES.resolve("structured.yaml"), "--baseline", stored("structured"))
        .expect(0);
  }

  @Test
  @Tag("slow")
  void itsSmilesAndItsDatedBookHaveNoRegression() throws IOException {
    Run.validate(folder, SUITES.resolve("smile.yaml"), "--baseline", stored("smile")).expect(0);
    Run.validate(
            folder,
            SUITES.resolve("book/trades.csv"),
            "--models",
            SUITES.resolve("book/models.yaml"),
            "--baseline",
            stored("book"))
        .expect(1);
    assertThat(Run.results(folder).regressions()).isEmpty();
  }

  @Test
  void aProgramWrittenForItStillWorks() throws IOException {
    SecondReleaseProgram.main(new String[] {folder.toString()});
    assertThat(folder.resolve("results/report.html")).exists();
  }
}

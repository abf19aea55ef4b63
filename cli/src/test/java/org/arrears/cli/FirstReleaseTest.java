package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;
import org.arrears.validation.Case;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The suites and results of release 1 open whole, and mean what they meant. */
class FirstReleaseTest {
  private static final Path FROZEN = Path.of("src/test/resources/format-1");

  @TempDir Path folder;

  private Path stored(String name) throws IOException {
    try (InputStream in =
        new java.util.zip.GZIPInputStream(
            Files.newInputStream(FROZEN.resolve(name + ".json.gz")))) {
      return Files.write(folder.resolve(name + ".json"), in.readAllBytes());
    }
  }

  @ParameterizedTest
  @CsvSource({"in-arrears, 0", "papers, 0", "book, 1", "scenarios, 0"})
  void itsResultsOpenWhole(String name, int status) throws IOException {
    Path file = stored(name);
    Run.of("report", file, "--out", folder.resolve("again")).expect(status);
    Results results = ResultsJson.read(file);
    assertThat(results.slice().open(Case::requireSimulable).entries())
        .extracting(entry -> entry.origin().inputs())
        .isEqualTo(results.cases().stream().map(CaseRecord::inputs).toList());
  }

  @Test
  void replayConfirmsItsResultsAndSaysHow() throws IOException {
    assertConfirmed("in-arrears");
  }

  @Test
  @Tag("slow")
  void replayConfirmsItsScenariosOnPlainPaths() throws IOException {
    assertConfirmed("scenarios");
  }

  private void assertConfirmed(String name) throws IOException {
    assertThat(Run.of("replay", stored(name)).expect(0).out())
        .startsWith("CONFIRMED")
        .contains("the intervals meet and the verdicts agree", "0.1.0");
  }

  @Test
  void replayNamesACaseWhoseValueHasChangedSince() throws IOException {
    Path file = stored("in-arrears");
    Files.writeString(
        file, Files.readString(file).replaceFirst("\"payment\" : 10.0", "\"payment\" : 10.01"));
    assertThat(Run.of("replay", file).expect(1).out())
        .contains("differs: bond: exact moved by", "DIFFERENT: 1 of 13");
  }

  @ParameterizedTest
  @CsvSource({"papers, hagan_standard moved by", "book, exact moved by"})
  void replayNamesTheValuesThatHaveBeenCorrected(String name, String correction)
      throws IOException {
    assertThat(Run.of("replay", stored(name)).expect(1).out())
        .contains("differs: ", correction, "docs/upgrading.md");
  }

  @Test
  void itsSuitesRunWithItsFlagsAndMeetTheirBaselines() throws IOException {
    Path suites = FROZEN.resolve("suites");
    Run.validate(folder, suites.resolve("in-arrears.yaml"), "--baseline", stored("in-arrears"))
        .expect(0);
    Run.validate(folder, suites.resolve("papers.yaml"), "--threads", 1, "--confidence", 0.999)
        .expect(0);
  }

  @Test
  @Tag("slow")
  void itsScenariosMeetTheirBaselineOnPlainPaths() throws IOException {
    Path suites = FROZEN.resolve("suites");
    Run.validate(
            folder,
            suites.resolve("in-arrears.yaml"),
            "--scenarios",
            suites.resolve("scenarios.csv"),
            "--sampler",
            "antithetic",
            "--tolerance-bp",
            1,
            "--seed",
            7,
            "--max-paths",
            1 << 30,
            "--baseline",
            stored("scenarios"))
        .expect(0);
  }
}

package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arrears.internal.results.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run leaves behind can be trusted, and a run harms nothing that it was given. */
class StoredResultsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String ROW = Run.GOOD_ROW.strip();

  @TempDir Path folder;

  private Path book(String columns, String cells) throws IOException {
    return Run.write(
        folder, "a.csv", Run.HEADER.strip() + "," + columns + "\n" + ROW + "," + cells + "\n");
  }

  @Test
  void resultsThatDoNotHoldTogetherAreRefused() throws IOException {
    Run.validate(
            folder,
            Run.write(folder, "a.csv", Run.WITH_CLAIM + ROW + ",0.00274179\nb" + ROW + ",1\n"))
        .expect(1);
    ObjectNode json = (ObjectNode) JSON.readTree(folder.resolve("out/results.json").toFile());
    json.withObject("/cases/1/checks/1").put("verdict", "PASS");
    Path edited = Run.write(folder, "edited.json", json.toString());
    for (String command : List.of("replay", "report")) {
      assertThat(Run.of(command, edited).expect(2).err())
          .contains("edited.json: cannot be trusted", "does not follow");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          claimed,tolerance_bp,must_pass | 0.00274179,1,malykh_option | the tolerance was loosened from 0.1 to 1.0 bp
          claimed,tolerance_bp,must_fail | 0.003,0.1,claimed          | claimed had to pass
          claimed,tolerance_bp,must_fail | 0.003,0.1,claimed          | claimed moved by +2.58
          """)
  void theBaselineReportsATestThatWasMadeEasier(String columns, String cells, String regression)
      throws IOException {
    Run.validate(folder, book("claimed,tolerance_bp", "0.00274179,0.1")).expect(0);
    Path old = Files.copy(folder.resolve("out/results.json"), folder.resolve("old.json"));
    assertThat(Run.validate(folder, book(columns, cells), "--baseline", old).expect(1).out())
        .contains(regression);
  }

  @Test
  void aFailingRunKeepsItsBaselineSoTheRetryFailsToo() throws IOException {
    Run.validate(folder, book("tolerance_bp", "0.1")).expect(0);
    for (int attempt = 0; attempt < 2; attempt++) {
      Run.validate(folder, book("tolerance_bp", "1"), "--baseline", folder.resolve("out"))
          .expect(1);
    }
    Run.of("report", folder.resolve("out/results-not-accepted.json")).expect(1);
    Run.validate(folder, book("tolerance_bp", "0.05"), "--baseline", folder.resolve("out"))
        .expect(0);
    assertThat(Run.results(folder).cases().get(0).toleranceBp()).isEqualTo(0.05);
  }

  @Test
  void aRunNeverOverwritesItsInput() throws IOException {
    Path input =
        Run.write(
            Files.createDirectory(folder.resolve("out")), "results.csv", Run.HEADER + Run.GOOD_ROW);
    assertThat(
            Run.validate(folder, Files.createSymbolicLink(folder.resolve("link.csv"), input))
                .expect(2)
                .err())
        .contains("is an input of this run");
    assertThat(input).hasContent(Run.HEADER + Run.GOOD_ROW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent.csv", "--sed=1", "--threads=0"})
  void aRunThatIsRefusedLeavesNoGreenJunitFile(String argument) throws IOException {
    Path good = book("claimed", "0.00274179");
    Run.validate(folder, good).expect(0);
    String error =
        Run.validate(folder, good, argument).expect(2).err().lines().findFirst().orElseThrow();
    assertThat(folder.resolve("out/junit.xml"))
        .content()
        .contains("<error", "the run exited 2", error.substring("error: ".length()))
        .doesNotContain("PASS");
    assertThat(Run.results(folder).outcome()).isEqualTo(Outcome.PASSED);
  }
}

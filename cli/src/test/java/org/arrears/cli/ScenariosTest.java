package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;
import org.arrears.internal.run.Part;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios, and results in parts. */
class ScenariosTest {
  private static final String BOOK =
      """
      id,model,r0,mean_reversion,long_run_mean,zero_rate,volatility,product,fixing,end,payment,strike,claimed
      v,vasicek,0.03,0.05,0.04,,0.01,caplet,5,5.5,5,0.035,0.5
      h,hull_white,,0.05,,0.03,0.01,rate,5,5.5,5,,
      """;

  @TempDir Path folder;
  private Path book;

  @BeforeEach
  void writeTheBook() throws IOException {
    book = Run.write(folder, "book.csv", BOOK);
  }

  private Run validate(String scenarios, Object... flags) throws IOException {
    return Run.validate(
        folder,
        Stream.concat(
                Stream.of(book, "--scenarios", Run.write(folder, "s.csv", scenarios)),
                Arrays.stream(flags))
            .toArray());
  }

  @Test
  void aScenarioPricesLikeTheEditedFile() throws IOException {
    Run.write(folder, "up.csv", "time,zero_rate\n1,4%\n");
    Path scenarios =
        Run.write(folder, "s.csv", "name;drift_intercept;volatility;curve\nup;0,004;2%;up.csv\n");
    Path edited =
        Run.write(
            folder,
            "edited.csv",
            BOOK.replace("long_run_mean", "drift_intercept")
                .replace("0.04,,0.01", "0.004,,0.02")
                .replace("0.03,0.01", "0.04,0.02"));
    assertThat(Run.of("price", book, "--scenarios", scenarios).prices())
        .isEqualTo(Run.of("price", edited).prices());
    Run.validate(folder, book, "--scenarios", scenarios).expect(0);
    Run.of("replay", folder.resolve("out")).expect(0);
  }

  @Test
  void aClaimIsJudgedOnlyWhereItsCaseIsUnchanged() throws IOException {
    assertThat(validate("volatility\n1%\n2%\n").expect(1).err())
        .contains("judged only in scenarios");
    assertThat(Run.results(folder).cases())
        .extracting(c -> c.id() + " " + c.checks().size())
        .containsExactly(
            "v[scenario=1] 2", "v[scenario=2] 1", "h[scenario=1] 1", "h[scenario=2] 1");
  }

  @Test
  void theConfidenceIsSharedByAllScenarios() throws IOException {
    validate("name,r0\na,1%\n", "--paths", 4096);
    CaseRecord alone = Run.results(folder).cases().get(0);
    validate("name,r0\na,1%\nb,2%\nc,3%\n", "--paths", 4096);
    CaseRecord shared = Run.results(folder).cases().get(0);
    assertThat(Run.results(folder).run().size()).isEqualTo(6);
    assertThat(shared.estimate()).isEqualTo(alone.estimate());
    assertThat(shared.halfWidthBp()).isGreaterThan(alone.halfWidthBp());
  }

  @Test
  void aFlagOverridesAScenario() throws IOException {
    validate("tolerance_bp\n5\n", "--tolerance-bp", 1);
    assertThat(Run.results(folder).cases()).extracting(CaseRecord::toleranceBp).containsOnly(1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,volatilty/a,1%      | did you mean volatility
          name,volatility/a,-1%    | s.csv, row 2: volatility: must not be negative
          name,r0/a,1%/a,2%        | is named twice
          name,fx_spot/a,1         | fx_spot: no case has a model with this key
          name,model/a,cir         | model: is the same in every scenario
          name,comment/a,b         | overrides nothing
          name,curve/a,absent.csv  | absent.csv: no such file
          name,end/a,1             | (id v[scenario=a]): end: must be after the fixing
          """)
  void aBadScenarioStopsTheRun(String table, String message) throws IOException {
    assertThat(validate(table.replace('/', '\n')).expect(2).err()).contains(message);
    assertThat(validate(table.replace('/', '\n'), "--parts-above", 1).expect(2).err())
        .contains(message);
    assertThat(folder.resolve("out/results.json")).doesNotExist();
  }

  @Test
  void partsHoldTheWholeRunAndTheSummaryItsFailures() throws IOException {
    String scenarios = "volatility,end\n1%,\n2%,\n3%,\n3%,1\n4%,\n";
    validate(scenarios, "--keep-going").expect(2);
    Results whole = Run.results(folder);
    assertThat(validate(scenarios, "--keep-going", "--parts-above", 4).expect(2).out())
        .contains("Every result is in");
    Results summary = Run.results(folder);
    assertThat(summary.counts()).isEqualTo(whole.counts());
    assertThat(summary.rejected()).containsExactlyInAnyOrderElementsOf(whole.rejected());
    assertThat(summary.cases()).containsExactly(whole.cases().get(0));
    List<CaseRecord> inParts = new ArrayList<>();
    Path parts = folder.resolve("out").resolve(summary.parts().folder());
    for (int i = 0; i < summary.parts().files(); i++) {
      inParts.addAll(ResultsJson.read(Part.file(parts, i)).cases());
      Run.of("replay", Part.file(parts, i)).expect(0);
    }
    assertThat(inParts).containsExactlyInAnyOrderElementsOf(whole.cases());
    assertThat(Run.validate(folder, book, "--baseline", folder.resolve("out")).expect(2).err())
        .contains("in parts");
    Run.validate(folder, book).expect(1);
    assertThat(parts).doesNotExist();
  }

  @Test
  void aResumedRunWritesOnlyTheMissingParts() throws IOException {
    String scenarios = "volatility\n2%\n3%\n";
    validate(scenarios, "--parts-above", 2).expect(0);
    Results unbroken = Run.results(folder);
    Path parts = folder.resolve("out").resolve(unbroken.parts().folder());
    List<CaseRecord> lost = ResultsJson.read(Part.file(parts, 1)).cases();
    Files.delete(Part.file(parts, 1));
    Files.delete(parts.resolve("part-00001.csv"));
    validate(scenarios, "--parts-above", 2, "--resume").expect(0);
    assertThat(Run.results(folder).counts()).isEqualTo(unbroken.counts());
    assertThat(ResultsJson.read(Part.file(parts, 1)).cases()).isEqualTo(lost);
    assertThat(parts.resolve("part-00001.csv")).doesNotExist();
  }

  @Test
  void tooManyCasesOverScenariosAreRefused() throws IOException {
    book = Run.write(folder, "book.csv", Run.HEADER + Run.GOOD_ROW.substring(1).repeat(10_001));
    assertThat(validate("r0\n" + "1%\n".repeat(10_000)).expect(2).err())
        .contains("past the limit of 100000000");
  }
}

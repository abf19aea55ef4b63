package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Contracts and markets that are easily misread get no verdict on the wrong reading. */
class MisreadTest {
  private static final Path FIELD = Path.of("src/test/resources/field/misread");

  @TempDir Path folder;

  static Stream<Arguments> inputs() throws IOException {
    return Run.table(Files.readString(FIELD.resolve("expected.csv"))).stream()
        .map(row -> Arguments.of(row.get("case"), row.get("right"), row.get("names")));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void eachHasItsRightOutcome(String name, String right, String names) {
    Run run = Run.validate(folder, FIELD.resolve(name).resolve("suite.yaml"));
    String output = run.out() + run.err();
    assertThat(run.status())
        .as(output)
        .isIn(
            Map.of(
                    "pass",
                    List.of(0),
                    "not-pass",
                    List.of(1, 2),
                    "refuse",
                    List.of(2),
                    "warn",
                    List.of(0, 1, 3))
                .get(right));
    if (run.status() == 2 || right.equals("warn")) {
      assertThat(run.err().replace(name, "")).containsIgnoringCase(names);
    }
  }

  @Test
  void anUnknownColumnIsNamedBesideTheOutcomeAndStopsAStrictRun() throws IOException {
    Path book =
        Run.write(
            folder,
            "a.csv",
            """
            id,valuation_date,model,zero_rate,product,index,start,maturity,strike,Desk,Zork
            a,2026-06-30,curves,3%,swap,SOFR,2026-09-15,2028-09-15,3%,Rates,7
            """);
    assertThat(Run.validate(folder, book).expect(0).out().replaceAll("\\s+", " "))
        .contains("1 column not read: 'Zork'");
    for (String report : List.of("results.json", "report.html", "junit.xml")) {
      assertThat(folder.resolve("out").resolve(report))
          .content(StandardCharsets.UTF_8)
          .contains("1 column not read");
    }
    assertThat(Run.validate(folder, book, "--strict").expect(2).err())
        .contains("--ignore Zork")
        .doesNotContain("'Desk'");
    assertThat(Run.validate(folder, book, "--strict", "--ignore", "Zork").expect(0).out())
        .doesNotContain("not read");
  }

  @Test
  void oneBadCellInACurveIsOneError() throws IOException {
    Run.write(folder, "c.csv", "tenor,zero_rate\nSW,3%\n1Y,x\n5Y,3%\n");
    String row = ",2026-06-30,curves,c.csv,swap,SOFR,2026-09-15,2028-09-15,3%\n";
    Path book =
        Run.write(
            folder,
            "a.csv",
            "id,valuation_date,model,curve,product,index,start,maturity,strike\na"
                + row
                + "b"
                + row
                + "c"
                + row);
    assertThat(Run.validate(folder, book).expect(2).err())
        .contains("c.csv, row 3", "1 problem in the input", "(id b): is not run");
  }
}

package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arrears.book.Book;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.CheckStatus;
import org.arrears.simulation.Sampler;
import org.arrears.validation.Case;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values and the examples, through the commands. */
class ReferenceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vasicek",
        "vasicek-edges",
        "quanto",
        "quantlib-vasicek",
        "workload-cap",
        "workload-quanto",
        "cir",
        "lognormal",
        "cms",
        "hull-white",
        "g2",
        "quantlib-other"
      })
  void closedFormsMatchTheReferenceAndEveryRowPasses(String name) throws IOException {
    Path file = Run.ROOT.resolve("reference/" + name + ".csv");
    List<Double> prices = Run.of("price", file).prices();
    Run.validate(folder, file).expect(0);
    List<CaseRecord> cases = Run.results(folder).cases();
    assertThat(cases)
        .hasSize(Files.readAllLines(file).size() - 1)
        .allMatch(c -> c.standing() == CheckStatus.PASSED && c.toleranceBp() == 0.01);
    for (int i = 0; i < cases.size(); i++) {
      assertThat(prices.get(i))
          .as(cases.get(i).id())
          .isCloseTo(cases.get(i).checks().get(1).value(), within(1e-12));
    }
  }

  @Test
  void aValueInARegionThatAGridCouldMissPassesAndAClaimOfZeroFails() {
    List<Case> cases = Book.read(Run.ROOT.resolve("reference/regions.csv")).cases();
    for (CaseResult result : Validator.defaults().validate(cases)) {
      result.check("claimed").assertPassed();
      assertThat(Math.abs(result.estimate().value()) - result.estimate().halfWidth())
          .as(result.subject().id())
          .isGreaterThan(result.subject().tolerance());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vasicek", "quanto", "hull-white", "cms", "lognormal", "g2"})
  void everyRowPassesAtAMillionthOfABasisPointAndFailsWhenMovedByThree(String name) {
    List<Case> cases = new ArrayList<>();
    for (Case row : Book.read(Run.ROOT.resolve("reference/" + name + ".csv")).cases()) {
      Case tight = row.withToleranceBp(1e-6);
      for (int move : new int[] {0, -3, 3}) {
        cases.add(tight.withClaim(row.claim().value() + move * tight.tolerance()));
      }
    }
    List<CaseResult> results = Validator.defaults().withMaxPaths(1 << 18).validate(cases);
    for (int i = 0; i < results.size(); i++) {
      assertThat(results.get(i).sampler()).isEqualTo(Sampler.LATTICE);
      assertThat(results.get(i).check("claimed").verdict())
          .as(cases.get(i).id())
          .isEqualTo(i % 3 == 0 ? Verdict.PASS : Verdict.FAIL);
    }
  }

  @Test
  void quantLibsLostDigitsFail() throws IOException {
    Run.validate(folder, Run.ROOT.resolve("reference/quantlib-wrong.csv")).expect(1);
    assertThat(Run.results(folder).cases())
        .extracting(c -> c.checks().get(1).verdict())
        .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.FAIL, Verdict.FAIL);
  }

  @Test
  @Tag("slow")
  void theExamplesJudgeEveryFormulaAndRefuteEveryErratum() throws IOException {
    Run run =
        Run.validate(
                folder,
                Run.ROOT.resolve("examples/papers.yaml"),
                Run.ROOT.resolve("examples/currencies.yaml"),
                Run.ROOT.resolve("examples/smile.yaml"))
            .expect(0);
    List<CheckRecord> checks =
        Run.results(folder).cases().stream()
            .flatMap(c -> c.checks().stream())
            .filter(check -> check.value() != null)
            .toList();
    assertThat(checks)
        .extracting(CheckRecord::formula)
        .containsAll(Catalogue.all().stream().map(Formula::name).toList());
    assertThat(checks)
        .filteredOn(check -> check.kind().equals("erratum"))
        .allMatch(check -> check.standing() == CheckStatus.REFUTED);
    assertThat(run.out().lines().filter(line -> !line.startsWith("Report:")))
        .allMatch(line -> line.length() <= 100);
  }

  @Test
  void theBookFailsItsPlantedErrorsAndNamesEachCause() throws IOException {
    Run run =
        Run.validate(
                folder,
                Run.ROOT.resolve("examples/book/trades.csv"),
                "--market",
                Run.ROOT.resolve("examples/book/market.yaml"))
            .expect(1);
    Map<String, String> causes =
        Map.of(
            "EUR-IRS-03",
            "forward_period: accrual",
            "EUR-IRS-07",
            "one curve for two",
            "EUR-IRS-10",
            "stub: short_last",
            "EUR-ARR-02",
            "leaves out the convexity",
            "EUR-CAP-04",
            "first caplet left out",
            "USD-OIS-05",
            "fixed_day_count: 30/360");
    assertThat(Run.results(folder).cases())
        .filteredOn(c -> c.standing() != CheckStatus.PASSED)
        .hasSize(causes.size())
        .allSatisfy(
            c ->
                assertThat(c.checks().get(1).notes())
                    .singleElement()
                    .asString()
                    .contains(causes.get(c.id())));
    assertThat(run.out().lines().skip(1).findFirst().orElseThrow()).startsWith("EUR-IRS-03");
  }

  @Test
  void theDocsNameEveryFormula() throws IOException {
    String docs = Files.readString(Run.ROOT.resolve("docs/formulas.md"));
    String listing = Run.of("formulas").expect(0).out();
    for (Formula formula : Catalogue.all()) {
      assertThat(docs).contains("`" + formula.name() + "`");
      assertThat(listing).contains(formula.name());
    }
  }

  @Test
  @Tag("slow")
  void theShortSelftestPasses() {
    assertThat(Run.of("selftest", "--seeds", 60).expect(0).out()).contains("no fault passed");
  }
}

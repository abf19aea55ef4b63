package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arrears.book.Book;
import org.arrears.formula.Formula;
import org.arrears.formula.Kind;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckStatus;
import org.arrears.pricing.ClosedForm;
import org.arrears.report.Report;
import org.arrears.validation.Case;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Check;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Written payoffs and sensitivities, from files. */
class StructuredTest {
  private static final String DATED =
      """
      version: 1
      indices: {OWN-3M: {tenor: 3M, calendar: TARGET, day_count: ACT/360, fixing_lag: 2, currency: EUR}}
      defaults: {model: hull_white, curve: curve.csv, mean_reversion: 0.03, volatility: 0.9%, valuation_date: 2026-06-30,
                 index: EURIBOR-6M, start: 2027-03-15, maturity: 2Y}
      cases:
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeCurves() throws IOException {
    Run.write(folder, "curve.csv", "tenor,zero_rate\n1Y,2%\n2Y,2.5%\n5Y,3%\n");
    Run.write(
        folder, "index.csv", "date,zero_rate\n2027-07-02,2.2%\n2028-07-03,2.8%\n2031-07-02,3.2%\n");
  }

  private List<CaseRecord> validated(int status, String cases) throws IOException {
    Run.validate(folder, Run.write(folder, "a.yaml", DATED + cases)).expect(status);
    Run.of("replay", folder.resolve("out")).expect(0);
    return Run.results(folder).cases();
  }

  private static double exact(CaseRecord subject) {
    return subject.check("exact").orElseThrow().value();
  }

  @ParameterizedTest
  @ValueSource(strings = {"payoffs", "sensitivities"})
  void everyReferenceRowPassesAndFailsWhenMovedByThreeTolerances(String name) {
    assertPassesAndFailsWhenMoved(name);
  }

  static void assertPassesAndFailsWhenMoved(String name) {
    for (CaseResult result :
        Validator.defaults()
            .validate(Book.read(Run.ROOT.resolve("reference/" + name + ".csv")).cases())) {
      Case row = result.subject();
      result.checks().stream()
          .filter(check -> check.verdict() != Verdict.NOT_APPLICABLE)
          .forEach(Check::assertPassed);
      for (int move : new int[] {-3, 3}) {
        assertThat(
                Verdict.of(
                    row.claim().value() + move * row.tolerance() - result.estimate().value(),
                    result.estimate().halfWidth(),
                    row.tolerance()))
            .isEqualTo(Verdict.FAIL);
      }
    }
  }

  @Test
  void writtenLegsEqualTheLegsThatTheySpellOut() throws IOException {
    List<CaseRecord> cases =
        validated(
            0,
            """
            - {id: cap, product: cap, strike: 3%, spread: 0.1%}
            - {id: written, product: custom, payoff: "max(rate - strike, 0)", strike: 3%, spread: 0.1%}
            - {id: averaged, product: custom, payoff: "average(max(rate - 3%, 0))", observations: 1, spread: 0.1%}
            - {id: floater, product: floating, index: EURIBOR-3M, payment_frequency: 6M}
            - {id: second, product: custom, payoff: rate_2, index_2: OWN-3M}
            - {id: cms, product: exchange, index: EUR-CMS-2Y, index_2: EUR-CMS-10Y, strike: 0.1%}
            - {id: range, product: custom, payoff: "average(rate < 3%)", observations: [daily, 1W, 6]}
            - {id: overnight, product: custom, payoff: "average(rate < 3%)", observations: daily, index: ESTR, maturity: 3M}
            """);
    assertThat(exact(cases.get(1))).isEqualTo(exact(cases.get(0))).isEqualTo(exact(cases.get(2)));
    assertThat(exact(cases.get(4))).isCloseTo(exact(cases.get(3)), within(1e-15));
    assertThat(exact(cases.get(7)))
        .isCloseTo(exact(cases.get(6)), within(0.005))
        .isNotEqualTo(exact(cases.get(6)));
    assertThat(cases).allMatch(subject -> subject.standing() == CheckStatus.PASSED);
  }

  @Test
  void aSeasonedRatchetRemembersItsPaidPeriods() throws IOException {
    Run.write(folder, "fixings.csv", "date,rate\n2025-03-13,5%\n2025-09-11,2%\n2026-03-12,1%\n");
    String ratchet =
        "- {id: a, product: custom, payoff: 'max(rate, previous)', start: 2025-03-17, maturity:"
            + " 2026-09-15, stub: short_first, fixings: fixings.csv}\n";
    List<CaseRecord> cases =
        validated(
            0,
            ratchet
                + "- {id: b, product: fixed, strike: 5%, index: EURIBOR-6M, start: 2025-03-17,"
                + " maturity: 2026-09-15}\n");
    assertThat(exact(cases.get(0))).isCloseTo(exact(cases.get(1)), within(1e-16));
    Run.write(folder, "fixings.csv", "date,rate\n2026-03-12,1%\n");
    assertThat(Run.validate(folder, Run.write(folder, "a.yaml", DATED + ratchet)).expect(2).err())
        .contains("fixed on 2025-03-13");
  }

  @Test
  void thePillarsOfBothCurvesAddUpToTheParallelShift() throws IOException {
    List<CaseRecord> cases =
        validated(
            0,
            "- {id: a, product: swap, strike: 3%, index_curve: index.csv, sensitivity: [rates,"
                + " 'rates:1Y', 'rates:2Y', 'rates:5Y']}\n");
    assertThat(exact(cases.get(0)))
        .isCloseTo(1.9e-4, within(2e-5))
        .isCloseTo(cases.stream().skip(1).mapToDouble(StructuredTest::exact).sum(), within(1e-10));
    assertThat(
            Run.validate(
                    folder,
                    Run.write(
                        folder,
                        "a.yaml",
                        DATED + "- {product: swap, strike: 3%, sensitivity: 'rates:3Y'}\n"))
                .expect(2)
                .err())
        .contains("no curve of the case has a pillar at 3.0", "2.003 and 5.003");
  }

  @Test
  void eachRiskBesideAPriceGetsItsOwnVerdict() throws IOException {
    String header =
        "id,model,zero_rate,mean_reversion,volatility,product,fixing,end,payment,strike,tolerance_bp";
    String row = "a,hull_white,0.03,0.03,%s,caplet,5,5.5,5.5,0.03,0.5";
    List<Double> prices =
        Run.of(
                "price",
                Run.write(
                    folder,
                    "a.csv",
                    header
                        + "\n"
                        + row.formatted("0.0101")
                        + "\n"
                        + row.formatted("0.0099").replace("a,", "b,")
                        + "\n"
                        + row.formatted("0.01").replace("a,", "c,")))
            .prices();
    Path book =
        Run.write(
            folder,
            "a.csv",
            header
                + ",claimed,claimed_vega,claimed_dv01\n"
                + row.formatted("0.01")
                + ","
                + prices.get(2)
                + ","
                + (prices.get(0) - prices.get(1)) / 2
                + ",0\n");
    Run.validate(folder, book).expect(1);
    assertThat(Run.results(folder).cases())
        .extracting(CaseRecord::id, CaseRecord::standing, CaseRecord::toleranceBp)
        .containsExactly(
            tuple("a", CheckStatus.PASSED, 0.5),
            tuple("a[dv01]", CheckStatus.FAILED, 0.005),
            tuple("a[vega]", CheckStatus.PASSED, 0.005));
    Run.of("replay", folder.resolve("out")).expect(0);
    Run.validate(
            folder,
            book,
            "--scenarios",
            Run.write(folder, "s.csv", "name,volatility\nbase,\nup,2%\n"))
        .expect(1);
    assertThat(Run.results(folder).cases())
        .extracting(subject -> subject.check("claimed").isPresent())
        .containsExactly(true, false, true, false, true, false);
  }

  @Test
  void aCallersOwnFormulaIsJudgedAndItsResultsReplay() throws IOException {
    Book book = Book.read(Run.write(folder, "a.csv", Run.HEADER + Run.GOOD_ROW));
    Report report =
        Report.of(
            book.withFormula(
                Formula.of(
                    "mine",
                    Kind.EXACT,
                    (model, contract) -> ClosedForm.value(model, contract) + 1e-5)),
            Validator.defaults());
    assertThat(report.passed()).isFalse();
    assertThat(report.results().get(0).check("mine").differenceBp()).isCloseTo(0.1, within(1e-4));
    report.writeTo(folder.resolve("out"));
    assertThat(Run.of("replay", folder.resolve("out")).expect(0).out())
        .contains("own formulas cannot be run again");
    assertThatThrownBy(
            () ->
                Report.of(
                    book.withFormula(
                        Formula.of("mine", Kind.EXACT, (model, contract) -> Double.NaN)),
                    Validator.defaults()))
        .hasMessageContaining("mine gives NaN");
  }

  @Test
  void anExchangeOptionTakesItsOwnStrikeAndNotASuitesDefault() throws IOException {
    List<Double> prices =
        Run.of(
                "price",
                Run.write(
                    folder,
                    "a.yaml",
                    """
                    version: 1
                    defaults: {model: hull_white, zero_rate: 3%, mean_reversion: 0.1, volatility: 1%, product: exchange, fixing: 2, end: 3, end_2: 7, payment: 3, strike: 3%}
                    cases: [{id: a}, {id: b, strike: 0}, {id: c, strike: 0.3%}]
                    """))
            .prices();
    assertThat(prices.get(0)).isEqualTo(prices.get(1)).isGreaterThan(prices.get(2));
  }
}

package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.book.Book;
import org.arrears.book.Market;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.Leg;
import org.arrears.internal.results.CheckStatus;
import org.arrears.internal.results.ResultsJson;
import org.arrears.report.Report;
import org.arrears.validation.Case;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dated trades against QuantLib's dates and prices, and against independent quadrature. */
class TradeReferenceTest {
  private static final Path TRADES = Run.ROOT.resolve("reference/trades");

  @TempDir Path folder;

  private static List<Map<String, String>> rows(String name) throws IOException {
    return Run.table(Files.readString(TRADES.resolve(name)));
  }

  @ParameterizedTest
  @CsvSource({"book.csv, 84", "quantlib-book.csv, 42"})
  void everyTradePassesAndFailsWhenItsClaimIsMovedByThreeTolerances(String name, int count) {
    List<CaseResult> results =
        Validator.defaults().validate(Book.read(TRADES.resolve(name)).cases());
    assertThat(results)
        .hasSize(count)
        .allSatisfy(
            result -> {
              Case subject = result.subject();
              assertThat(subject.toleranceBp()).isEqualTo(0.01);
              result.check("claimed").assertPassed();
              assertThat(result.check("exact").verdict())
                  .isEqualTo(
                      subject.id().startsWith("floored-lookback")
                          ? Verdict.NOT_APPLICABLE
                          : Verdict.PASS);
              for (int sign : new int[] {-1, 1}) {
                double moved = subject.claim().value() + sign * 3 * subject.tolerance();
                assertThat(
                        Verdict.of(
                            moved - result.estimate().value(),
                            result.estimate().halfWidth(),
                            subject.tolerance()))
                    .isEqualTo(Verdict.FAIL);
              }
            });
  }

  @Test
  void closedFormsMatchTheQuadratureAndThePeriodsAddUpToThem() throws IOException {
    Map<String, Double> sums =
        Run.table(Run.of("cashflows", TRADES.resolve("book.csv")).expect(0).out()).stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get("id"),
                    Collectors.summingDouble(row -> Double.parseDouble(row.get("value")))));
    Map<String, Double> prices =
        Run.table(Run.of("price", TRADES.resolve("book.csv")).expect(0).out()).stream()
            .collect(
                Collectors.toMap(row -> row.get("id"), row -> Double.valueOf(row.get("value"))));
    assertThat(prices).hasSize(81);
    for (Case subject : Book.read(TRADES.resolve("book.csv")).cases()) {
      double notional = 1e4 * subject.contract().basisPoint();
      boolean exact = prices.containsKey(subject.id());
      assertThat(sums.get(subject.id()))
          .as(subject.id())
          .isCloseTo(subject.claim().value(), within((exact ? 1e-9 : 1e-6) * notional));
      if (exact) {
        assertThat(prices.get(subject.id()))
            .as(subject.id())
            .isCloseTo(subject.claim().value(), within(1e-9 * notional));
      }
    }
  }

  @Test
  void periodsAreQuantLibs() throws IOException {
    List<Map<String, String>> expected = rows("periods.csv");
    Object[] command =
        Stream.concat(
                Stream.of("cashflows", TRADES.resolve("book.csv")),
                expected.stream().map(row -> "--id=" + row.get("id")).distinct())
            .toArray();
    List<Map<String, String>> found =
        Run.table(Run.of(command).expect(0).out()).stream()
            .filter(
                row ->
                    !Set.of("fixed", "swaption").contains(row.get("type"))
                        && Set.of("", "1").contains(row.get("leg")))
            .toList();
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      Map<String, String> dates = new HashMap<>(expected.get(i));
      double accrual = Double.parseDouble(dates.remove("accrual"));
      assertThat(found.get(i)).containsAllEntriesOf(dates);
      assertThat(Double.parseDouble(found.get(i).get("accrual"))).isCloseTo(accrual, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TARGET", "USGS", "GBLO"})
  void holidaysAreQuantLibs(String market) throws IOException {
    TreeSet<LocalDate> holidays =
        rows("holidays.csv").stream()
            .filter(row -> row.get("calendar").equals(market))
            .map(row -> LocalDate.parse(row.get("date")))
            .collect(Collectors.toCollection(TreeSet::new));
    Leg leg = Leg.fixed(0).withCalendar(BusinessCalendar.of(market));
    assertThat(
            holidays
                .first()
                .datesUntil(holidays.last().plusDays(1))
                .filter(
                    day ->
                        day.getDayOfWeek().getValue() < 6
                            && !leg.terms().adjusted(day).equals(day)))
        .containsExactlyElementsOf(holidays);
  }

  @Test
  void theExampleBookHasTheSameBitsOnOneThreadOnTwoAndFromJava() throws IOException {
    Path trades = Run.ROOT.resolve("examples/book/trades.csv");
    Path market = Run.ROOT.resolve("examples/book/market.yaml");
    Run.validate(folder, trades, "--market", market, "--threads", 1).expect(1);
    Report report =
        Report.of(
            Book.reader().withMarket(Market.read(market)).read(trades),
            Validator.defaults().withThreads(2));
    report.writeTo(folder.resolve("java"));
    assertThat(ResultsJson.read(folder.resolve("java/results.json")).cases())
        .isEqualTo(Run.results(folder).cases());
    assertThat(folder.resolve("java/results.csv"))
        .hasSameBinaryContentAs(folder.resolve("out/results.csv"));
    assertThatThrownBy(report::assertPassed).hasMessageContaining("one curve for two");
    assertThat(Run.of("replay", folder.resolve("java")).expect(0).out())
        .contains("repeat to the bit");
    assertThat(Run.results(folder).cases())
        .allMatch(c -> !c.cashFlows().isEmpty() || c.standing() == CheckStatus.PASSED);
  }

  @Test
  void aRunWithNoLegNeverLoadsTheCalendarLibrary() throws Exception {
    Path log = folder.resolve("log");
    Path suites = Path.of("src/test/resources/format-1/suites");
    assertThat(
            Run.start(
                    log,
                    List.of("-verbose:class"),
                    "validate",
                    suites.resolve("book/trades.csv"),
                    "--models",
                    suites.resolve("book/models.yaml"),
                    "--paths",
                    64,
                    "--out",
                    folder.resolve("out"))
                .waitFor())
        .isEqualTo(1);
    assertThat(log)
        .content()
        .contains("org.arrears.contract.Strip")
        .doesNotContain("com.opengamma");
  }
}

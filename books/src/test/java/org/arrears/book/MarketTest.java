package org.arrears.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.arrears.contract.Leg;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Swap;
import org.arrears.contract.Tenor;
import org.arrears.contract.Trade;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Slice;
import org.arrears.model.Curve;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.model.TwoCurrency;
import org.arrears.pricing.ClosedForm;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.ExerciseDate;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.validation.Case;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trades that take their models, curves and fixings from one market. */
class MarketTest {
  private static final Path REFERENCE = Path.of("../reference/book");
  private static final LocalDate TODAY = LocalDate.of(2026, 6, 30);
  private static final String MARKET =
      """
      valuation_date: 2026-06-30
      EUR: {zero_rate: 2%, model: hull_white, mean_reversion: 0.03, volatility: 0.8%}
      USD: {curve: usd.csv, model: hull_white, mean_reversion: 0.05, volatility: 1%}
      EURIBOR-6M: {curve: six.csv}
      """;
  private static final String PAIR =
      """
      EUR/USD: {spot: 1.25, volatility: 8%}
      correlations: [[USD, EUR, 0.5], [EUR, EUR/USD, 0.2], [EUR/USD, USD, -0.3]]
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeCurves() throws IOException {
    write("usd.csv", "tenor,zero_rate\n1Y,4%\n10Y,4.2%\n");
    write("six.csv", "tenor,zero_rate\n1Y,2.3%\n10Y,2.6%\n");
    write("three.csv", "tenor,zero_rate\n1Y,2.1%\n10Y,2.2%\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Book book(String market, String... rows) throws IOException {
    write("market.yaml", market);
    StringBuilder suite = new StringBuilder("version: 1\nmarket: market.yaml\ncases:\n");
    for (String row : rows) {
      suite.append("- {start: 2027-03-17, maturity: 2030-03-17, ").append(row).append("}\n");
    }
    return Book.read(write("suite.yaml", suite.toString()));
  }

  private Case only(String market, String row) throws IOException {
    return book(market, row).cases().get(0);
  }

  private static double value(Case subject) {
    return ClosedForm.value(subject.model(), subject.contract());
  }

  @ParameterizedTest
  @CsvSource({
    "one-market.csv, market.yaml, false",
    "terms.csv, market.yaml, true",
    "currencies.csv, market.yaml, true",
    "callables.csv, market.yaml, true",
    "quoted.csv, quoted-market.yaml, true"
  })
  void theReferenceBookPassesAndEachClaimFailsWhenMovedByThreeTolerances(
      String file, String on, boolean allExact) {
    Market market = Market.read(REFERENCE.resolve(on));
    Book book = Book.reader().withMarket(market).read(REFERENCE.resolve(file));
    for (CaseResult result : Validator.defaults().validate(book.cases())) {
      if (allExact) {
        result.check("exact").assertPassed();
      }
      result.check("claimed").assertPassed();
      double error = result.check("claimed").value() - result.estimate().value();
      double tolerance = result.subject().tolerance();
      for (int move : new int[] {-3, 3}) {
        assertThat(Verdict.of(error + move * tolerance, result.estimate().halfWidth(), tolerance))
            .isEqualTo(Verdict.FAIL);
      }
    }
  }

  @Test
  void aTradeFromJavaIsTheSameCaseAsItsRow() throws IOException {
    Case row = only(MARKET, "product: swap, index: EURIBOR-6M, strike: 2.5%, reset: arrears");
    Leg leg =
        Swap.payFixed(0.025, "EURIBOR-6M")
            .from(LocalDate.of(2027, 3, 17))
            .to(LocalDate.of(2030, 3, 17));
    Market market = Market.read(folder.resolve("market.yaml"));
    Case built = market.caseOf("a", leg.inArrears());
    assertThat(built.model()).isEqualTo(row.model());
    assertThat(value(built)).isEqualTo(value(row));
    assertThatThrownBy(() -> market.caseOf("b", Leg.floating("SONIA")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("GBP: {curve: FILE}");
  }

  @Test
  void aKeyOnTheRowWinsAndAnotherKindOfModelTakesOnlyTheCurve() throws IOException {
    String cap = "product: cap, index: EURIBOR-6M, strike: 2.5%, ";
    assertThat(only(MARKET, cap + "volatility: 0.5%").model())
        .isEqualTo(new HullWhite(Curve.flat(0.02), 0.03, 0.005));
    assertThatThrownBy(() -> only(MARKET, cap + "model: lognormal"))
        .hasMessageContaining("volatility: is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "product: swap, index: SOFR, strike: 4%, payment_lag: 2 | true",
        "product: floating, index: SOFR, averaging: arithmetic, volatility: 2% | true",
        "product: fra, index: EURIBOR-6M, strike: 2% | true",
        "product: floating, index: SOFR, floor_rate: 0 | false",
        "product: floating, index: EURIBOR-6M, reset: arrears | false",
        "product: floating, index: EUR-CMS-10Y | false",
        "product: floating, index: ESTR, currency: USD | false",
        "product: swap, index: SOFR, strike: 4%, model: hull_white | false"
      })
  void onlyAPlainTradeIsValuedFromTheCurvesAlone(String row, boolean plain) throws IOException {
    Batch batch = book(MARKET + PAIR + "plain_trades: curves\n", row).batch();
    assertThat("curves".equals(batch.entries().get(0).origin().inputs().get("model")))
        .isEqualTo(plain);
  }

  @Test
  void aScenarioCannotMakeAnOptionOfATradeThatHasNoModel() throws IOException {
    book(MARKET + "plain_trades: curves\n", "product: floating, index: SOFR");
    Book.Reader reader = Book.reader().withScenarios(write("s.csv", "name,floor_rate\na,3%\n"));
    assertThatThrownBy(() -> reader.read(folder.resolve("suite.yaml")))
        .hasMessageContaining("give this trade a model");
  }

  @Test
  void aQuantoTakesItsPairEitherWayRound() throws IOException {
    TwoCurrency inEuros =
        (TwoCurrency) only(MARKET + PAIR, "product: floating, index: SOFR, currency: EUR").model();
    TwoCurrency inDollars =
        (TwoCurrency) only(MARKET + PAIR, "product: floating, index: ESTR, currency: USD").model();
    // Spot is for delivery in two days, at rates of 4% and 2%.
    double today = 1.25 * Math.exp(-0.02 * 2 / 365);
    assertThat(inEuros.fxSpot()).isCloseTo(today, within(1e-12));
    assertThat(inDollars.fxSpot()).isCloseTo(1 / today, within(1e-12));
    assertThat(inEuros)
        .isEqualTo(
            new TwoCurrency(
                inDollars.foreign(), inDollars.domestic(), inEuros.fxSpot(), 0.08, 0.5, -0.3, 0.2));
    assertThat(inDollars)
        .isEqualTo(
            new TwoCurrency(
                inEuros.foreign(), inEuros.domestic(), inDollars.fxSpot(), 0.08, 0.5, -0.2, 0.3));
  }

  @Test
  void aSecondIndexHasItsOwnCurveAndFixings() throws IOException {
    write("a.csv", "date,rate\n2026-03-13,2%\n");
    write("b.csv", "index,date,rate\nEURIBOR-6M,2026-03-13,3%\n");
    String text = MARKET + "EURIBOR-3M: {curve: three.csv, fixings: a.csv}\nfixings: [b.csv]\n";
    Market market = Market.read(write("market.yaml", text));
    Leg plain = Leg.floating("EURIBOR-3M").withFrequency(Tenor.parse("6M").orElseThrow());
    Leg second =
        Leg.custom(WrittenPayoff.of("rate_2"), "EURIBOR-6M")
            .withSecondIndex(MarketIndex.named("EURIBOR-3M"), Map.of());
    List<Double> values =
        List.of(plain, second).stream()
            .map(
                leg ->
                    value(
                        market.caseOf(
                            "a",
                            leg.from(LocalDate.of(2026, 3, 17)).to(LocalDate.of(2029, 3, 17)))))
            .toList();
    assertThat(values.get(1)).isEqualTo(values.get(0));
  }

  @Test
  void whatIsStoredBuildsTheSameCasesWithNoFile() throws IOException {
    Batch batch =
        book(
                MARKET + PAIR + "plain_trades: curves\nEURIBOR-3M: {curve: three.csv}\n",
                "product: swap, index: SOFR, strike: 4%, claimed_vega: 0",
                "product: cap, index: ESTR, strike: 2%, currency: USD",
                "product: exchange, index: EURIBOR-6M, index_2: EURIBOR-3M")
            .batch();
    Batch again = Slice.of(batch.entries(), batch.market()).open(Case::requireSimulable);
    assertThat(again.entries()).hasSize(4);
    for (int i = 0; i < again.entries().size(); i++) {
      Case first = batch.entries().get(i).subject();
      assertThat(again.entries().get(i).subject().model()).isEqualTo(first.model());
      assertThat(again.entries().get(i).subject().contract()).isEqualTo(first.contract());
      assertThat(((Trade) first.contract()).valuationDate()).isEqualTo(TODAY);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "product: floating, index: EURIBOR-3M | '' | EURIBOR-3M: {curve: FILE}",
        "product: floating, index: SONIA | '' | GBP: {curve: FILE}",
        "product: floating, index: SONIA | GBP: {zero_rate: 4%} | has no model for GBP",
        "product: floating, index: ESTR, currency: USD | '' | USD/EUR: {spot",
        "product: floating, index: ESTR, currency: USD | EUR/USD: {spot: 1.1, volatility: 8%} |"
            + " [EUR, USD, NUMBER]",
        "product: fixed, strike: 2% | '' | currency: is missing",
        "product: floating, index: SOFR | SONAI: {curve: usd.csv} | SONAI: is not a currency",
        "product: floating, index: SOFR | eur: {zero_rate: 1%} | is in the market twice",
        "product: floating, index: SOFR | GBP: {zero_rate: [1%, 2%]} | one value for each key",
        "product: floating, index: SOFR | correlations: [[EUR, USD, 2]] | between -1 and 1",
        "product: floating, index: SOFR | correlations: [EUR, USD, 0.2] | expected two currencies",
        "product: floating, index: SOFR | plain_trades: curve alone | plain_trades"
      })
  void whatIsMissingOrMiswrittenIsAnErrorThatSaysWhatToWrite(
      String row, String more, String message) {
    assertThatThrownBy(() -> book(MARKET + more, row))
        .isInstanceOf(BookException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSwapInTwoCurrenciesFromJavaIsTheSameCaseAsItsRows() throws IOException {
    write("steps.csv", "id,leg,date,spread\nx,1,2028-03-17,0.5%\ny,1,2027-03-17,9%\n");
    Case rows =
        book(
                MARKET + PAIR,
                "id: x, leg: 1, product: floating, index: ESTR, steps: steps.csv",
                "id: x, leg: 2, product: floating, index: SOFR, side: pay, fx_reset: yes")
            .cases()
            .get(0);
    LocalDate start = LocalDate.of(2027, 3, 17);
    Case built =
        Market.read(folder.resolve("market.yaml"))
            .caseOf(
                "x",
                Leg.floating("ESTR")
                    .from(start)
                    .to(start.plusYears(3))
                    .withSteps(RateTerms.SPREAD, Map.of(start.plusYears(1), 0.005)),
                Leg.floating("SOFR")
                    .from(start)
                    .to(start.plusYears(3))
                    .reversed()
                    .with(CurrencyTerms.FX_RESET, true));
    assertThat(value(built)).isEqualTo(value(rows));
  }

  private double risk(String row, String sensitivity) throws IOException {
    CaseResult result =
        Validator.defaults()
            .validate(List.of(only(MARKET + PAIR, row + ", sensitivity: '" + sensitivity + "'")))
            .get(0);
    result.check("exact").assertPassed();
    return result.estimate().value();
  }

  @Test
  void theRisksToEachCurveAddUpToTheRiskToAll() throws IOException {
    String row = "product: cap, index: EURIBOR-6M, strike: 2%, currency: USD, notional: 1mm";
    assertThat(risk(row, "rates:EUR") + risk(row, "rates:USD") + risk(row, "rates:EURIBOR-6M"))
        .isCloseTo(risk(row, "rates"), within(0.01));
    assertThat(risk(row, "rates:EURIBOR-6M")).isGreaterThan(100);
  }

  @Test
  void anFxCallGainsWithItsPairsSpotAndVolatility() throws IOException {
    String row = "product: custom, payoff: 'max(fx - 1.3, 0)', pair: EUR/USD, index: SOFR";
    assertThat(risk(row, "spot:EUR/USD")).isPositive();
    assertThat(risk(row, "volatility:EUR/USD")).isPositive();
  }

  @Test
  void oneTableOfExerciseDatesServesABookAndIsStoredWithIt() throws IOException {
    write(
        "calls.csv",
        "Trade ID,Call Date,Call Price\na,2028-03-17,102\na,2029-03-17,101%\nb,2029-03-17,\n");
    String bond =
        "product: fixed, index: ESTR, strike: 3%, principal: final, cancellable: them,"
            + " exercise_dates: calls.csv, id: ";
    Batch batch = book(MARKET + "plain_trades: curves\n", bond + "a", bond + "b").batch();
    Trade first =
        (Trade)
            Slice.of(batch.entries(), batch.market())
                .open(Case::requireSimulable)
                .entries()
                .get(0)
                .subject()
                .contract();
    assertThat(first.legs().get(0).terms().get(OptionTerms.EXERCISE_DATES))
        .containsExactly(
            new ExerciseDate(LocalDate.of(2028, 3, 17), 0, 1.02),
            new ExerciseDate(LocalDate.of(2029, 3, 17), 0, 1.01));
    assertThatThrownBy(() -> book(MARKET, bond + "c"))
        .hasMessageContaining("has no row for this trade");
  }
}

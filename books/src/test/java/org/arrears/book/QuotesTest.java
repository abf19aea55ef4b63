package org.arrears.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.arrears.contract.Leg;
import org.arrears.contract.Swap;
import org.arrears.formula.Catalogue;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Slice;
import org.arrears.model.Curve;
import org.arrears.model.HullWhite;
import org.arrears.model.TwoCurrency;
import org.arrears.pricing.ClosedForm;
import org.arrears.validation.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves that are built from quotes. */
class QuotesTest {
  private static final Path BOOK = Path.of("../reference/book");
  private static final Path COLLATERAL = Path.of("../reference/collateral");
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 15);
  private static final String HEADER = "index,instrument,start,tenor,quote\n";
  private static final String ESTR =
      HEADER + "ESTR,swap,,1Y,0.021\nESTR,swap,,18M,0.022\nESTR,swap,,5Y,0.025\n";
  private static final String EUR =
      "EUR: {model: hull_white, mean_reversion: 0.03, volatility: 0.8%}\n";

  @TempDir Path folder;

  private Path market(String quotes, String entries) throws IOException {
    Files.writeString(folder.resolve("q.csv"), quotes);
    return Files.writeString(
        folder.resolve("m.yaml"), "valuation_date: " + TODAY + "\nquotes: q.csv\n" + entries);
  }

  static List<Map<String, String>> table(Path file) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(Files.readString(file), CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  private static void assertPillars(
      Curve curve, List<Map<String, String>> expected, double tolerance) {
    assertThat(curve.pillars()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(TODAY.plusDays(Math.round(365 * curve.pillars().get(i).time())))
          .hasToString(expected.get(i).get("date"));
      assertThat(curve.pillars().get(i).discountFactor())
          .isCloseTo(Double.parseDouble(expected.get(i).get("discount_factor")), within(tolerance));
    }
  }

  @Test
  void theReferenceCurvesAreQuantLibs() throws IOException {
    Market market = Market.read(BOOK.resolve("quoted-market.yaml"));
    Map<String, List<Map<String, String>>> curves =
        table(BOOK.resolve("pillars.csv")).stream()
            .filter(row -> !row.get("date").equals(TODAY.toString()))
            .collect(Collectors.groupingBy(row -> row.get("index")));
    assertThat(curves).hasSize(5);
    curves.forEach((index, rows) -> assertPillars(market.curve(index), rows, 1e-10));
    assertThat(market.curve("EUR")).isEqualTo(market.curve("ESTR"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"constant.csv", "resetting.csv"})
  void aCurveUnderOtherCollateralIsThatOfQuantLibsHelpers(String quotes) throws IOException {
    for (String file : List.of(quotes, "usd.csv", "eur-3m.csv", "usd-3m.csv")) {
      Files.copy(COLLATERAL.resolve(file), folder.resolve(file));
    }
    Path market =
        Files.writeString(
            folder.resolve("m.yaml"),
            Files.readString(COLLATERAL.resolve("market.yaml")).replace("constant.csv", quotes));
    assertPillars(
        Market.read(market).curve("EUR-IN-USD"),
        table(COLLATERAL.resolve("pillars.csv")).stream()
            .filter(row -> row.get("quotes").equals(quotes))
            .toList(),
        1e-10);
  }

  /** Each quote is priced again as the case that judges it, by the closed form of any trade. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void randomQuotesOfEveryKindAreRepriced(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    double near = random.nextDouble(-0.01, 0.06);
    double far = seed % 2 == 0 ? near - random.nextDouble(0.02) : near + random.nextDouble(0.02);
    DoubleUnaryOperator level =
        years -> far + (near - far) * Math.exp(-years / 4) + random.nextDouble(-2e-4, 2e-4);
    StringBuilder quotes = new StringBuilder(HEADER);
    for (String index : List.of("ESTR", "SOFR")) {
      quotes.append(index + ",deposit,,ON," + level.applyAsDouble(0) + "\n");
    }
    quotes.append(
        "ESTR,swap,,1M,"
            + level.applyAsDouble(0)
            + "\nEURIBOR-6M,deposit,,6M,"
            + level.applyAsDouble(0.5)
            + "\nEURIBOR-6M,fra,3M,6M,"
            + level.applyAsDouble(1)
            + "\n");
    for (String month : List.of("SEP27", "DEC27")) {
      quotes.append(
          "SOFR,future,"
              + month
              + ",3M,"
              + (100 - 100 * level.applyAsDouble(1))
              + "\nEURIBOR-3M,future,"
              + month
              + ",3M,"
              + (100 - 100 * level.applyAsDouble(1))
              + "\n");
    }
    quotes.append(
        "EUR/USD,fx_swap,,TN,0.1\nEUR/USD,fx_swap,,6M," + random.nextDouble(-30, 30) + "\n");
    for (int years : new int[] {2, 5, 12}) {
      for (String index : List.of("ESTR", "SOFR", "EURIBOR-6M")) {
        quotes.append(index + ",swap,," + years + "Y," + level.applyAsDouble(years) + "\n");
      }
      quotes.append(
          "EURIBOR-3M/6M,basis,,"
              + years
              + "Y,"
              + random.nextDouble(15)
              + "bp\nEUR/USD,xccy,,"
              + years
              + "Y,"
              + random.nextDouble(-30, 5)
              + "bp\n");
    }
    Path file =
        market(
            quotes.toString(),
            EUR
                + EUR.replace("EUR", "USD")
                + "EUR/USD: {spot: 1.1}\n"
                + (seed > 3 ? "curve_interpolation: linear_zero\n" : ""));
    Files.writeString(
        file,
        Files.readString(file)
            .replace(TODAY.toString(), TODAY.plusDays(random.nextInt(200)).toString()));
    List<Case> cases = Book.reader().checkingFit().read(file).cases();
    assertThat(cases).hasSize(26);
    for (Case subject : cases) {
      assertThat(ClosedForm.value(subject.model(), subject.contract()))
          .as(subject.id())
          .isCloseTo(subject.claim().value(), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Curve;Type;Term;Mid (%)|EUR-ESTR;OIS;12 MO;2,1|ESTR;OIS;1Y6M;2,2|\u20acSTR;ois;5 YR;2,5",
        "index,tenor,bid,ask|ESTR,1"
            + " Year,2.09,2.11|ESTR,1.5Y,2.19,2.21|ESTR,P5Y,2.49,2.51|ESTR,7Y,#N/A,#N/A",
        "index,instrument,maturity,Bid/Ask|ESTR,IRS,1y,209/211bp|ESTR,IRS,2028-06-17,2.19/2.21%|ESTR,IRS,5,2.49%/2.51%",
        "Tenor,ESTR|5Y,2.5|1Y,2.1|18M,2.2",
        "date,index,tenor,px_last,unit|2026-12-14,ESTR,1Y,200,bp|2026-12-15,ESTR,1Y,210,bp|2026-12-15,ESTR,18M,220,bp|2026-12-15,ESTR,5Y,2.5,percent"
      })
  void aTableIsReadAsTerminalsAndBrokersSaveIt(String text) throws IOException {
    Curve plain = Market.read(market(ESTR, "")).curve("ESTR");
    assertThat(Market.read(market(text.replace('|', '\n'), "")).curve("EUR")).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ESTR,swap,,12M,0.0211 | row 5 (ESTR swap 1Y): has the same pillar, 2027-12-20, as",
        "ESTR,swap,,6Y,90% | (ESTR swap 6Y): cannot be met",
        "ESTR,swap,,6Y,0.3 | has no unit",
        "EURIBOR-3M,future,MAR27,,0.023 | is not a future's price",
        "EURIBOR-3M,future,MAR27,,97.7 | has no model for EUR",
        "EURIBOR-3M,fra,,3x9,0.02 | runs for 3M, and not 6M",
        "EURIBOR-3M,swap,,soon,0.02 | row 5: tenor: 'soon' is not a date",
        "STIBOR-3M,swap,,2Y,0.02 | has no curve to discount SEK on",
        "EUR/USD,fx_swap,,1Y,200 | has no spot for EUR/USD",
        "EURIBOR-3M/6M,basis,,2Y,8bp;EURIBOR-6M/3M,basis,,2Y,8bp | nothing fixes their level"
      })
  void quotesThatCannotBeMetAreAnErrorThatNamesThem(String rows, String message)
      throws IOException {
    Path file = market(ESTR + rows.replace(';', '\n'), "");
    assertThatThrownBy(() -> Market.read(file))
        .isInstanceOf(BookException.class)
        .hasMessageContaining(message)
        .hasMessageContaining("q.csv");
  }

  @Test
  void curvesThatReadOneAnotherAreBuiltTogether() throws IOException {
    Path file =
        market(
            ESTR
                + "EURIBOR-3M,swap,,5Y,0.027\n"
                + "EURIBOR-3M,swap,,10Y,0.028\n"
                + "ESTR/EURIBOR-3M,basis,,10Y,18bp\n",
            "");
    assertThat(Book.reader().checkingFit().read(file).cases())
        .hasSize(6)
        .allSatisfy(
            subject ->
                assertThat(ClosedForm.value(subject.model(), subject.contract()))
                    .isCloseTo(0, within(1e-11)));
  }

  @Test
  void aTradeInTwoCurrenciesIsUnderTheQuotedCollateralAndOneInOneIsNot() throws IOException {
    String quotes = ESTR + "SOFR,swap,,5Y,0.04\nEUR/USD,xccy,,5Y,-20bp\n";
    String entries = "plain_trades: curves\nEUR/USD: {spot: 1.1}\n";
    Market market = Market.read(market(quotes, entries));
    Leg euros = Leg.payment(1, "EUR", TODAY.plusYears(3));
    assertThat(((HullWhite) market.caseOf("a", euros).model()).curve())
        .isEqualTo(market.curve("ESTR"));
    TwoCurrency both =
        (TwoCurrency) market.caseOf("b", euros, Leg.payment(-1, "USD", TODAY.plusYears(3))).model();
    assertThat(((HullWhite) both.foreign()).curve())
        .isEqualTo(market.curve("EUR-IN-USD"))
        .isNotEqualTo(market.curve("ESTR"));
    assertThat(Market.read(market(quotes, entries + "collateral: USD\n")).curve("EUR"))
        .isEqualTo(market.curve("EUR-IN-USD"));
  }

  @Test
  void aQuotedSwapMovesWithItsOwnQuoteAloneAndByItsAnnuity() throws IOException {
    Market market = Market.read(market(ESTR, "plain_trades: curves\n"));
    Function<Double, Leg> swap =
        rate ->
            Swap.payFixed(rate, "ESTR")
                .from(TODAY.plusDays(2))
                .to(TODAY.plusDays(2).plusYears(5))
                .withPaymentLag(1);
    Function<String, Double> risk =
        what ->
            market
                .caseOf("a", swap.apply(0.025))
                .withSensitivity(market.sensitivity(what, swap.apply(0.025)))
                .valueOf(Catalogue.EXACT);
    double annuity = market.caseOf("a", swap.apply(0.0249)).valueOf(Catalogue.EXACT);
    assertThat(risk.apply("quotes:ESTR:5Y")).isCloseTo(annuity, withinPercentage(1e-4));
    assertThat(risk.apply("quotes:ESTR")).isCloseTo(annuity, withinPercentage(1e-4));
    assertThat(risk.apply("quotes:ESTR:18M")).isCloseTo(0, within(1e-14));
    assertThatThrownBy(() -> risk.apply("quotes:ESTR:7Y")).hasMessageContaining("picks no quote");
  }

  @Test
  void aStoredCaseMovesItsQuotesWithNoFileAndAScenarioTakesOthers() throws IOException {
    Files.writeString(folder.resolve("vol.csv"), "tenor,volatility\n1Y,0.7%\n5Y,0.9%\n");
    Files.writeString(folder.resolve("six.csv"), "tenor,zero_rate\n1Y,2.3%\n");
    String quotes = ESTR + "EURIBOR-3M,future,H8,,97.5\nEURIBOR-3M/6M,basis,,3Y,8bp\n";
    Book.Reader reader =
        Book.reader()
            .withMarket(
                Market.read(
                    market(
                        quotes,
                        "EUR: {model: hull_white, mean_reversion: 0.03, volatility_curve:"
                            + " vol.csv}\n"
                            + "EURIBOR-6M: {curve: six.csv}\n")));
    Path trades =
        Files.writeString(
            folder.resolve("t.csv"),
            "id,product,index,strike,start,maturity,sensitivity\n"
                + "a,cap,EURIBOR-3M,2.5%,1Y,2Y,quotes:EURIBOR-3M:MAR28\n"
                + "b,cap,EURIBOR-3M,2.5%,1Y,2Y,\n");
    Batch batch = reader.read(trades).batch();
    Case again =
        Slice.of(batch.entries().subList(0, 1), batch.market())
            .open(Case::requireSimulable)
            .entries()
            .get(0)
            .subject();
    assertThat(again.valueOf(Catalogue.EXACT))
        .isNotZero()
        .isEqualTo(batch.entries().get(0).subject().valueOf(Catalogue.EXACT));

    Files.writeString(folder.resolve("up.csv"), quotes.replace("97.5", "97.49"));
    Files.writeString(folder.resolve("down.csv"), quotes.replace("97.5", "97.51"));
    List<Case> moved =
        reader
            .withScenarios(
                Files.writeString(
                    folder.resolve("s.csv"), "name,quotes\nup,up.csv\ndown,down.csv\n"))
            .read(trades)
            .cases();
    assertThat((moved.get(2).valueOf(Catalogue.EXACT) - moved.get(3).valueOf(Catalogue.EXACT)) / 2)
        .isCloseTo(again.valueOf(Catalogue.EXACT), within(1e-13));
  }
}

package org.arrears.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.arrears.contract.DayCount;
import org.arrears.formula.Catalogue;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.market.MarketData;
import org.arrears.internal.suite.BookReader;
import org.arrears.model.Curve;
import org.arrears.model.HullWhite;
import org.arrears.model.Model;
import org.arrears.validation.Case;
import org.arrears.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that are fitted to quoted volatilities. */
class CalibrationTest {
  private static final Path BOOK = Path.of("../reference/book");
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 15);
  private static final String MATRIX = "expiry,1Y,10Y\n1Y,90bp,80bp\n10Y,82bp,74bp\n";
  private static final String FITTED =
      "model: hull_white, mean_reversion: 0.03, calibrate_to: v.csv";
  private static final String BERMUDAN =
      "product: payer_swaption, exercise: bermudan, expiry: 2028-03-15, strike: 3%,"
          + " fixed_frequency: 1Y, fixed_day_count: 30/360";

  @TempDir Path folder;

  private Book book(String matrix, String model, String... rows) throws IOException {
    Files.writeString(folder.resolve("v.csv"), matrix);
    Files.writeString(folder.resolve("six.csv"), "tenor,zero_rate\n1Y,2.3%\n30Y,2.8%\n");
    StringBuilder suite =
        new StringBuilder(
            "version: 1\nmarket:\n  valuation_date: "
                + TODAY
                + "\n  EUR: {zero_rate: 2%, "
                + model
                + "}\n"
                + "  EURIBOR-6M: {curve: six.csv}\n"
                + "defaults: {start: 2028-03-17, maturity: 2032-03-17, index: EURIBOR-6M}\n"
                + "cases:\n");
    Arrays.stream(rows).forEach(row -> suite.append("- {").append(row).append("}\n"));
    return Book.reader().checkingFit().read(Files.writeString(folder.resolve("s.yaml"), suite));
  }

  private static double value(Case subject) {
    return subject.valueOf(Catalogue.EXACT);
  }

  private static List<List<Map<String, Object>>> fits(Book book) {
    return book.batch().market().tables().values().stream().filter(MarketData::isOfFit).toList();
  }

  @Test
  void theReferenceVolatilitiesAreMet() throws IOException {
    Map<String, Model> models =
        new BookReader(Reading.PLAIN.on(BOOK.resolve("quoted-market.yaml")), subject -> {})
            .read(List.of(BOOK.resolve("quoted.csv"))).entries().stream()
                .map(Batch.Entry::subject)
                .collect(Collectors.toMap(Case::id, Case::model));
    assertThat(QuotesTest.table(BOOK.resolve("fitted.csv")))
        .hasSize(85)
        .allSatisfy(
            row ->
                assertThat(
                        ((HullWhite) models.get(row.get("id")))
                            .volatilityUpTo(
                                DayCount.ACT_365F.yearFraction(
                                    TODAY, LocalDate.parse(row.get("expiry")))))
                    .isCloseTo(Double.parseDouble(row.get("volatility")), within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        BERMUDAN + ", calibration_strike: trade, spread: 20bp | 4",
        "product: swap, strike: 3%, fixed_frequency: 1Y, cancellable: them, stub: short_last,"
            + " start: 2028-01-31, maturity: 2030-05-15 | 3",
        "product: floating, index: EUR-CMS-2Y, cancellable: us, tolerance_bp: 5 | 4",
        "product: cap, strike: 0.1%, calibration_strike: trade, start: 2027-01-15, maturity:"
            + " 2028-01-15 | 2",
        "product: floating, floor_rate: 2%, reset: arrears, calibration_strike: trade | 8",
        "product: floor, strike: 2%, index: ESTR, payment_frequency: 3M, maturity: 2029-03-17 | 4"
      })
  void eachOptionThatATradeIsFittedToPassesAtItsQuotedPrice(String row, int options)
      throws IOException {
    List<Case> cases = book(MATRIX, FITTED, row).cases();
    assertThat(Validator.defaults().validate(cases.subList(1, cases.size())))
        .hasSize(options)
        .allSatisfy(
            result -> {
              result.check("claimed").assertPassed();
              assertThat(result.check("exact").value())
                  .isCloseTo(result.check("claimed").value(), within(1e-12));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "expiry,tenor,strike_offset,vol;1Y,5Y,-100,70bp;1Y,5Y,200,70bp | | normal, volatility:"
            + " 70bp",
        "expiry,tenor,2%,4%;1Y,5Y,60,90 | , calibration_type: normal | normal, volatility: 75bp",
        "expiry,tenor,black_vol,shift;1Y,5Y,20%,2% | | lognormal, volatility: 20%, shift: 2%",
        "expiry,5Y;1Y,25.0 | , calibration_type: lognormal, calibration_shift: 1% | lognormal,"
            + " volatility: 25%, shift: 1%"
      })
  void aEuropeanIsWorthWhatTheMarketModelOfItsQuoteSays(String cube, String keys, String market)
      throws IOException {
    String european = BERMUDAN.replace("exercise: bermudan, ", "");
    List<Case> cases =
        book(
                cube.replace(';', '\n'),
                FITTED + Objects.toString(keys, ""),
                european + ", calibration_strike: trade",
                european + ", model: " + market)
            .cases();
    assertThat(value(cases.get(0))).isCloseTo(value(cases.get(1)), within(1e-12));
  }

  @Test
  void tradesWithTheSameDatesShareOneFitAndAVolatilityOnTheRowReplacesIt() throws IOException {
    Book book =
        book(
            MATRIX,
            FITTED,
            BERMUDAN,
            BERMUDAN.replace("payer", "receiver").replace("3%", "2%") + ", notional: 5",
            BERMUDAN + ", volatility: 1%");
    assertThat(book.cases().get(1).model()).isSameAs(book.cases().get(0).model());
    assertThat(book.cases().get(2).model()).isEqualTo(new HullWhite(Curve.flat(0.02), 0.03, 0.01));
    assertThat(fits(book))
        .singleElement()
        .satisfies(rows -> assertThat(rows.get(0)).containsEntry("cases", 2.0));
  }

  @Test
  void vegaGoesThroughTheFit() throws IOException {
    List<Case> cases =
        book(
                MATRIX,
                FITTED,
                BERMUDAN
                    + ", sensitivity: [vega, 'vega:1Yx1Y', 'vega:1Yx10Y', 'vega:10Yx1Y',"
                    + " 'vega:10Yx10Y']")
            .cases();
    double up =
        value(
            book("expiry,1Y,10Y\n1Y,91bp,81bp\n10Y,83bp,75bp\n", FITTED, BERMUDAN).cases().get(0));
    double down =
        value(
            book("expiry,1Y,10Y\n1Y,89bp,79bp\n10Y,81bp,73bp\n", FITTED, BERMUDAN).cases().get(0));
    assertThat(value(cases.get(0))).isCloseTo((up - down) / 2, within(1e-12));
    assertThat(cases.subList(1, 5).stream().mapToDouble(CalibrationTest::value).sum())
        .isCloseTo(value(cases.get(0)), withinPercentage(0.01));
  }

  /** The matrix is what a fit to another one implies, so the model can meet it. */
  @ParameterizedTest
  @ValueSource(strings = {"hull_white", "g2"})
  void leastSquaresFindsAModelThatMeetsItsMatrix(String model) throws IOException {
    String keys = "model: " + model + ", calibrate_to: v.csv";
    String row = "product: floating, reset: arrears";
    Book first =
        book(
            "expiry,1Y,3Y,8Y\n1Y,70bp,80bp,78bp\n3Y,84bp,83bp,75bp\n6Y,80bp,77bp,70bp\n",
            keys,
            row);
    StringBuilder matrix = new StringBuilder("expiry,tenor,volatility\n");
    fits(first).get(0).stream()
        .skip(1)
        .forEach(
            own ->
                matrix.append(
                    own.get("expiry") + "," + own.get("tenor") + "," + own.get("implied") + "\n"));
    assertThat(first.notices()).anyMatch(text -> text.contains("root mean square"));
    Book second = book(matrix.toString(), keys, row);
    assertThat(fits(second).get(0).subList(1, 10))
        .allSatisfy(
            own ->
                assertThat((double) own.get("implied"))
                    .isCloseTo((double) own.get("quoted"), within(1e-7)));
    assertThat(value(second.cases().get(0))).isCloseTo(value(first.cases().get(0)), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "expiry,5Y;1Y,120bp;3Y,30bp | | the variance would have to fall",
        "expiry,5Y;1Y,0.25 | | set calibration_type",
        "expiry,5Y;1Y,0 | | not above 0",
        "expiry,tenor,black_vol;1Y,5Y,20% | , calibration_type: normal | either normal or"
            + " lognormal",
        "expiry,5Y;1Y,80bp | , model: vasicek, r0: 2%, long_run_mean: 2% | volatility: is missing"
      })
  void quotesThatCannotBeMetAreAnError(String matrix, String keys, String message) {
    assertThatThrownBy(
            () -> book(matrix.replace(';', '\n'), FITTED, BERMUDAN + Objects.toString(keys, "")))
        .isInstanceOf(BookException.class)
        .hasMessageContaining(message);
  }
}

package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an export to a report, in two commands. */
class InitTest {
  private static final Path EXPORT = Run.ROOT.resolve("examples/export");
  private static final String USD = EXPORT.resolve("usd-curve.csv").toString();
  private static final String EUR = EXPORT.resolve("eur-curve.csv").toString();

  @TempDir Path folder;

  private Run init(Path trades, String... curves) {
    List<Object> args = new ArrayList<>(List.of("init", trades, "--out", folder.resolve("s.yaml")));
    args.addAll(List.of("--valuation-date", "2026-06-30", "--fixings", EXPORT.resolve("sofr.csv")));
    for (String curve : curves) {
      args.addAll(List.of("--curve", curve));
    }
    return Run.of(args.toArray());
  }

  private Run validate(Object... flags) {
    List<Object> args = new ArrayList<>(List.of(folder.resolve("s.yaml")));
    args.addAll(List.of(flags));
    return Run.validate(folder, args.toArray());
  }

  @Test
  void rightPricesInTwoCurrenciesWithAPaymentLagPass() {
    Path trades = EXPORT.resolve("trades.csv");
    assertThat(init(trades, "USD=" + USD, "eur=" + EUR).expect(0).out())
        .contains("claimed: 'NPV'", "TODO");
    assertThat(init(trades).expect(2).err()).contains("exists already");
    assertThat(validate("--group-by", "desk").expect(0).out())
        .contains("5 right")
        .doesNotContain("stand-in");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("Validation of trades.csv", "Findings by desk", "<td>USD</td>", "<td>EUR</td>")
        .contains("valued from the curves alone");
    assertThat(Run.of("replay", folder.resolve("out")).expect(0).out()).contains("to the bit");
    assertThat(validate("--group-by", "floor").expect(2).err()).contains("Desk");
  }

  @Test
  void aBareCurveNeverDiscountsTwoCurrencies() {
    assertThat(init(EXPORT.resolve("trades.csv"), USD).expect(0).err()).contains("EUR and USD");
    assertThat(validate().expect(2).err()).contains("has no curve for EUR", "has no curve for USD");
  }

  @Test
  void anOptionOnAStandInModelIsInTheHeadline() throws IOException {
    String rows =
        "id,product,index,start,maturity,strike\n"
            + "a,cap,EURIBOR-6M,1Y,3Y,2%\n"
            + "b,swap,EURIBOR-6M,1Y,3Y,2%\n";
    assertThat(init(Run.write(folder, "a.csv", rows), EUR).expect(0).err()).contains("EURIBOR-6M");
    assertThat(validate().expect(0).out().replaceAll("\\s+", " "))
        .contains("1 case judged on a stand-in model");
    assertThat(folder.resolve("out/report.html")).content().contains("on a stand-in model");
  }

  @Test
  void anExportWithItsOwnModelsStillGetsACurveForEachCurrency() throws IOException {
    String rows =
        "id,model,product,index,start,maturity,strike\n"
            + "a,hull_white,swap,SOFR,1Y,3Y,2%\n"
            + "b,hull_white,swap,ESTR,1Y,3Y,2%\n";
    init(Run.write(folder, "a.csv", rows), USD).expect(0);
    assertThat(validate().expect(2).err()).contains("has no curve for EUR");
  }

  @Test
  void anExportWithItsOwnRatesNeedsNoCurve() throws IOException {
    String rows =
        "id,zero_rate,product,index,start,maturity,strike\na,3%,swap,EURIBOR-6M,1Y,3Y,2%\n";
    init(Run.write(folder, "a.csv", rows)).expect(0);
    validate().expect(0);
  }

  @Test
  void aCurveForNothingKnownIsRefused() {
    assertThat(init(EXPORT.resolve("trades.csv"), "EURO=" + EUR).expect(2).err())
        .contains("is not a currency or a known index");
    assertThat(init(EXPORT.resolve("trades.csv"), EUR, USD).expect(2).err()).contains("name each");
  }
}

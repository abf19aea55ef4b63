package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The market's own models, from files. */
class MarketModelsTest {
  private static final String ROW =
      "id,model,zero_rate,product,index,frequency,fixing,end,payment,strike,%s\n"
          + "a,%s,-0.4%%,caplet,swap,1,3,9,4,0,%s\n";

  @TempDir Path folder;

  private Run price(String model, String keys, String values) throws IOException {
    return Run.of("price", Run.write(folder, "a.csv", ROW.formatted(keys, model, values)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"smile", "smile-published"})
  @Tag("slow")
  void everyReferenceRowPassesAndFailsWhenMovedByThreeTolerances(String name) {
    StructuredTest.assertPassesAndFailsWhenMoved(name);
  }

  /** The claims are QuantLib 1.29's, from its Black and Bachelier engines. */
  @Test
  void capsAndSwaptionsOnRealDatesMatchQuantLib() throws IOException {
    Run.validate(
            folder,
            Run.write(
                folder,
                "a.yaml",
                """
                version: 1
                defaults: {valuation_date: 2026-06-30, index: EURIBOR-6M, zero_rate: -0.3%, start: 2027-03-15, maturity: 2032-03-15, product: cap, strike: 0}
                cases:
                  - {model: lognormal, volatility: 25%, zero_rate: 2%, strike: 2.2%, claimed: 0.011516789840634388}
                  - {model: lognormal, volatility: 20%, shift: 3%, claimed: 0.012687430177178554}
                  - {model: normal, volatility: 80bp, claimed: 0.020311035569161293}
                  - &swaption {model: normal, volatility: 80bp, product: payer_swaption, expiry: 2031-03-13, start: 2031-03-17, maturity: 2041-03-17,
                     strike: -0.1%, fixed_frequency: 1Y, fixed_day_count: 30/360, claimed: 0.0615679284375207}
                  - {<<: *swaption, model: lognormal, volatility: 20%, shift: 3%, claimed: 0.03994727273414391}
                """))
        .expect(0);
  }

  @Test
  void aSurfaceIsLinearBetweenItsNodesInEitherLayoutAndFlatBeyond() throws IOException {
    double flat = price("normal", "volatility", "85bp").prices().get(0);
    Run.write(folder, "matrix.csv", "Expiry,2Y,10Y\n1Y,80bp,90bp\n5Y,100bp,70bp\n");
    Run.write(folder, "rows.csv", "expiry;tenor;vol\n5Y;10Y;0,007\n1Y;6Y;0,0085\n5Y;2Y;0,01\n");
    Run.write(folder, "short.csv", "expiry,tenor,volatility\n1Y,1Y,1%\n2Y,1Y,1%\n2Y,2Y,85bp\n");
    for (String file : List.of("matrix.csv", "rows.csv", "short.csv")) {
      assertThat(price("normal", "volatility_surface", file).prices().get(0))
          .isCloseTo(flat, within(1e-15));
    }
  }

  @Test
  void aSurfaceOfSabrParametersIsBumpedStoredAndReplayed() throws IOException {
    Path table =
        Run.write(
            folder,
            "sabr.csv",
            "expiry,tenor,alpha,rho,nu\n1Y,6Y,0.008,0.1,0.4\n5Y,6Y,0.01,-0.1,0.2\n");
    List<Double> sides = new ArrayList<>();
    for (String alpha : List.of("0.0091", "0.0089")) {
      sides.addAll(
          price("sabr", "sabr_alpha,sabr_beta,sabr_rho,sabr_nu", alpha + ",0,0,0.3").prices());
    }
    Run.validate(
            folder,
            Run.write(
                folder,
                "a.csv",
                ROW.formatted(
                    "volatility_surface,sabr_beta,claimed_vega",
                    "sabr",
                    "sabr.csv,0," + (sides.get(0) - sides.get(1)) / 2)))
        .expect(0);
    Files.delete(table);
    Run.of("replay", folder.resolve("out")).expect(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sabr|sabr_alpha,sabr_beta,sabr_rho,sabr_nu|0.01,0,1.2,0.3|sabr_rho: must lie between -1"
            + " and 1",
        "sabr|sabr_alpha,sabr_beta,sabr_rho,sabr_nu|0.01,1.5,0,0.3|sabr_beta: must lie between 0"
            + " and 1",
        "sabr|sabr_alpha,sabr_beta,sabr_rho,sabr_nu|0,0,0,0.3|sabr_alpha: must be positive",
        "sabr|sabr_alpha,sabr_beta,sabr_rho,sabr_nu|0.01,0,0,-1|sabr_nu: must not be negative",
        "sabr|sabr_alpha,sabr_beta,sabr_rho,sabr_nu|0.04,0.5,0,0.3|shift: of 0.0 needs a forward"
            + " above",
        "lognormal|volatility,shift|20%,0.1%|shift: of 0.001 needs a forward above",
        "lognormal|volatility|20%|give a shift",
        "normal|volatility,shift|1%,2%|shift: is not a key of the normal model",
        "normal|volatility,currency|1%,foreign|currency: a foreign payment needs",
        "normal|volatility,currency,fx_volatility,corr_domestic_fx|1%,foreign,10%,0.3|foreign_curve:"
            + " is missing",
        "lognormal|volatility_surface|cube.csv|has normal volatilities",
        "sabr|volatility_surface|flat.csv|volatility_surface: gives volatility, which the sabr"
            + " model does not have",
        "normal|volatility_surface,volatility|flat.csv,1%|volatility: is in volatility_surface too"
      })
  void aBadParameterIsNamed(String model, String keys, String values, String message)
      throws IOException {
    Run.write(folder, "cube.csv", "expiry,tenor,vol,vol_type\n1Y,5Y,1%,normal\n");
    Run.write(folder, "flat.csv", "expiry,tenor,volatility\n1Y,2Y,80bp\n");
    assertThat(price(model, keys, values).expect(2).err()).contains(message);
  }

  @Test
  void theReportOwnsUpToTimeSteps() throws IOException {
    String keys = "sabr_alpha,sabr_beta,sabr_rho,sabr_nu,shift,tolerance_bp";
    Run.validate(
            folder, Run.write(folder, "a.csv", ROW.formatted(keys, "sabr", "0.009,0,0,0.3,0,1")))
        .expect(0);
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("no time-stepping error");
    Run.validate(
            folder,
            Run.write(folder, "a.csv", ROW.formatted(keys, "sabr", "0.04,0.5,0,0.3,3%,1")),
            "--threads",
            1)
        .expect(3);
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain("no time-stepping error")
        .contains("simulated in time steps");
    assertThat(Run.results(folder).cases().get(0).timeStepBias()).isPositive();
    Run.of("replay", folder.resolve("out"), "--threads", 2).expect(0);
  }
}

package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckStatus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outside pricers, under validate and hunt. */
@DisabledOnOs(OS.WINDOWS)
class PricerTest {
  /** With no interest a bond is worth 1, so a shell can price it. */
  private static final String BONDS =
      "version: 1\n"
          + "defaults: {model: hull_white, zero_rate: 0, mean_reversion: 0.1, volatility: 1%,"
          + " product: bond}\n"
          + "cases:\n";

  private static final String THREE =
      BONDS + "- {id: a, payment: 1}\n- {id: b, payment: 2, claimed: 5}\n- {id: c, payment: 3}\n";
  private static final String RIGHT = "while read line; do echo 1; done";

  @TempDir Path folder;

  private static String onB(String trouble) {
    return "while read line; do case $line in *'\"id\":\"b\"'*) "
        + trouble
        + ";; *) echo '{\"value\": 1}';; esac; done";
  }

  private Run validate(String suite, String pricer, Object... more) throws IOException {
    return Run.validate(
        folder,
        Stream.concat(
                Stream.of(Run.write(folder, "a.yaml", suite), "--pricer", pricer),
                Arrays.stream(more))
            .toArray());
  }

  private Run hunt(String suite, Object... more) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "hunt", Run.write(folder, "a.yaml", suite), "--out", folder.resolve("hunt")),
                Arrays.stream(more))
            .toArray());
  }

  @Test
  void theCommandStartsOnceAndItsClaimsAreStored() throws IOException {
    Path starts = folder.resolve("starts");
    validate(
            THREE,
            "echo x >> '" + starts + "'; " + RIGHT,
            "--scenarios",
            Run.write(folder, "s.csv", "name,volatility\nbase,\nup,2%\n"))
        .expect(0);
    assertThat(Files.readAllLines(starts)).hasSize(1);
    assertThat(Run.results(folder).counts().claims()).isEqualTo(6);
    Run.of("replay", folder.resolve("out")).expect(0);
    validate(THREE, onB("echo 1.001")).expect(1);
  }

  @Test
  void aRequestHasTheCasesKeysResolvedAndNoClaim() throws IOException {
    Path seen = folder.resolve("seen");
    Run.write(folder, "curve.csv", "time,discount_factor\n1,0.97\n");
    validate(
            BONDS
                + "- {id: '$(touch hacked)', product: caplet, curve: curve.csv, fixing: 2Y, tenor:"
                + " 6M, payment: end, strike: 3%, periods: 2, claimed: 7}\n",
            "while read -r line; do printf '%s\\n' \"$line\" > '" + seen + "'; echo 0; done")
        .expect(1);
    JsonNode request = new ObjectMapper().readTree(seen.toFile());
    assertThat(
            Stream.of("volatility", "fixing", "end", "payment", "strike", "notional")
                .map(key -> request.get(key).doubleValue()))
        .containsExactly(0.01, 2.0, 2.5, 2.5, 0.03, 1.0);
    assertThat(request.get("periods").isInt()).isTrue();
    assertThat(request.get("id").asText()).isEqualTo("$(touch hacked)");
    assertThat(request.at("/curves/curve.csv/0/discount_factor").doubleValue()).isEqualTo(0.97);
    assertThat(request.has("claimed")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "echo nan#answered nan",
        "echo '{\"error\": \"no such model\"}'#an error: 'no such model'",
        "echo oops >&2; exit 7#ended with status 7 before it answered; its standard error ends:"
            + " oops",
        "echo thinking >&2; sleep 60#no answer in 1 s (--pricer-timeout); its standard error ends:"
            + " thinking",
        "echo 1,5#printed '1,5', which is not a number",
        "cat /dev/zero#flooded its output",
        "yes noise >&2#no answer in 1 s"
      })
  void troubleOnOneCaseIsReportedAndTheOthersAreJudged(String trouble, String message)
      throws IOException {
    assertThat(validate(THREE, onB(trouble), "--pricer-timeout", 1).expect(2).err())
        .contains("(id b): the pricer", message);
    assertThat(Run.results(folder).cases()).extracting(CaseRecord::id).containsExactly("a", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "cat > /dev/null; echo 1#flush",
        "yes 1#more than one line",
        "while read line; do echo 1; echo 1; done#more than one line",
        "no-such-command-here#not found"
      })
  void aPricerThatBreaksTheProtocolGetsNoVerdict(String pricer, String message) throws IOException {
    assertThat(validate(THREE, pricer, "--pricer-timeout", 1).expect(2).err()).contains(message);
    assertThat(folder.resolve("out/results.json")).doesNotExist();
    assertThat(
            hunt(
                    BONDS + "- {payment: {from: 1, to: 9}}\n",
                    "--pricer",
                    pricer,
                    "--pricer-timeout",
                    1)
                .expect(2)
                .err())
        .contains(message);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void nothingThatThePricerStartsOutlivesEvenAKilledRun() throws Exception {
    Path pid = folder.resolve("pid");
    String orphan =
        "(sleep 300 & echo $! > '" + pid + ".new'; mv '" + pid + ".new' '" + pid + "'); ";
    validate(THREE, orphan + RIGHT).expect(0);
    awaitEnd(pid);
    Files.delete(pid);
    Process run =
        Run.start(
            folder.resolve("log"),
            List.of(),
            "validate",
            folder.resolve("a.yaml"),
            "--out",
            folder.resolve("out"),
            "--pricer",
            "read line; " + orphan + "sleep 300");
    await(() -> Files.exists(pid));
    run.destroyForcibly().waitFor();
    awaitEnd(pid);
  }

  private static void awaitEnd(Path pid) throws Exception {
    Path command = Path.of("/proc", Files.readString(pid).strip(), "exe");
    await(() -> !Files.exists(command));
  }

  private static void await(BooleanSupplier fact) throws InterruptedException {
    for (int i = 0; i < 3000 && !fact.getAsBoolean(); i++) {
      Thread.sleep(20);
    }
    assertThat(fact.getAsBoolean()).isTrue();
  }

  @Test
  void aHuntRestartsAPricerThatDiesAndItsFindingsAreARegressionTest() throws IOException {
    Run.write(folder, "curve.csv", "time,discount_factor\n1,1\n");
    String pricer =
        "while read line; do case $line in *'\"payment\":7.'*) exit 1;; *'\"payment\":2.'*) echo"
            + " 0.5;; *) echo 1;; esac; done";
    Run run =
        hunt(
                BONDS
                    + "- {curve: curve.csv, payment: {from: 1, to: 9}, volatility: {from: 0.1%, to:"
                    + " 2%, scale: log}}\n",
                "--pricer",
                pricer,
                "--budget",
                1500)
            .expect(1);
    assertThat(run.out())
        .contains(
            "a crash when payment is between 7 and 8", "wrong when payment is between 2 and 3");
    Files.delete(folder.resolve("curve.csv"));
    Run.validate(folder, folder.resolve("hunt/findings.csv")).expect(1);
    assertThat(Run.results(folder).counts().of(CheckStatus.FAILED)).isEqualTo(1);
    Run.validate(folder, folder.resolve("hunt/findings.csv"), "--pricer", RIGHT).expect(0);
    assertThat(hunt(THREE, "--pricer", RIGHT).expect(0).out())
        .contains("nothing found in 3 points", "no proof");
    assertThat(folder.resolve("hunt/findings.csv")).doesNotExist();
  }

  @Test
  void aFormulaIsMappedAndARangeIsNoInputForValidate() throws IOException {
    Path suite = Run.ROOT.resolve("examples/hull.yaml");
    assertThat(
            Run.of("hunt", suite, "--formula", "hull", "--budget", 1500, "--out", folder)
                .expect(1)
                .out())
        .contains("wrong when volatility is above");
    Run.of("hunt", suite, "--formula", "zeng_2_2", "--budget", 300, "--out", folder).expect(0);
    assertThat(Run.validate(folder, suite).expect(2).err())
        .contains("fixing: is a range, which only the command hunt takes");
    assertThat(
            hunt("version: 1\npricer: touch x\ncases: [{}]\n", "--formula", "hull").expect(2).err())
        .contains("unknown key 'pricer'");
  }

  @Test
  @Tag("slow")
  void theExamplePricersWorkAndQuantLibsSmallMeanReversionIsFound() throws IOException {
    Path pricers = Run.ROOT.resolve("examples/pricers");
    validate(
            "version: 1\n"
                + "cases: [{model: vasicek, r0: 3%, mean_reversion: 0.1, long_run_mean: 4%,"
                + " volatility: 1%, product: bond, payment: [1, 10]}]\n",
            "python3 '" + pricers.resolve("vasicek_bond.py") + "'")
        .expect(0);
    assertThat(
            Run.of(
                    "hunt",
                    Run.ROOT.resolve("examples/hunt.yaml"),
                    "--pricer",
                    "'" + pricers.resolve("quantlib_pricer.py") + "'",
                    "--out",
                    folder)
                .expect(1)
                .out())
        .startsWith("1. wrong when mean_reversion is below");
  }
}

package org.arrears.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.cli.Arrears;
import org.arrears.internal.results.CheckStatus;
import org.arrears.internal.results.Counts;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;
import org.arrears.internal.run.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The packaged jar, through spark-submit, with executors in JVMs of their own and a 1 GB driver.
 */
class SparkIT {
  private static final String HUGE =
      """
      version: 1
      defaults: {model: vasicek, r0: 0.03, mean_reversion: 0.05, long_run_mean: 0.04,
                 volatility: 0.01, tenor: 0.25, payment: fixing, strike: 0.035}
      cases:
        - {id: huge, product: digital, fixing: 0.25, periods: 40, tolerance_bp: 0.0001}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "fail", "kill"})
  void smallAndHugeCasesGiveTheLocalRunsBits(String trouble) throws Exception {
    Path huge = Files.writeString(folder.resolve("huge.yaml"), HUGE);
    compare(
        trouble,
        1,
        "../examples/book/trades.csv",
        "../examples/papers.yaml",
        "../examples/structured.yaml",
        huge.toString(),
        "--market",
        "../examples/book/market.yaml",
        "--sampler",
        "sobol",
        "--max-paths",
        Integer.toString(1 << 26));
    assertThat(results("spark").run().kernel()).endsWith("SIMD, on Spark");
    assertThat(folder.resolve("spark/results.csv"))
        .hasSameBinaryContentAs(folder.resolve("local/results.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fail", "kill"})
  void executorsWriteTheLocalRunsParts(String trouble) throws Exception {
    compare(
        trouble,
        1,
        "../examples/book/trades.csv",
        "--market",
        "../examples/book/market.yaml",
        "--scenarios",
        Files.writeString(folder.resolve("s.csv"), "name,volatility\nbase,\nup,1.5%\n").toString(),
        "--parts-above",
        "38");
    Results.Parts parts = results("local").parts();
    assertThat(parts.files()).isEqualTo(3);
    for (int i = 0; i < parts.files(); i++) {
      assertThat(
              ResultsJson.read(
                      Part.file(
                          folder.resolve("spark").resolve(results("spark").parts().folder()), i))
                  .cases())
          .hasSize(i < 2 ? 38 : 34)
          .isEqualTo(
              ResultsJson.read(Part.file(folder.resolve("local").resolve(parts.folder()), i))
                  .cases());
    }
  }

  @Test
  void oneLargeTradeOnTheLatticeIsSpreadByBlocksAndGivesTheLocalRunsBits() throws Exception {
    compare(
        "",
        0,
        Files.writeString(folder.resolve("huge.yaml"), HUGE).toString(),
        "--paths",
        Integer.toString(1 << 24));
    assertThat(results("spark").cases().get(0).sampler()).isEqualTo("lattice");
  }

  @Test
  void earlyExerciseIsSpreadByBlocksAndGivesTheLocalRunsBits() throws Exception {
    compare("", 3, "../examples/callables.yaml", "--paths", "300");
    assertThat(results("spark").cases()).allMatch(subject -> subject.exercise() != null);
  }

  @Test
  void aCaseInTimeStepsIsSpreadByBlocksAndGivesTheLocalRunsBits() throws Exception {
    List<String> rows = Files.readAllLines(Path.of("../reference/smile.csv"));
    compare(
        "",
        0,
        Files.write(folder.resolve("sabr.csv"), List.of(rows.get(0), rows.get(rows.size() - 1)))
            .toString(),
        "--paths",
        Integer.toString(1 << 23));
    assertThat(results("spark").cases().get(0).timeStepBias()).isPositive();
  }

  @Test
  void aHundredThousandCasesFitTheDriver() throws Exception {
    String rows =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "vasicek,0.03,0.05,0.04,0.01,rate," + (1 + i / 1e4) + ",6M,fixing\n")
            .collect(
                Collectors.joining(
                    "",
                    "model,r0,mean_reversion,long_run_mean,volatility,product,fixing,tenor,payment\n",
                    ""));
    assertThat(submit("", Files.writeString(folder.resolve("many.csv"), rows).toString()))
        .as(log())
        .isZero();
    assertThat(results("spark").counts())
        .isEqualTo(
            new Counts(100_000, Map.of(CheckStatus.PASSED, 100_000L), 0, 0L, Map.of(), Map.of()));
  }

  @Test
  void badInputExitsTwo() throws Exception {
    assertThat(submit("", "validate", "absent.csv")).isEqualTo(2);
    assertThat(log()).contains("absent.csv: no such file").doesNotContain("\tat ");
  }

  private void compare(String trouble, int status, String... args) throws Exception {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    assertThat(
            Arrears.run(
                nowhere,
                nowhere,
                Stream.concat(
                        Stream.of("validate", "--out", folder.resolve("local").toString()),
                        Arrays.stream(args))
                    .toArray(String[]::new)))
        .isEqualTo(status);
    assertThat(submit(trouble, args)).as(log()).isEqualTo(status);
    assertThat(results("spark").cases()).isEqualTo(results("local").cases());
    assertThat(results("spark").counts()).isEqualTo(results("local").counts());
    if (!trouble.isEmpty()) {
      // The second stage is a range of blocks, or the simulation of the parts.
      assertThat(folder.resolve("stage-2")).exists();
      assertThat(log()).contains(trouble.equals("kill") ? "ExecutorLostFailure" : "sabotage");
    }
  }

  private int submit(String trouble, String... args) throws Exception {
    List<String> command = new ArrayList<>(List.of("./submit"));
    if (!trouble.isEmpty()) {

      Map.of(
              "spark.plugins",
              Saboteur.class.getName(),
              Saboteur.MODE,
              trouble,
              Saboteur.FOLDER,
              folder.toString())
          .forEach((key, value) -> command.addAll(List.of("--conf", key + "=" + value)));
      command.addAll(List.of("--jars", saboteurJar()));
    }
    command.add("target/arrears-spark.jar");
    command.addAll(List.of(args));
    command.addAll(List.of("--out", folder.resolve("spark").toString()));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("it ends").isTrue();
      return process.exitValue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private String saboteurJar() {
    String jar = folder.resolve("saboteur.jar").toString();
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar, "-C", "target/test-classes", "."))
        .isZero();
    return jar;
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }

  private Results results(String name) throws IOException {
    return ResultsJson.read(folder.resolve(name).resolve("results.json"));
  }
}

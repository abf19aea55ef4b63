package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arrears.internal.results.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is lost when a run is killed, crowded or short of room. */
class RecoveryTest {
  private static final Path EXAMPLE = Run.ROOT.resolve("examples/in-arrears.yaml");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Tag("slow")
  void aKilledRunResumesToTheBitsOfAnUnbrokenOne(boolean forcibly) throws Exception {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(i -> i + Run.GOOD_ROW.substring(1))
            .collect(Collectors.joining());
    Path file = Run.write(folder, "a.csv", Run.HEADER + rows);
    int paths = 1 << 23;
    Run.validate(folder, file, "--paths", paths).expect(0);
    Results unbroken = Run.results(folder);
    Path journal = folder.resolve("out/.journal");
    Process process =
        Run.start(
            folder.resolve("log"),
            List.of(),
            "validate",
            file,
            "--paths",
            paths,
            "--threads",
            1,
            "--out",
            folder.resolve("out"));
    while (process.isAlive()
        && !(Files.exists(journal) && Files.readAllLines(journal).size() > 3)) {
      Thread.sleep(2);
    }
    if (forcibly) {
      process.destroyForcibly();
    } else {
      process.destroy();
    }
    assertThat(process.waitFor()).isGreaterThan(128);
    assertThat(Run.results(folder)).isEqualTo(unbroken);
    Files.writeString(journal, "\n{\"id\": \"cut sho", StandardOpenOption.APPEND);

    assertThat(
            Run.validate(folder, file, "--paths", paths, "--resume", "--seed", 2).expect(2).err())
        .contains("have changed");
    Files.writeString(file, Run.HEADER + rows.replace("0.035", "0.036"));
    assertThat(Run.validate(folder, file, "--paths", paths, "--resume").expect(2).err())
        .contains("have changed");
    Files.writeString(file, Run.HEADER + rows);
    assertThat(Run.validate(folder, file, "--paths", paths, "--resume").expect(0).err())
        .containsPattern("resuming after [1-9]");
    assertThat(Run.results(folder).cases()).isEqualTo(unbroken.cases());
  }

  @Test
  void twoRunsInOneFolderLeaveOneRunsFiles() throws Exception {
    List<Process> processes = new ArrayList<>();
    for (int seed = 1; seed <= 2; seed++) {
      processes.add(
          Run.start(
              folder.resolve("log" + seed),
              List.of(),
              "validate",
              EXAMPLE,
              "--seed",
              seed,
              "--out",
              folder.resolve("out")));
    }
    for (Process process : processes) {
      assertThat(process.waitFor()).isZero();
    }
    Run.of("report", folder.resolve("out"), "--out", folder.resolve("again")).expect(0);
    assertThat(folder.resolve("out/report.html"))
        .hasSameBinaryContentAs(folder.resolve("again/report.html"));
  }

  @Test
  void anUnwritableFolderIsFoundBeforeTheSimulation() throws IOException {
    Run run =
        Run.of(
                "validate",
                EXAMPLE,
                "--paths",
                1L << 35,
                "--out",
                Run.write(folder, "file", "").resolve("out"))
            .expect(2);
    assertThat(run.err()).contains("the output folder cannot be written");
  }

  @Test
  @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
  void aFullDiskExitsFourLeavesTheEarlierResultsAndCanBeResumed() throws IOException {
    Run.validate(folder, EXAMPLE).expect(0);
    String report = Files.readString(folder.resolve("out/report.html"));
    Files.createSymbolicLink(
        folder.resolve("out/.results.json.run.unfinished"), Path.of("/dev/full"));
    assertThat(Run.validate(folder, EXAMPLE, "--seed", 2).expect(4).err())
        .contains("could not be written");
    assertThat(folder.resolve("out/junit.xml")).content().contains("the run exited 4");
    assertThat(Run.results(folder).run().seed()).isEqualTo(1);
    assertThat(folder.resolve("out/report.html")).content(StandardCharsets.UTF_8).isEqualTo(report);
    assertThat(Run.validate(folder, EXAMPLE, "--seed", 2, "--resume").expect(0).err())
        .contains("after 13 of 13");
  }

  @Test
  void aRunThatIsOutOfMemoryExitsFourAndLeavesTheEarlierResults() throws Exception {
    Run.validate(folder, EXAMPLE).expect(0);
    String header =
        "id,model,product,payoff,initial,periods,fixing,tenor,payment,zero_rate,mean_reversion,"
            + "volatility\n";
    String ratchet =
        "%d,hull-white,custom,\"max(rate, previous)\",0.03,1000,0.5,0.02,end,0.03,0.04,%dbp\n";
    String rows =
        IntStream.range(50, 90)
            .mapToObj(i -> ratchet.formatted(i, i))
            .collect(Collectors.joining());
    Path file = Run.write(folder, "long.csv", header + rows);
    Path log = folder.resolve("log");
    Process process =
        Run.start(
            log,
            List.of("-Xmx10m"),
            "validate",
            file,
            "--paths",
            32768,
            "--seed",
            2,
            "--out",
            folder.resolve("out"));
    assertThat(process.waitFor()).isEqualTo(4);
    assertThat(log).content().contains("out of memory").doesNotContain("\tat ");
    assertThat(Run.results(folder).run().seed()).isEqualTo(1);
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(
      strings = {
        "-XX:UseAVX=2",
        "-XX:-UseSuperWord",
        "-XX:TieredStopAtLevel=1",
        "-Duser.language=de",
        "@../config/jvm.options"
      })
  void theNumbersDoNotDependOnTheJvmsFlags(String flag) throws Exception {
    for (String sampler : List.of("lattice", "sobol", "antithetic")) {
      Run.validate(
          folder,
          Run.ROOT.resolve("examples/papers.yaml"),
          Run.ROOT.resolve("reference/workload-quanto.csv"),
          "--sampler",
          sampler,
          "--paths",
          1 << 15);
      assertThat(
              Run.start(
                      folder.resolve("log"),
                      List.of("-XX:+IgnoreUnrecognizedVMOptions", flag),
                      "replay",
                      folder.resolve("out"))
                  .waitFor())
          .isZero();
    }
  }
}

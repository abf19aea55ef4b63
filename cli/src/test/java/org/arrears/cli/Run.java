package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;

/** One command's exit status and output, run in this JVM. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String HEADER =
      "id,model,r0,mean_reversion,long_run_mean,volatility,product,fixing,end,payment,strike\n";
  static final String WITH_CLAIM = HEADER.strip() + ",claimed\n";
  static final String GOOD_ROW = "a,vasicek,0.03,0.05,0.04,0.01,caplet,5,5.5,5,0.035\n";

  static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Arrears.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    assertThat(err.toString()).doesNotContain("\tat ", "Exception:");
    return new Run(status, out.toString(), err.toString());
  }

  /** Validates into the folder's {@code out}. */
  static Run validate(Path folder, Object... args) {
    return of(
        Stream.concat(Stream.of("validate", "--out", folder.resolve("out")), Arrays.stream(args))
            .toArray());
  }

  /** Starts a command in a JVM of its own, with all output going to {@code log}. */
  static Process start(Path log, List<String> jvmOptions, Object... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Arrears.class.getName()));
    Arrays.stream(args).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  static Results results(Path folder) throws IOException {
    return ResultsJson.read(folder.resolve("out/results.json"));
  }

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Run expect(int expected) {
    assertThat(status).as(out + err).isEqualTo(expected);
    return this;
  }

  /** The rows of CSV text, by heading. */
  static List<Map<String, String>> table(String text) throws IOException {
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  /** The values that {@code price} printed, in order. */
  List<Double> prices() {
    return expect(0)
        .out
        .lines()
        .skip(1)
        .map(line -> Double.valueOf(line.substring(line.lastIndexOf(',') + 1)))
        .toList();
  }
}

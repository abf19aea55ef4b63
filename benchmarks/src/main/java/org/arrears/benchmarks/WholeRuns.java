package org.arrears.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.results.Outcome;

/** Times whole processes of {@code validate}: against release 1, and on books of trades. */
record WholeRuns(Consumer<String> line) {
  private static final Path FOLDER = Path.of("benchmarks", "target");
  private static final int FEW = 2;

  /** A model's other cells, and its volatility, which the cases spread over by the given share. */
  private record Models(String cells, double volatility, double spread) {
    String row(double place) {
      return cells + "," + volatility * (1 + spread * (place - 0.5));
    }
  }

  private static final Models VASICEK = new Models("vasicek,0.03,0.05,0.04", 0.01, 0);
  private static final Models CIR = new Models("cir,0.03,0.3,0.04", 0.1, 0);

  /** A kind of case, and how many of it each release takes a few seconds over. */
  private record Kind(
      String name,
      Models models,
      String row,
      int before,
      int now,
      String payoff,
      double toleranceBp) {
    Kind(String name, Models models, String row, int before, int now) {
      this(name, models, row, before, now, "", 0);
    }

    /** The same cases with no model in common, so that they share no law, table or plan. */
    Kind apart() {
      Models own = new Models(models.cells(), models.volatility(), 0.4);
      return new Kind(name, own, row, before, now, payoff, toleranceBp);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("caplet", VASICEK, "caplet,,,5,5.5,5,", 10_000, 10_000),
          new Kind("CMS caplet", VASICEK, "caplet,swap,1,5,15,5,", 2000, 2000),
          new Kind("CIR caplet", CIR, "caplet,,,5,5.5,5,", 1000, 1000),
          new Kind("40-period cap", VASICEK, "cap,,,0.25,0.5,0.25,40", 300, 300),
          new Kind("digital", VASICEK, "digital,,,5,5.5,5,", 30, 10_000));

  /**
   * The cost of each further case: a run of many less a run of few, over the difference in cases.
   */
  void againstFirstRelease() {
    String launcher = firstRelease();
    eachFurtherCase(launcher, "one model", KINDS);
    eachFurtherCase(launcher, "a model each", KINDS.stream().map(Kind::apart).toList());
  }

  private void eachFurtherCase(String launcher, String title, List<Kind> kinds) {
    line.accept(
        "\n| each further case, to PASS at 0.01 bp on one thread: "
            + title
            + " | release 1, ms | now, ms | ratio |\n|---|---:|---:|---:|");
    for (Kind kind : kinds) {
      List<Timing> timings =
          Timing.medians(
              3,
              List.of(
                  job(launcher, kind, FEW),
                  job(launcher, kind, kind.before()),
                  job("./arrears", kind, FEW),
                  job("./arrears", kind, kind.now())));
      double before =
          1e3 * (timings.get(1).seconds() - timings.get(0).seconds()) / (kind.before() - FEW);
      double now = 1e3 * (timings.get(3).seconds() - timings.get(2).seconds()) / (kind.now() - FEW);
      line.accept(
          String.format(
              Locale.ROOT, "| %s | %.3g | %.3g | %.1f |", kind.name(), before, now, before / now));
    }
  }

  /**
   * A written caplet beside the built-in one, and each path-dependent reference payoff beside
   * release 1's cap of the same dates.
   */
  void writtenPayoffs() {
    Kind builtIn = KINDS.get(0);
    Kind written =
        new Kind(
            "written",
            VASICEK,
            builtIn.row().replace("caplet", "custom"),
            0,
            builtIn.now(),
            "max(rate - strike, 0)",
            0.01);
    List<Timing> caplets =
        Timing.medians(
            3,
            List.of(
                job("./arrears", builtIn, builtIn.now()),
                job("./arrears", written, written.now())));
    line.accept(
        String.format(
            Locale.ROOT,
            "%nWritten caplets take %.2f times as long as built-in ones.",
            caplets.get(1).seconds() / caplets.get(0).seconds()));
    line.accept(
        "\n"
            + "| ten periods at 0.1 bp, over release 1's cap at 0.01 bp | whole process | each"
            + " further case |\n"
            + "|---|---:|---:|");
    String launcher = firstRelease();
    String dates = "%s,,,0.5,1,1,10";
    Kind cap = new Kind("cap", VASICEK, dates.formatted("cap"), 300, 0);
    Stream.of(
            "max(rate, previous)",
            "max(previous + 3% - rate, 0)",
            "min(max(9% - 2 * rate, 0), (6% - total) / accrual)")
        .forEach(
            payoff -> {
              Kind path = new Kind("path", VASICEK, dates.formatted("custom"), 0, 6, payoff, 0.1);
              List<Timing> runs =
                  Timing.medians(
                      3,
                      List.of(
                          job(launcher, cap, 1),
                          job(launcher, cap, cap.before()),
                          job("./arrears", path, 1),
                          job("./arrears", path, path.now())));
              double each =
                  (runs.get(3).seconds() - runs.get(2).seconds())
                      / (path.now() - 1)
                      / (runs.get(1).seconds() - runs.get(0).seconds())
                      * (cap.before() - 1);
              line.accept(
                  String.format(
                      Locale.ROOT,
                      "| `%s` | %.1f | %.0f |",
                      payoff,
                      runs.get(2).seconds() / runs.get(0).seconds(),
                      each));
            });
  }

  private static String firstRelease() {
    List<String> output = Timing.output(List.of(".ci/release", "1")).lines().toList();
    String launcher =
        Path.of(output.get(output.size() - 1)).resolve("../../../arrears").normalize().toString();
    Timing.output(List.of(launcher, "--version"));
    return launcher;
  }

  /**
   * QuantLib has no simulation for any trade of the example book, so its analytic engines are the
   * floor.
   */
  void books() {
    Map<String, List<String>> runs = new LinkedHashMap<>();
    runs.put("`examples/in-arrears.yaml`", validate("./arrears", "examples/in-arrears.yaml"));
    runs.put("`reference/trades/book.csv`", validate("./arrears", "reference/trades/book.csv"));
    runs.put(
        "the example book",
        validate("./arrears", "examples/book/trades.csv", "--market", "examples/book/market.yaml"));
    try {
      List<String> peer = List.of("examples/book/make_book.py", "--write-nothing");
      Timing.output(peer);
      runs.put("the example book on QuantLib's analytic engines, from Python", peer);
    } catch (UncheckedIOException e) {
      System.err.println("Skipping QuantLib's book, which needs quantlib-python");
    }
    // The example book has planted errors, and so exits 1.
    List<Timing> timings =
        Timing.medians(
            5,
            runs.values().stream()
                .<Supplier<Timing>>map(
                    command ->
                        () -> Timing.ofProcess(command, 0, command.contains("--models") ? 1 : 0))
                .toList());
    line.accept("\n| whole process, all cores | seconds | times the first |\n|---|---:|---:|");
    Iterator<Timing> next = timings.iterator();
    for (String name : runs.keySet()) {
      double seconds = next.next().seconds();
      line.accept(
          String.format(
              Locale.ROOT,
              "| %s | %.2f | %.2f |",
              name,
              seconds,
              seconds / timings.get(0).seconds()));
    }
  }

  private static Supplier<Timing> job(String launcher, Kind kind, int cases) {
    String row =
        kind.row()
            + (kind.payoff().isEmpty() ? "" : ",\"" + kind.payoff() + "\"," + kind.toleranceBp());
    String rows =
        IntStream.range(0, cases)
            .mapToDouble(i -> (i + 0.5) / cases)
            .mapToObj(at -> (0.03 + 0.01 * at) + "," + kind.models().row(at) + "," + row + "\n")
            .collect(Collectors.joining());
    Path file = FOLDER.resolve("cases-" + cases + kind.name().replace(' ', '-') + ".csv");
    try {
      Files.writeString(
          file,
          "strike,model,r0,mean_reversion,long_run_mean,volatility,product,index,frequency,fixing,end,payment,periods"
              + (kind.payoff().isEmpty() ? "\n" : ",payoff,tolerance_bp\n")
              + rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return () ->
        Timing.ofProcess(
            validate(launcher, file.toString(), "--threads", "1"),
            0,
            kind.payoff().matches(".*(previous|total).*") ? Outcome.INCONCLUSIVE.exitStatus() : 0);
  }

  private static List<String> validate(String launcher, String... arguments) {
    return Stream.concat(
            Stream.of(launcher, "validate", "--out", FOLDER.resolve("results").toString()),
            Stream.of(arguments))
        .toList();
  }
}

package org.arrears.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;

/** A bank's book as whole processes: Arrears judging it, beside peers that only price its swaps. */
record LargeBook(Consumer<String> line) {
  private static final Path FOLDER = Path.of("benchmarks", "target", "book");
  private static final int TRADES = 10_000;
  private static final LocalDate SPOT = LocalDate.of(2026, 7, 2);
  private static final int[] YEARS = {
    1, 2, 2, 3, 3, 4, 5, 5, 5, 5, 7, 7, 10, 10, 10, 10, 12, 15, 20, 30
  };

  /** The cells from index to index_curve. A third of the swaps are overnight. */
  private static final List<String> INDICES =
      List.of(
          "EURIBOR-6M,30/360,,eur-estr.csv,eur-euribor.csv",
          "EURIBOR-3M,30/360,,eur-estr.csv,eur-euribor.csv",
          "SOFR,ACT/360,2,usd-sofr.csv,",
          "ESTR,ACT/360,1,eur-estr.csv,",
          "SONIA,ACT/365F,0,gbp-sonia.csv,");

  /** A whole process, with what it printed. */
  private record Timed(double seconds, double cpu, List<String> output) {
    /** The shell's last line gives its children's user and system time. */
    static Timed of(String command) {
      long start = System.nanoTime();
      List<String> output =
          Timing.output(List.of("sh", "-c", command + "; [ $? -le 1 ] && times")).lines().toList();
      double cpu =
          Stream.of(output.get(output.size() - 1).split(" ", -1))
              .map(time -> time.split("[ms]", -1))
              .mapToDouble(
                  parts -> 60 * Double.parseDouble(parts[0]) + Double.parseDouble(parts[1]))
              .sum();
      return new Timed(
          (System.nanoTime() - start) / 1e9, cpu, output.subList(0, output.size() - 2));
    }
  }

  void compare() throws IOException {
    Path book = write(TRADES);
    String arrears =
        "JAVA_OPTS=-Xmx512m ./arrears validate --out " + FOLDER.resolve("results") + " ";
    List<String> prices = Timed.of("./arrears price " + book + " 2>/dev/null").output;
    Map<String, Double> exact = new HashMap<>();
    prices.stream()
        .skip(1)
        .forEach(
            row ->
                exact.put(
                    row.substring(0, row.indexOf(',')),
                    Double.valueOf(row.substring(row.lastIndexOf(',') + 1))));
    Map<String, Timed> runs = new LinkedHashMap<>();
    runs.put(
        "Arrears, two threads",
        Timed.of(arrears + book + " --threads 2 --claims " + claims(exact, 0)));
    runs.put(
        "Arrears, one thread",
        Timed.of(arrears + book + " --threads 1 --claims " + claims(exact, 0)));
    runs.put(
        "Arrears, every claim wrong",
        Timed.of(arrears + book + " --threads 2 --claims " + claims(exact, 3000)));
    runs.put(
        "Arrears, ten times the trades", Timed.of(arrears + write(10 * TRADES) + " --threads 2"));
    runs.put(
        "Strata, the swaps' prices alone",
        checked(Timed.of(String.join(" ", SingleRun.java(StrataBook.class)) + " " + book), exact));
    try {
      runs.put(
          "QuantLib's Python, the swaps' prices alone",
          checked(
              Timed.of("/usr/bin/python3 benchmarks/src/main/python/quantlib_book.py " + book),
              exact));
    } catch (UncheckedIOException | IllegalStateException e) {
      System.err.println(
          "Skipping QuantLib's book, which needs quantlib-python: " + e.getMessage());
    }
    double base = runs.values().iterator().next().cpu;
    line.accept(
        "\n"
            + "| 10,000 trades in a heap of 512 MB | seconds | CPU seconds | times the first CPU"
            + " |\n"
            + "|---|---:|---:|---:|");
    runs.forEach(
        (name, run) ->
            line.accept(
                String.format(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.2f |",
                    name,
                    run.seconds,
                    run.cpu,
                    run.cpu / base)));
  }

  /**
   * The peers leave out the adjustments for a payment lag and a stub of the index, and differ on
   * some holidays, so nearly all must be near.
   */
  private static Timed checked(Timed peer, Map<String, Double> exact) {
    long near =
        peer.output.stream()
            .map(row -> row.split(",", -1))
            .filter(
                cells ->
                    exact.containsKey(cells[0])
                        && Math.abs(Double.parseDouble(cells[1]) - exact.get(cells[0])) < 1000)
            .count();
    if (near < 0.85 * TRADES) {
      throw new IllegalStateException("a peer gives only " + near + " prices within 1 bp");
    }
    return peer;
  }

  private static Path claims(Map<String, Double> exact, int error) throws IOException {
    return Files.write(
        FOLDER.resolve("claims-" + error + ".csv"),
        Stream.concat(
                Stream.of("id,npv"),
                exact.entrySet().stream()
                    .map(
                        price ->
                            String.format(
                                Locale.ROOT, "%s,%.2f", price.getKey(), price.getValue() + error)))
            .toList());
  }

  /**
   * Nine in ten are swaps, and the rest caps and swaptions. A smaller book is the start of a larger
   * one.
   */
  private static Path write(int trades) throws IOException {
    Files.createDirectories(FOLDER);
    for (String curve :
        List.of("eur-estr.csv", "eur-euribor.csv", "usd-sofr.csv", "gbp-sonia.csv")) {
      Files.copy(
          Path.of("examples", "book", curve),
          FOLDER.resolve(curve),
          StandardCopyOption.REPLACE_EXISTING);
    }
    SplitMix64 random = new SplitMix64(1L);
    List<String> rows =
        new ArrayList<>(
            List.of(
                "id,product,side,expiry,start,maturity,strike,index,fixed_day_count,payment_lag,curve,index_curve,fixed_frequency,notional,model,valuation_date,mean_reversion,volatility"));
    while (rows.size() <= trades) {
      int kind = random.nextInt(20);
      LocalDate start =
          SPOT.plusWeeks(random.nextInt(104) + (kind == 19 ? 4L + random.nextInt(400) : 0))
              .minusDays(random.nextInt(2))
              .plusDays(random.nextBoolean() ? 1 : 6);
      start =
          start.plusDays(
              start.getDayOfWeek() == DayOfWeek.THURSDAY && random.nextBoolean() ? 4 : 0);
      String product =
          kind < 18
              ? "swap," + (random.nextBoolean() ? "pay," : "receive,")
              : kind == 18 ? "cap,buy," : "payer_swaption,buy," + start.minusWeeks(1);
      String index = INDICES.get(kind >= 12 && kind < 18 ? 2 + kind % 3 : kind % 3 / 2);
      rows.add(
          String.format(
              Locale.ROOT,
              "T%d,%s,%s,%s,%.4f%%,%s,10000000,hull_white,2026-06-30,0.03,85bp",
              rows.size(),
              product,
              start,
              start.plusYears(YEARS[random.nextInt(YEARS.length)]),
              random.nextDouble(2, 4),
              kind == 18 ? index.replace("30/360", "") + "," : index + ",1Y"));
    }
    return Files.write(FOLDER.resolve(trades + ".csv"), rows);
  }
}

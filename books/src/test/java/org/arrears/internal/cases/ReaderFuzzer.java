package org.arrears.internal.cases;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.arrears.contract.Coupon;
import org.arrears.contract.Index;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.suite.BookReader;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Vasicek;
import org.arrears.validation.Case;
import org.jspecify.annotations.Nullable;

/** Jazzer's target. Whatever the bytes, reading gives a result or an error that names the file. */
public final class ReaderFuzzer {
  private static final Path FOLDER = Path.of("target", "fuzz");

  /** A file may name other files, and these would lead out of the folder. */
  private static final Pattern OUTSIDE = Pattern.compile("\\.\\.|(?<![\\p{Alnum}])[/\\\\]");

  private ReaderFuzzer() {}

  /** Reads the bytes as one value, and as each kind of file. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    String text = new String(bytes, StandardCharsets.UTF_8);
    for (String part : text.split("[\\n;]", 8)) {
      readValue(part);
      readPayoff(part);
    }
    Arrays.stream(text.split("\"", 16)).forEach(ReaderFuzzer::readPayoff);
    if (OUTSIDE.matcher(text.replace("\0", "")).find()) {
      return;
    }
    Files.createDirectories(FOLDER);
    Path table = Files.write(FOLDER.resolve("input.csv"), bytes);
    Path suite = Files.write(FOLDER.resolve("input.yaml"), bytes);
    Path curved =
        Files.writeString(
            FOLDER.resolve("curved.csv"),
            "model,curve,mean_reversion,volatility,product,payment\n"
                + "hull_white,input.csv,0,0,bond,1\n");
    Path dated =
        Files.writeString(
            FOLDER.resolve("dated.csv"),
            "model,valuation_date,zero_rate,mean_reversion,volatility_curve,product,index,start,maturity,fixings,notionals,calendar\n"
                + "hull_white,2026-06-30,0,0,input.csv,floating,ESTR,2026-06-01,3M,input.csv,input.csv,TARGET+input.csv\n");
    read(dated, List.of(), null);
    read(table, List.of(), null);
    read(suite, List.of(), null);
    if (text.contains("<")) {
      read(
          Files.write(FOLDER.resolve("input.xml"), bytes),
          Reading.PLAIN.with(new Reading.Others("bank", List.of())));
    }
    if (text.contains("Notional")) {
      read(
          Files.writeString(
              FOLDER.resolve("trade.csv"),
              "id,product,index,start,maturity,strike\nIRS-1,swap,EURIBOR-6M,2026-07-02,2Y,2.5%\n"),
          Reading.PLAIN.with(new Reading.Others("", List.of(table))));
    }
    if (text.contains("quote")) {
      read(
          Files.writeString(
              FOLDER.resolve("quoted.yaml"),
              "version: 1\n"
                  + "market: {valuation_date: 2026-06-30, quotes: input.csv, plain_trades:"
                  + " curves}\n"
                  + "cases: [{product: floating, index: ESTR, start: spot, maturity: 1Y}]\n"),
          List.of(),
          null);
    }
    read(curved, List.of(table, suite), table);
  }

  private static void readValue(String text) {
    Dialect dialect = new Dialect(null, null).settledBy(List.of(text));
    try {
      double years =
          new Moment(0, LocalDate.EPOCH).then(new Cell(text, dialect, FOLDER, "")).years();
      require(Double.isFinite(years), text);
    } catch (BadText e) {
      require(!e.cause().isBlank(), text);
    }
  }

  /**
   * Any text is a payoff whose cash flows and closed form can be asked for, or is refused by its
   * key.
   */
  static void readPayoff(String text) {
    try {
      WrittenPayoff payoff =
          WrittenPayoff.of(text).withStrike(0.03).withObservations(2).withSecond(Index.term(1, 3));
      Case.of(
              "",
              new Vasicek(0.03, 0.05, 0.002, 0.01),
              Coupon.of(payoff, Index.term(1, 2), 2).withPeriods(3))
          .requireSimulable();
    } catch (InvalidInputException e) {
      require(
          List.of("payoff", "formulas", "model").contains(e.key()), text + ": " + e.getMessage());
    }
  }

  private static void read(Path cases, List<Path> models, @Nullable Path scenarios) {
    read(cases, Reading.PLAIN.with(models, scenarios, Map.of()));
  }

  private static void read(Path cases, Reading reading) {
    Batch book =
        new BookReader(reading, subject -> {}).read(List.of(cases)).expanded(subject -> {});
    book.unpriced()
        .forEach(
            trade ->
                Optional.ofNullable(trade.flows())
                    .ifPresent(flows -> flows.reconcile(trade.claim())));
    List<String> errors = book.findings().errors();
    require(book.size() > 0 || !errors.isEmpty(), "no case and no error");
    errors.forEach(error -> require(error.startsWith(FOLDER.toString()), error));
    Batch again = Slice.of(book.entries(), book.market()).open(subject -> {});
    require(
        !errors.isEmpty() || subjects(again).equals(subjects(book)),
        "the stored inputs give other cases: " + again.findings().errors());
  }

  private static List<Case> subjects(Batch book) {
    return book.entries().stream().map(Batch.Entry::subject).toList();
  }

  private static void require(boolean fact, String evidence) {
    if (!fact) {
      throw new AssertionError(evidence);
    }
  }
}

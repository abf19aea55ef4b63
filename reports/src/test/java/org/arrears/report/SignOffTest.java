package org.arrears.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.arrears.book.Book;
import org.arrears.book.Market;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a reviewer is given: the prices' counts, one total, and the workbook. */
class SignOffTest {
  private static final Path BOOK = Path.of("../examples/book");

  @TempDir Path folder;

  private static List<Row> rows(ReadableWorkbook book, String sheet) throws IOException {
    return book.findSheet(sheet).orElseThrow().read();
  }

  private static Row row(List<Row> rows, String first) {
    return rows.stream()
        .filter(row -> row.hasCell(0) && row.getCellText(0).equals(first))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theTerminalThePageAndTheWorkbookHaveOneTotal() throws IOException {
    Report report =
        Report.of(
            Book.reader()
                .withMarket(Market.read(BOOK.resolve("market.yaml")))
                .read(BOOK.resolve("trades.csv")),
            Validator.defaults());
    report.writeTo(folder);
    ToDoubleFunction<String> error =
        code ->
            report.results().stream()
                .filter(result -> result.subject().id().startsWith(code))
                .map(result -> result.check("claimed"))
                .filter(check -> check.verdict() == Verdict.FAIL)
                .mapToDouble(check -> check.value() - check.estimate().value())
                .sum();
    double total = error.applyAsDouble("EUR") + error.applyAsDouble("USD") / 1.087;
    String[] shown = {
      String.format(Locale.ROOT, "%+,.2f", error.applyAsDouble("EUR")),
      String.format(Locale.ROOT, "%+,.2f EUR", total)
    };

    assertThat(report.toString())
        .contains(shown)
        .contains("55 prices: 49 right, 6 wrong", "error +644,220.11 EUR")
        .doesNotContain("exact");
    assertThat(Files.readString(folder.resolve("report.html"))).contains(shown);
    assertThat(Files.readAllLines(folder.resolve("results.csv")).get(0))
        .endsWith("source,desk,product,currency,notional,error_amount");
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("results.xlsx").toFile())) {
      assertThat(
              row(rows(book, "Summary"), "Total in EUR, at spot")
                  .getCell(6)
                  .asNumber()
                  .doubleValue())
          .isCloseTo(total, within(1e-6));
      assertThat(rows(book, "Trades")).hasSize(56);
      assertThat(row(rows(book, "Trades"), "EUR-IRS-01").getCell(5).asDate().toLocalDate())
          .hasToString("2026-11-03");
      assertThat(rows(book, "Flows").stream().skip(1).map(row -> row.getCellText(0)).distinct())
          .hasSize(6)
          .startsWith("EUR-IRS-07");
      assertThat(row(rows(book, "Market"), "EUR/USD").getCell(1).asNumber())
          .isEqualByComparingTo("1.087");
    }
  }

  @Test
  void aRunWithNoClaimsDoesNotReadAsPassedAndItsTextsStayText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "id,desk,model,zero_rate,mean_reversion,volatility,product,payment\n"
                + "=1+1,007,hull_white,3%,0.03,1%,bond,5\n");
    Report report = Report.of(Book.read(file), Validator.defaults());
    report.writeTo(folder.resolve("out"));

    assertThat(report.passed()).isTrue();
    assertThat(report.toString())
        .contains("NO PRICE JUDGED: 1 of 1 case has no claim", "exact")
        .doesNotContain("PASSED");
    try (ReadableWorkbook book =
        new ReadableWorkbook(folder.resolve("out/results.xlsx").toFile())) {
      Row trade = row(rows(book, "Trades"), "=1+1");
      assertThat(trade.getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(trade.getCell(15).asString()).isEqualTo("007");
    }
  }
}

package org.arrears.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.suite.BookReader;
import org.arrears.validation.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading on several threads gives what reading on one does. */
class ThreadsTest {
  @TempDir Path folder;

  @Test
  void casesNamesFaultsAndNoticesKeepTheBooksOrder() throws IOException {
    StringBuilder rows =
        new StringBuilder(
            "id,leg,model,valuation_date,curve,product,index,start,maturity,spread\n");
    for (int i = 0; i < 400; i++) {
      Files.writeString(
          folder.resolve("c" + i / 90 + ".csv"), "time,df\n9,0." + (8 - i / 90) + "\n");
      rows.append(
          String.format(
              Locale.ROOT,
              "T%d,%s,curves,2026-06-30,c%d.csv,floating,%s,2026-09-01,%s,%s%n",
              i == 333 ? 300 : i,
              i % 50 == 7 ? "one" : "",
              i / 90,
              i == 250 ? "SOFR" : "ESTR",
              i % 111 == 110 ? "never" : "1Y",
              i % 70 == 69 ? "2" : ""));
    }
    Path file = Files.writeString(folder.resolve("book.csv"), rows);
    IntFunction<Batch> read =
        threads ->
            new BookReader(Reading.PLAIN, Case::requireSimulable)
                .on(threads, count -> {})
                .read(List.of(file));

    Batch one = read.apply(1);
    Batch many = read.apply(8);

    assertThat(one.entries())
        .extracting(entry -> Integer.valueOf(entry.subject().id().substring(1)))
        .hasSize(396)
        .isSorted();
    assertThat(one.findings().errors()).hasSize(4);
    assertThat(many.entries()).isEqualTo(one.entries());
    assertThat(many.findings().errors()).isEqualTo(one.findings().errors());
    assertThat(many.findings().notices())
        .isEqualTo(one.findings().notices())
        .anyMatch(notice -> notice.contains("USD"));
  }
}

package org.arrears.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way of saving a file gives the values of the clean one, for trades, curves and suites. */
class FileFormsTest {
  private static final String TRADES =
      """
      id,model,valuation_date,curve,mean_reversion,volatility,product,fixing,end,payment,day_count,strike,notional
      été,hull_white,2026-06-30,curve.csv,0.03,0.0095,caplet,2027-03-04,2027-09-15,2027-03-04,ACT/360,0.035,-1250000
      b,hull_white,2026-06-30,curve.csv,0.03,0.0095,floorlet,2028-01-20,2028-07-20,2028-07-24,ACT/360,0.035,1250000
      """;
  private static final String CURVE =
      """
      date,zero_rate,note
      2026-12-15,-0.001,été
      2027-03-04,0.0095,x
      2031-06-30,0.035,x
      """;
  private static final String SUITE =
      """
      version: 1
      defaults:
        model: hull_white
        valuation_date: 2026-06-30
        curve: curve.csv
        mean_reversion: 0.03
        volatility: 0.0095
        day_count: ACT/360
        strike: 0.035
      cases:
        - {id: été, product: caplet, fixing: 2027-03-04, end: 2027-09-15, payment: fixing, notional: '-1250000'}
        - {id: b, product: floorlet, fixing: 2028-01-20, tenor: 6M, payment: 2028-07-24, notional: '1250000'}
      """;
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  @TempDir Path folder;

  /** A way to save text. Those of layout alone apply only to tables. */
  private record Form(String name, boolean tablesOnly, Function<String, byte[]> save) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Form spelling(String name, UnaryOperator<String> change) {
    return new Form(name, false, text -> change.apply(text).getBytes(StandardCharsets.UTF_8));
  }

  private static Form layout(String name, UnaryOperator<String> change) {
    return new Form(name, true, spelling(name, change).save());
  }

  private static Form encoding(String charset, String mark) {
    return new Form(
        charset + mark.length(), false, text -> (mark + text).getBytes(Charset.forName(charset)));
  }

  private static Form dates(String pattern) {
    return spelling(
        pattern,
        text ->
            DATE.matcher(text)
                .replaceAll(
                    date -> {
                      String written =
                          LocalDate.parse(date.group())
                              .format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
                      return written.contains(",") ? '"' + written + '"' : written;
                    }));
  }

  static Stream<Form> forms() {
    return Stream.of(
        encoding("UTF-8", "\uFEFF"),
        encoding("UTF-16LE", "\uFEFF"),
        encoding("UTF-16BE", "\uFEFF"),
        encoding("UTF-16LE", ""),
        encoding("windows-1252", ""),
        spelling("CRLF", text -> text.replace("\n", "\r\n")),
        spelling("CR", text -> text.replace('\n', '\r')),
        spelling("no last newline", String::strip),
        spelling("empty rows", text -> text.replace("\n", "\n\n")),
        spelling("percent and bp", text -> text.replace("0.035", "3.5%").replace("0.0095", "95bp")),
        spelling(
            "Unicode minus",
            text -> text.replace("-0.", "\u22120.").replace("-1250", "\u22121250")),
        spelling("trailing minus", text -> text.replace("-1250000", "1250000-")),
        spelling(
            "thousands",
            text -> text.replace("1250000", text.startsWith("id") ? "1 250 000" : "1,250,000")),
        spelling(
            "decimal commas",
            text ->
                (text.startsWith("version") ? text : text.replace(',', ';'))
                    .replace("0.0", "0,0")
                    .replace("1250000", "1.250.000")),
        spelling(
            "case and spaces",
            text ->
                text.replace("zero_rate", "Zero Rate")
                    .replace("mean_reversion", "MEAN-REVERSION")
                    .replace("hull_white", "Hull-White")
                    .replace("caplet", "Caplet")
                    .replace("ACT", "Act")),
        dates("dd/MM/yyyy"),
        dates("M/d/yyyy"),
        dates("dd.MM.yyyy"),
        dates("d-MMM-yy"),
        dates("d MMMM yyyy"),
        dates("MMM d, yyyy"),
        dates("yyyyMMdd"),
        dates("yyyy/MM/dd"),
        layout("semicolons", text -> text.replace(',', ';')),
        layout("tabs", text -> text.replace(',', '\t')),
        layout("title rows", text -> "Export of 30 June, \"final\n\n" + text + ",,\n"),
        layout("quoted", text -> text.replaceAll("[^,\n]+", " \"$0\" ")),
        new Form("xlsx", true, FileFormsTest::workbook));
  }

  private static byte[] workbook(String csv) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("cover").value(0, 0, "A cover sheet");
      Worksheet sheet = workbook.newWorksheet("data");
      sheet.value(0, 0, "A title");
      int row = 2;
      for (String line : csv.lines().toList()) {
        int column = 1;
        for (String cell : line.split(",", -1)) {
          if (DATE.matcher(cell).matches()) {
            sheet.value(row, column, LocalDate.parse(cell));
            sheet.style(row, column).format("dd/mm/yyyy").set();
          } else if (cell.matches("-?[\\d.]+")) {
            sheet.value(row, column, Double.valueOf(cell));
          } else {
            sheet.value(row, column, cell);
          }
          column++;
        }
        row++;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheCleanFilesValues(Form form) throws IOException {
    Path curve = Inputs.write(folder, "curve.csv", CURVE);
    Path trades = Inputs.write(folder, "trades.csv", TRADES);
    Map<String, Double> clean = Inputs.values(Book.read(trades));
    assertThat(clean.get("été")).isNegative();
    assertThat(
            Inputs.values(
                Book.read(Files.write(folder.resolve("other.csv"), form.save().apply(TRADES)))))
        .as("trades")
        .isEqualTo(clean);
    if (!form.tablesOnly()) {
      assertThat(
              Inputs.values(
                  Book.read(Files.write(folder.resolve("suite.yaml"), form.save().apply(SUITE)))))
          .as("suite")
          .isEqualTo(clean);
    }
    Files.write(curve, form.save().apply(CURVE));
    assertThat(Inputs.values(Book.read(trades))).as("curve").isEqualTo(clean);
  }
}

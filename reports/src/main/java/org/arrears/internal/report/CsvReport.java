package org.arrears.internal.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.Results;
import org.jspecify.annotations.Nullable;

/** One row for each check, for spreadsheets. */
public final class CsvReport {
  private static final List<String> HEADER =
      List.of(
          "id",
          "formula",
          "kind",
          "verdict",
          "expected",
          "value",
          "estimate",
          "ci_low",
          "ci_high",
          "standard_error",
          "difference_bp",
          "tolerance_bp",
          "adjustment_bp",
          "paths",
          "notes",
          "source");

  /** These come after the user's own columns. */
  private static final List<String> LAST =
      List.of("product", "currency", "notional", "error_amount");

  private static final Pattern LIVE = Pattern.compile("\\s*[=+\\-@].*");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  private CsvReport() {}

  /** Writes results.csv, with a byte order mark so that spreadsheets read it as UTF-8. */
  public static void write(Results results, Writer out) throws IOException {
    List<String> extras = results.extraColumns();
    out.write('\uFEFF');
    CSVPrinter printer = printer(out);
    printer.printRecord(
        Stream.concat(
            HEADER.stream(),
            Stream.concat(
                extras.stream()
                    .map(
                        name ->
                            text(
                                HEADER.contains(name) || LAST.contains(name)
                                    ? "input_" + name
                                    : name)),
                LAST.stream())));
    for (CaseRecord c : results.cases()) {
      for (CheckRecord check : c.checks()) {
        List<@Nullable Object> cells =
            new ArrayList<>(
                Arrays.asList(
                    text(c.id()),
                    text(check.formula()),
                    text(check.kind()),
                    check.verdict(),
                    check.expected(),
                    check.value(),
                    c.bounded() ? c.estimate() : null,
                    c.ciLow(),
                    c.ciHigh(),
                    c.bounded() ? c.standardError() : null,
                    c.bounded() ? check.differenceBp() : null,
                    c.toleranceBp(),
                    c.adjustmentBp(),
                    c.paths(),
                    text(String.join("; ", check.notes())),
                    text(c.source())));
        extras.forEach(name -> cells.add(text(c.extra().getOrDefault(name, ""))));
        cells.addAll(
            Arrays.asList(
                text(Finding.product(c)),
                text(Finding.currency(c)),
                Finding.notional(c),
                Tally.error(c, check)));
        for (Object cell : cells) {
          if (cell instanceof Double number) {
            // A number needs no quotes, and the JDK's own spelling of one is slow.
            out.write(',' + NumberOutput.toString(number, true));
          } else {
            printer.print(cell);
          }
        }
        printer.println();
      }
    }
    for (String fault : results.rejected()) {
      List<String> cells =
          new ArrayList<>(Collections.nCopies(HEADER.size() + extras.size() + LAST.size(), ""));
      cells.set(HEADER.indexOf("verdict"), "REJECTED");
      cells.set(HEADER.indexOf("notes"), text(fault));
      printer.printRecord(cells);
    }
    printer.flush();
  }

  /** A printer in the CSV dialect of all Arrears's output. */
  public static CSVPrinter printer(Appendable out) throws IOException {
    return new CSVPrinter(out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
  }

  /** A user's text, behind an apostrophe if a spreadsheet would run it as a formula. */
  public static String text(String text) {
    String inert = PlainText.inert(text);
    return !inert.isEmpty()
            && !Character.isLetterOrDigit(inert.charAt(0))
            && LIVE.matcher(inert).matches()
            && !NUMBER.matcher(inert).matches()
        ? "'" + inert
        : inert;
  }

  /** Every digit, and no exponent. */
  public static String plain(@Nullable Double number) {
    return number == null ? "" : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}

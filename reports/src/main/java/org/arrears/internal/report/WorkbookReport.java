package org.arrears.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.arrears.internal.flows.Reconciliation;
import org.arrears.internal.keys.ReportHeader;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.Results;
import org.arrears.model.Curve;
import org.arrears.validation.CashFlowValue;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * The findings as a workbook, written row by row. Numbers and dates are typed, and no text is ever
 * a formula.
 */
public final class WorkbookReport {
  private static final String MONEY = "#,##0.00";
  private static final String RATE = "0.00000%";
  private static final String DIGITS = "0.00000000";
  private static final String BASIS_POINTS = "0.0000";
  private static final int LONGEST_TEXT = 32_000;
  private static final int MOST_ROWS = 1_000_000;
  private static final int ROWS_HELD = 1000;

  private final Worksheet sheet;
  private int row;
  private int headingRow = -1;

  /** A number, and how it is shown. */
  private record Figure(@Nullable Double value, String format) {}

  private WorkbookReport(Workbook book, String name, boolean table, int... widths) {
    sheet = book.newWorksheet(name);
    for (int column = 0; column < widths.length; column++) {
      sheet.width(column, widths[column]);
    }
    if (table) {
      sheet.freezePane(1, 1);
    }
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }

  /** Writes results.xlsx. */
  public static void write(Results results, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Arrears", null);
    book.setCompressionLevel(1);
    new WorkbookReport(book, "Summary", false, 30, 18, 12, 12, 12, 20, 18, 18).summary(results);
    new WorkbookReport(
            book, "Trades", true, 22, 14, 16, 9, 18, 12, 12, 10, 18, 18, 16, 11, 10, 11, 80)
        .trades(results);
    new WorkbookReport(
            book, "Flows", true, 22, 8, 10, 9, 12, 12, 12, 12, 12, 18, 11, 11, 18, 15, 18)
        .flows(results);
    new WorkbookReport(book, "Market", true, 34, 12, 12, 16, 14).market(results);
    book.finish();
  }

  private void summary(Results results) throws IOException {
    ReportHeader brief = results.brief();
    heading(brief.title().isEmpty() ? "Arrears validation report" : brief.title());
    add("Outcome", results.headline());
    for (Map.Entry<String, Long> part : results.counts().byVerdict().entrySet()) {
      add("Prices " + part.getKey(), part.getValue());
    }
    for (List<String> fact :
        List.of(
            List.of("Counts", results.summary()),
            List.of("Listed", results.omission().orElse("")),
            List.of("Purpose", brief.purpose()),
            List.of("System", brief.system()))) {
      if (!fact.get(1).isEmpty()) {
        add(fact.get(0), fact.get(1));
      }
    }
    add("Valuation date", date(Basis.dates(results.cases())));
    add("Tolerance", Basis.tolerances(results.cases()));
    add("Confidence", new Figure(results.run().confidence(), "0.0##%"));
    add(
        "Run",
        "Arrears "
            + results.run().version()
            + ", seed "
            + results.run().seed()
            + ", "
            + results.run().started());
    List<Tally> byCurrency = Tally.of(results.cases(), subject -> "");
    heading(
        "Currency", "Prices", "Right", "Wrong", "Undecided", "Claimed", "Net error", "Gross error");
    for (Tally tally : byCurrency) {
      add(
          tally.currency(),
          tally.claims(),
          tally.right(),
          tally.failed(),
          tally.open(),
          money(tally.claimed()),
          money(tally.net()),
          money(tally.gross()));
    }
    for (Tally all : Tally.total(byCurrency, brief).stream().toList()) {
      add(
          "Total in " + all.currency() + ", at spot",
          null,
          null,
          all.failed(),
          null,
          null,
          money(all.net()),
          money(all.gross()));
    }
    heading("Model", "Cases", "Parameters");
    for (Basis.Model model : Basis.models(results.cases())) {
      add(model.name(), model.cases(), model.parameters());
    }
    heading("SHA-256", "", "", "", "Input file");
    for (Map.Entry<String, String> file : results.run().files().entrySet()) {
      add(file.getValue(), null, null, null, file.getKey());
    }
    heading("Errors and notices");
    for (String text :
        Stream.of(
                results.rejected(),
                Objects.requireNonNullElse(results.regressions(), List.<String>of()),
                results.notices())
            .flatMap(List::stream)
            .toList()) {
      add(text);
    }
    heading("Review");
    for (String field : List.of("Reviewer", "Date", "Decision")) {
      add(field);
    }
    sheet.finish();
  }

  private void trades(Results results) throws IOException {
    List<String> own = results.extraColumns();
    heading(
        Stream.concat(
                Stream.of(
                    "Id",
                    "Verdict",
                    "Product",
                    "Currency",
                    "Notional",
                    "Start",
                    "Maturity",
                    "Judged",
                    "Claim",
                    "Value",
                    "Error",
                    "Error, bp",
                    "± bp",
                    "Tolerance",
                    "Cause"),
                own.stream())
            .toArray(String[]::new));
    for (CaseRecord subject :
        results.cases().stream().sorted(TerminalReport.WORST_FIRST).toList()) {
      Finding finding = Finding.of(subject);
      CheckRecord check = finding.check();
      String format = Tally.isMoney(subject) && subject.basisPoint() >= 0.1 ? MONEY : DIGITS;
      boolean valued = subject.bounded() && check != null;
      List<@Nullable Object> cells =
          new ArrayList<>(
              Arrays.asList(
                  subject.id(),
                  finding.standing().label(),
                  Finding.product(subject),
                  Finding.currency(subject),
                  money(Finding.notional(subject)),
                  date(subject.inputs().get("start")),
                  date(subject.inputs().get("maturity")),
                  check == null ? null : check.formula(),
                  new Figure(check == null ? null : check.value(), format),
                  new Figure(subject.bounded() ? subject.estimate() : null, format),
                  new Figure(check == null ? null : Tally.error(subject, check), format),
                  new Figure(valued && check != null ? check.differenceBp() : null, BASIS_POINTS),
                  new Figure(valued ? subject.halfWidthBp() : null, BASIS_POINTS),
                  subject.toleranceBp(),
                  finding.cause()));
      own.forEach(name -> cells.add(subject.extra().get(name)));
      add(cells.toArray());
    }
    sheet.setAutoFilter(0, 0, Math.max(1, row - 1), 14 + own.size());
    sheet.finish();
  }

  /**
   * Our periods of each failed trade, and then both sides of each period in which another system's
   * flows differ.
   */
  private void flows(Results results) throws IOException {
    heading(
        "Id",
        "Leg",
        "Type",
        "Currency",
        "Start",
        "End",
        "Payment",
        "Fixing",
        "Accrual",
        "Notional",
        "Forward",
        "Rate",
        "Amount",
        "Discount factor",
        "Value",
        "Source");
    List<CaseRecord> failed =
        results.cases().stream()
            .filter(own -> own.standing().needsAttention())
            .sorted(TerminalReport.WORST_FIRST)
            .toList();
    for (CaseRecord subject : failed) {
      for (CashFlowValue flow : subject.cashFlows()) {
        add(
            subject.id(),
            flow.leg(),
            flow.type(),
            flow.currency(),
            date(flow.start()),
            date(flow.end()),
            date(flow.payment()),
            date(flow.fixing()),
            new Figure(flow.start() == null ? null : flow.accrual(), DIGITS),
            money(flow.notional()),
            new Figure(flow.forward(), RATE),
            new Figure(flow.couponRate(), RATE),
            money(flow.amount()),
            new Figure(flow.discountFactor(), DIGITS),
            money(flow.value()),
            flow.source());
      }
      for (Reconciliation.Pair pair :
          subject.flows() == null ? List.<Reconciliation.Pair>of() : subject.flows().pairs()) {
        if (!pair.differs().isEmpty()) {
          side(subject.id(), pair.ours(), "ours; differs in " + String.join(", ", pair.differs()));
          side(
              subject.id(),
              pair.theirs(),
              "theirs; differs in " + String.join(", ", pair.differs()));
        }
      }
    }
    long unlisted =
        failed.stream().filter(own -> own.cashFlows().isEmpty() && own.flows() == null).count();
    if (unlisted > 0 && unlisted < failed.size()) {
      add("Not listed: " + unlisted + " more, whose flows 'arrears cashflows' gives.");
    }
    sheet.finish();
  }

  private void side(String id, Reconciliation.@Nullable Period period, String source)
      throws IOException {
    if (period != null) {
      add(
          id,
          period.leg(),
          period.type(),
          period.currency(),
          date(period.start()),
          date(period.end()),
          date(period.payment()),
          date(period.fixing()),
          new Figure(period.accrual(), DIGITS),
          money(period.notional()),
          null,
          new Figure(period.rate(), RATE),
          money(period.amount()),
          null,
          money(period.value()),
          source);
    }
  }

  private void market(Results results) throws IOException {
    heading("Curve", "Date", "Years", "Discount factor", "Zero rate");
    LocalDate today = date(Basis.dates(results.cases())) instanceof LocalDate day ? day : null;
    for (Map.Entry<String, List<Curve.Pillar>> curve : results.curves().entrySet()) {
      for (Curve.Pillar pillar : curve.getValue()) {
        add(
            curve.getKey(),
            today == null ? null : today.plusDays(Math.round(365 * pillar.time())),
            new Figure(pillar.time(), BASIS_POINTS),
            new Figure(pillar.discountFactor(), DIGITS),
            new Figure(-StrictMath.log(pillar.discountFactor()) / pillar.time(), RATE));
      }
    }
    heading("Pair", "Spot");
    for (Map.Entry<String, Double> spot : results.brief().spots().entrySet()) {
      add(spot.getKey(), spot.getValue());
    }
    sheet.finish();
  }

  private static Figure money(@Nullable Double amount) {
    return new Figure(amount, MONEY);
  }

  /** A date, if a value is one that a spreadsheet can hold. */
  private static @Nullable Object date(@Nullable Object value) {
    return value instanceof String text && text.matches("(19|[2-9]\\d)\\d\\d-\\d\\d-\\d\\d")
        ? LocalDate.parse(text)
        : value;
  }

  private void heading(String... titles) {
    row += row == 0 ? 0 : 1;
    headingRow = titles.length > 1 ? row : -1;
    for (int column = 0; column < titles.length && row < MOST_ROWS; column++) {
      put(column, titles[column]);
      sheet.style(row, column).bold().set();
    }
    row++;
  }

  private void add(@Nullable Object... cells) throws IOException {
    for (int column = 0; column < cells.length && row < MOST_ROWS; column++) {
      Object cell = cells[column];
      put(column, cell);
      if (headingRow >= 0 && cell != null && !(cell instanceof String)) {
        sheet.style(headingRow, column).bold().horizontalAlignment("right").set();
      }
    }
    headingRow = -1;
    if (++row % ROWS_HELD == 0 && row < MOST_ROWS) {
      sheet.flush();
    }
  }

  private void put(int column, @Nullable Object cell) {
    if (cell instanceof Figure figure && figure.value != null && Double.isFinite(figure.value)) {
      sheet.value(row, column, figure.value);
      sheet.style(row, column).format(figure.format).set();
    } else if (cell instanceof LocalDate day) {
      sheet.value(row, column, day);
      sheet.style(row, column).format("yyyy-mm-dd").set();
    } else if (cell instanceof Number number) {
      sheet.value(row, column, number);
    } else if (cell instanceof String text && !text.isEmpty()) {
      String inert = PlainText.inert(text);
      sheet.inlineString(row, column, inert.substring(0, Math.min(inert.length(), LONGEST_TEXT)));
    }
  }
}

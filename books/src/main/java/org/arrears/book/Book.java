package org.arrears.book;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arrears.formula.Formula;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.suite.BookReader;
import org.arrears.validation.Case;
import org.jspecify.annotations.Nullable;

/**
 * The cases of some tables and suites, read as the command line reads them.
 *
 * <pre>{@code
 * Book book = Book.read(Path.of("trades.csv"));
 * List<CaseResult> results = Validator.defaults().validate(book.cases());
 * }</pre>
 */
public final class Book {
  private final Batch batch;

  private Book(Batch batch) {
    this.batch = batch;
  }

  /**
   * Reads files of cases, in CSV, TSV, xlsx or YAML.
   *
   * @throws BookException with every fault in them
   */
  public static Book read(Path... files) {
    return reader().read(files);
  }

  /** A reader to give models, scenarios or a valuation date to. */
  public static Reader reader() {
    return new Reader(Reading.PLAIN);
  }

  /**
   * Why each trade that has no case has none, by its id. Only a {@code Report} counts those, and
   * compares flows.
   */
  public Map<String, String> unpriced() {
    Map<String, String> reasons = new LinkedHashMap<>();
    batch.unpriced().forEach(trade -> reasons.put(trade.id(), trade.reason()));
    return reasons;
  }

  /** The cases, in the files' order. */
  public List<Case> cases() {
    return batch.entries().stream().map(Batch.Entry::subject).toList();
  }

  /** The same book, with a formula of your own judged on every case. */
  public Book withFormula(Formula formula) {
    return new Book(
        batch.with(
            batch.entries().stream()
                .map(
                    entry ->
                        new Batch.Entry(
                            entry.subject().withFormula(formula), entry.origin(), entry.flows()))
                .toList()));
  }

  /** The notices and warnings that reading gave. */
  public List<String> notices() {
    return batch.findings().notices();
  }

  /** Internal: the cases, with where each came from. */
  public Batch batch() {
    return batch;
  }

  /** How to read a book. It is immutable, and its methods match the flags. */
  public static final class Reader {
    private final Reading reading;

    private Reader(Reading reading) {
      this.reading = reading;
    }

    /** With the named models and indices of one more file. */
    public Reader withModels(Path file) {
      return with(
          Stream.concat(reading.models().stream(), Stream.of(file)).toList(),
          reading.scenarios(),
          reading.overrides());
    }

    /** With each leg taking what it does not give itself from a market. */
    public Reader withMarket(Market market) {
      return new Reader(reading.on(market.file()));
    }

    /** With every case under each row of a table of overrides. */
    public Reader withScenarios(Path file) {
      return with(reading.models(), file, reading.overrides());
    }

    /** With this valuation date for every case. */
    public Reader withValuationDate(LocalDate today) {
      return with(
          reading.models(), reading.scenarios(), Map.of("valuation_date", today.toString()));
    }

    /** With a key read from the column of another heading. */
    public Reader mapping(String key, String column) {
      return with(reading.columns().mapping(key, column), reading.claims());
    }

    /** With a column that plays no part, whatever it looks like. */
    public Reader ignoring(String column) {
      return with(reading.columns().ignoring(column), reading.claims());
    }

    /** Refusing any column that is not a key, bookkeeping or ignored. */
    public Reader strict() {
      return with(reading.columns().strictly(), reading.claims());
    }

    /** With the prices of one more file as claims, joined by id. */
    public Reader withClaims(Path file) {
      return new Reader(
          reading.with(
              reading.encoding(),
              Stream.concat(reading.prices().stream(), Stream.of(file)).toList(),
              reading.groupBy()));
    }

    /**
     * With another system's periods from one more file, joined by id. A {@code Report} compares
     * them with ours.
     */
    public Reader withFlows(Path file) {
      return new Reader(
          reading.with(
              new Reading.Others(
                  reading.others().party(),
                  Stream.concat(reading.others().flows().stream(), Stream.of(file)).toList())));
    }

    /** As one of the parties of FpML documents. */
    public Reader asParty(String party) {
      return new Reader(reading.with(new Reading.Others(party, reading.others().flows())));
    }

    /** With the code page of text that is not Unicode. */
    public Reader withEncoding(Charset encoding) {
      return new Reader(reading.with(encoding, reading.prices(), reading.groupBy()));
    }

    /** With the report's findings grouped by one more column. */
    public Reader groupingBy(String column) {
      return new Reader(
          reading.with(
              reading.encoding(),
              reading.prices(),
              Stream.concat(reading.groupBy().stream(), Stream.of(column)).toList()));
    }

    /**
     * With a case for each quote that a curve or a model is fitted to, whose claim is that quote.
     */
    public Reader checkingFit() {
      return new Reader(reading.with(Reading.FitUse.CHECKED));
    }

    /** Refusing any case that has no claim. */
    public Reader requiringClaims() {
      return with(reading.columns(), Reading.Claims.REQUIRED);
    }

    private Reader with(
        List<Path> models, @Nullable Path scenarios, Map<String, String> overrides) {
      return new Reader(reading.with(models, scenarios, overrides));
    }

    private Reader with(Columns columns, Reading.Claims claims) {
      return new Reader(reading.with(columns, claims));
    }

    /**
     * Reads files of cases.
     *
     * @throws BookException with every fault in them
     */
    public Book read(Path... files) {
      Batch batch = new BookReader(reading, Case::requireSimulable).read(List.of(files));
      if (batch.size() > Batch.MOST_HELD) {
        throw new BookException(
            List.of(
                reading.scenarios()
                    + ": makes "
                    + batch.size()
                    + " cases, and a book holds up to "
                    + Batch.MOST_HELD));
      }
      batch = batch.findings().fileBroken() ? batch : batch.expanded(Case::requireSimulable);
      if (!batch.findings().errors().isEmpty()) {
        throw new BookException(batch.findings().errors());
      }
      return new Book(batch);
    }
  }
}

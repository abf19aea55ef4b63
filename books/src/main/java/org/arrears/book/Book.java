package org.arrears.book;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.BookReader;
import org.arrears.internal.spelling.Dialect;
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
    return new Reader(List.of(), null, Map.of());
  }

  /** The cases, in the files' order. */
  public List<Case> cases() {
    return batch.entries().stream().map(Batch.Entry::subject).toList();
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
    private final List<Path> models;
    private final @Nullable Path scenarios;
    private final Map<String, String> overrides;

    private Reader(List<Path> models, @Nullable Path scenarios, Map<String, String> overrides) {
      this.models = models;
      this.scenarios = scenarios;
      this.overrides = overrides;
    }

    /** With the named models and indices of one more file. */
    public Reader withModels(Path file) {
      return new Reader(
          Stream.concat(models.stream(), Stream.of(file)).toList(), scenarios, overrides);
    }

    /** With every case under each row of a table of overrides. */
    public Reader withScenarios(Path file) {
      return new Reader(models, file, overrides);
    }

    /** With this valuation date for every case. */
    public Reader withValuationDate(LocalDate today) {
      return new Reader(models, scenarios, Map.of("valuation_date", today.toString()));
    }

    /**
     * Reads files of cases.
     *
     * @throws BookException with every fault in them
     */
    public Book read(Path... files) {
      Batch batch =
          new BookReader(new Dialect(null, null), Case::requireSimulable)
              .read(List.of(files), models, scenarios, overrides);
      if (batch.size() > Batch.MOST_HELD) {
        throw new BookException(
            List.of(
                scenarios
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

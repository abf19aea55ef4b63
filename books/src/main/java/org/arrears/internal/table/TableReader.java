package org.arrears.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.columns.OwnColumn;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.DelimitedText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.format.NamedFile;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.format.Workbook;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.keys.Row;
import org.arrears.internal.keys.UsualNames;
import org.arrears.internal.published.Layout;
import org.arrears.internal.published.Published;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.HeadingUnit;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.validation.Claim;

/** Reads CSV, TSV and xlsx files into rows of known keys and extra columns. */
public final class TableReader {
  private static final Set<String> OF_TRADES =
      Set.of("product", Claim.NAME, "strike", "fixing", "payment", "notional", "start");
  private static final Set<String> OF_TIMES =
      Set.of("fixing", "payment", "end", "tenor", "start", "maturity", "strike");

  private final InputFiles files;
  private final Reading reading;
  private final Findings findings;
  private final Set<String> mappedKeys = new HashSet<>();
  private final JoinedClaims joined;

  /** What the flags and the suites so far have said of columns, for the files that cases name. */
  private Columns ofMarketFiles;

  public TableReader(InputFiles files, Reading reading, Findings findings) {
    this.files = files;
    this.reading = reading;
    this.findings = findings;
    joined = new JoinedClaims(findings);
    ofMarketFiles = Columns.NONE;
    alsoSaid(reading.columns());
  }

  /**
   * Has a suite's ignored columns, and its strictness, hold for curves, fixings and volatilities
   * too.
   */
  public void alsoSaid(Columns columns) {
    ofMarketFiles = ofMarketFiles.over(new Columns(Map.of(), columns.ignored(), columns.strict()));
  }

  /** Applies the rule for columns that are not read to those of a curve or of fixings. */
  public void account(Published table) {
    table
        .unread()
        .forEach(
            (heading, cells) -> {
              if (!ofMarketFiles.ignores(heading)) {
                new OwnColumn(heading, cells)
                    .accountInMarketFile(table.file(), ofMarketFiles.strict(), findings);
              }
            });
  }

  public JoinedClaims joined() {
    return joined;
  }

  /** What a reader makes of a file in one of some layouts, or nothing after recording why not. */
  public <T> Optional<T> published(Path file, List<Layout> layouts, Function<Published, T> reader) {
    int before = findings.faults();
    try {
      T content =
          reader.apply(
              Published.open(
                  files, file, layouts, reading.dialect(), text -> findings.notice(file, text)));
      return findings.faults() == before ? Optional.of(content) : Optional.empty();
    } catch (BadText e) {
      findings.fileError(file, e.cause());
      return Optional.empty();
    }
  }

  public InputFiles files() {
    return files;
  }

  public Reading reading() {
    return reading;
  }

  public Findings findings() {
    return findings;
  }

  /** Refuses each mapping whose column no table has had so far. */
  public void requireMapped(Columns columns, Object place) {
    columns
        .mapped()
        .forEach(
            (key, heading) -> {
              if (!mappedKeys.contains(key + "=" + heading) && !findings.fileBroken()) {
                findings.fileError(
                    place,
                    key
                        + " is mapped to "
                        + BadText.quote(heading)
                        + ", but no table of cases has that column");
              }
            });
  }

  /**
   * The file's rows. It has none if the file as a whole is at fault, which the findings then say.
   */
  public List<Row> read(Path file, Vocabulary vocabulary) {
    List<Row> rows = new ArrayList<>();
    read(file, vocabulary, Columns.NONE, rows::add);
    return rows;
  }

  /**
   * Hands over each row in turn, with some columns mapped or ignored. A workbook may be named as
   * {@code FILE#SHEET}.
   */
  public void read(Path named, Vocabulary vocabulary, Columns said, Consumer<Row> sink) {
    read(named, vocabulary, said, sink, (sheet, source) -> false);
  }

  /**
   * The same, but for the sheets that another reader takes. That is given each with its name in
   * messages.
   */
  public void read(
      Path named,
      Vocabulary vocabulary,
      Columns said,
      Consumer<Row> sink,
      BiPredicate<Sheet, String> other) {
    NamedFile given = NamedFile.of(named);
    Path file = given.file();
    try {
      List<Sheet> sheets = sheets(given, vocabulary, said);
      for (Sheet written : sheets) {
        String source = sheets.size() > 1 ? file + "#" + written.name() : named.toString();
        written
            .lines()
            .get(0)
            .texts()
            .forEach(
                heading ->
                    said.keyOf(heading)
                        .ifPresent(key -> mappedKeys.add(key + "=" + said.mapped().get(key))));
        if (sheets.size() > 1
            && written.lines().stream().map(Sheet.Line::texts).distinct().count() < 2) {
          findings.notice(source, "has a header but no rows");
        } else if (!other.test(written, source)) {
          rows(file, source, written, vocabulary, said, sink);
        }
      }
      if (sheets.stream()
          .allMatch(
              sheet ->
                  sheet.lines().stream().map(Sheet.Line::texts).distinct().limit(2).count() < 2)) {
        throw new BadText("has a header but no rows");
      }
    } catch (BadText e) {
      findings.fileError(named, e.cause());
    }
  }

  /**
   * Hands each entry of each row to {@code reader}, and says whether the file has rows and no
   * fault.
   */
  public boolean each(
      Path file, Vocabulary vocabulary, Function<Row, List<Row>> entries, Consumer<Fields> reader) {
    int before = findings.faults();
    List<Row> rows = new ArrayList<>();
    read(file, vocabulary, ofMarketFiles, rows::add);
    rows.stream()
        .map(entries)
        .flatMap(List::stream)
        .forEach(row -> reader.accept(new Fields(row, row.place(), findings)));
    return !rows.isEmpty() && findings.faults() == before;
  }

  /** Every sheet of trades, or else the first that has a header. */
  public List<Sheet> sheets(NamedFile named, Vocabulary vocabulary, Columns columns) {
    Path file = named.file();
    String only = named.part();
    byte[] bytes = files.read(file);
    Consumer<String> notice = text -> findings.notice(file, text);
    if (!Workbook.isOne(bytes) && !only.isEmpty()) {
      throw new BadText("names a sheet, but the file is not an xlsx workbook");
    }
    List<Sheet> all =
        Workbook.isOne(bytes)
            ? Workbook.parse(bytes, columns.headings(vocabulary), only, notice)
            : List.of(
                DelimitedText.parse(files.decode(bytes, notice), columns.headings(vocabulary)));
    Function<Set<String>, List<Sheet>> having =
        keys ->
            all.stream()
                .filter(
                    sheet ->
                        vocabulary.equals(Keys.CASE)
                            && UsualNames.settle(sheet, columns, text -> {})
                                .keys(sheet.lines().get(0).texts(), vocabulary)
                                .stream()
                                .anyMatch(keys::contains))
                .toList();
    // A summary has products and amounts too, but says nothing of when.
    List<Sheet> trades = having.apply(OF_TRADES);
    List<Sheet> timed = having.apply(OF_TIMES);
    trades = timed.isEmpty() ? trades : trades.stream().filter(timed::contains).toList();
    List<Sheet> chosen = trades.isEmpty() ? all.subList(0, 1) : trades;
    all.stream()
        .filter(sheet -> chosen.stream().noneMatch(other -> other.name().equals(sheet.name())))
        .forEach(
            sheet ->
                notice.accept(
                    "the sheet "
                        + BadText.quote(sheet.name())
                        + " is not read; FILE#SHEET picks one"));
    return chosen.stream().map(sheet -> headed(sheet, vocabulary)).toList();
  }

  /** A table that may have no header then has its first key in its first column. */
  private static Sheet headed(Sheet sheet, Vocabulary vocabulary) {
    if (sheet.lines().isEmpty()) {
      throw new BadText("is empty");
    }
    if (vocabulary.fewest() > 0 || vocabulary.known(sheet.lines().get(0).texts()) > 0) {
      return sheet;
    }
    Sheet.Line header = new Sheet.Line(0, List.of(vocabulary.names().iterator().next()), Set.of());
    return new Sheet(
        sheet.name(),
        List.of(),
        Stream.concat(Stream.of(header), sheet.lines().stream()).toList(),
        true);
  }

  /** The texts that may be numbers or dates in the file's own spelling. */
  private static Set<String> spelt(Header header) {
    Set<String> texts = new HashSet<>();
    for (int i = 0; i < header.keys().size(); i++) {
      String key = header.keys().get(i);
      if (!key.isEmpty() && !Keys.TEXT_KEYS.contains(key)) {
        for (Sheet.Line line : header.body()) {
          if (!line.typed().contains(i)) {
            texts.add(line.text(i));
          }
        }
      }
    }
    return texts;
  }

  /** Hands over the cases of one sheet of a file. */
  public void rows(Path file, String source, Sheet sheet, Columns said, Consumer<Row> sink) {
    rows(file, source, sheet, Keys.CASE, said, sink);
  }

  private void rows(
      Path file,
      String source,
      Sheet sheet,
      Vocabulary vocabulary,
      Columns said,
      Consumer<Row> sink) {
    Header header =
        new Header(
            sheet,
            vocabulary,
            vocabulary.equals(Keys.CASE)
                ? UsualNames.settle(sheet, said, text -> findings.notice(source, text))
                : said);
    if (header.accept(
        source, joined.isInUse() ? Reading.Claims.UNUSED : reading.claims(), findings)) {
      rows(file, source, sheet, header, sink);
    }
  }

  private void rows(Path file, String source, Sheet sheet, Header header, Consumer<Row> sink) {
    List<String> keys = header.keys();
    Dialect dialect = reading.dialect().settledBy(spelt(header));
    int width = sheet.lines().get(0).width();
    Set<String> settled =
        IntStream.range(0, width)
            .filter(header::isSettled)
            .mapToObj(header::name)
            .collect(Collectors.toUnmodifiableSet());
    // Whether a leg's key is one depends on the row, so until that is known it is kept as both.
    boolean[] alsoExtra = new boolean[width];
    for (int i = 0; i < width; i++) {
      alsoExtra[i] = Keys.LEG_KEYS.contains(keys.get(i)) && !settled.contains(header.name(i));
    }
    List<HeadingUnit> units = IntStream.range(0, width).mapToObj(header::unit).toList();
    Optional<String> day = header.day();
    for (Sheet.Line line : header.body()) {
      String place = source + ", row " + line.number();
      List<String> texts = line.texts();
      if (header.isTotal(line)) {
        findings.notice(place, "is a total, and is left out");
        continue;
      }
      Optional<String> misfit = sheet.misfit(line);
      if (misfit.isPresent()) {
        findings.rowError(place, misfit.get());
        continue;
      }
      Map<String, Cell> cells = new LinkedHashMap<>();
      Map<String, String> extra = new LinkedHashMap<>();
      int before = findings.faults();
      for (int i = 0; i < texts.size(); i++) {
        String text = texts.get(i);
        String key = i < width ? keys.get(i) : "";
        if (text.isEmpty()) {
          continue;
        }
        if (!key.isEmpty() && text.startsWith(Sheet.UNSAVED)) {
          findings.rowError(
              place,
              key
                  + ": the formula in cell "
                  + text.substring(Sheet.UNSAVED.length())
                  + " has no saved value; open the workbook in a spreadsheet program, and save it");
        } else if (!key.isEmpty()) {
          cells.put(
              key,
              new Cell(
                  units.get(i).onto(text),
                  line.typed().contains(i) ? Dialect.CLEAN : dialect,
                  file,
                  place));
        }
        if (key.isEmpty() || alsoExtra[i]) {
          extra.put(header.name(i), text);
        }
      }
      day.ifPresent(
          text -> cells.putIfAbsent("valuation_date", new Cell(text, Dialect.CLEAN, file, place)));
      if (findings.faults() == before) {
        sink.accept(new Row(place, cells, extra.isEmpty() ? Map.of() : extra, settled));
      }
    }
  }
}

package org.arrears.internal.published;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.DelimitedText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.Headings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.format.Limits;
import org.arrears.internal.format.NamedFile;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.format.Workbook;
import org.arrears.internal.published.Layout.Fact;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Vocabulary;

/**
 * A file in one of some known layouts.
 *
 * @param pick what followed {@code #} in its name and was not a sheet; or empty
 * @param dated the day that the file as a whole is for, if it says; or empty
 */
public record Published(
    Layout layout, Path file, Sheet sheet, String pick, String dated, Dialect flags) {
  private static final Pattern NO_VALUE =
      Pattern.compile("|\\.|-+|#?n/?a|nd|nan|null", Pattern.CASE_INSENSITIVE);
  private static final Pattern AS_OF =
      Pattern.compile(
          "(?:as.?of|valuation.?date|curve.?date)[^\\d]{0,8}(\\d{1,4}[-/."
              + " ](?:\\d\\d?|[a-z]{3,9})[-/. ]\\d{1,4})",
          Pattern.CASE_INSENSITIVE);

  /** The Bank of England's workbooks keep a row of macros under the header. */
  private static final Pattern NO_DAY = Pattern.compile("Refresh");

  private static final Set<Role> VALUES = Set.of(Role.DISCOUNT, Role.ZERO, Role.PAR, Role.VALUE);

  /** Opens {@code FILE}, {@code FILE#NAME} or {@code FILE#SHEET#NAME}. */
  public static Published open(
      InputFiles files, Path named, List<Layout> layouts, Dialect flags, Consumer<String> notice) {
    NamedFile given = NamedFile.of(named);
    byte[] bytes = files.read(given.file());
    Headings headings = new Fitting(layouts);
    if (!Workbook.isOne(bytes)) {
      String text = files.decode(bytes, notice);
      for (Layout layout : layouts) {
        Optional<Sheet> bare =
            layout
                .fact(Fact.LINE)
                .flatMap(line -> headless(text, line, layout.fact(Fact.HEADER).orElseThrow()));
        if (bare.isPresent()) {
          return new Published(layout, given.file(), bare.get(), given.part(), "", flags);
        }
      }
      Sheet sheet = DelimitedText.parse(text, headings);
      Layout layout = layout(layouts, sheet);
      return new Published(
          layout, given.file(), sheet, given.part(), titleDate(layout, sheet, notice), flags);
    }
    String[] parts = given.part().split("#", 2);
    List<String> names = Workbook.names(bytes);
    boolean picked = names.stream().anyMatch(parts[0]::equalsIgnoreCase);
    String usual =
        layouts.stream()
            .flatMap(layout -> layout.fact(Fact.SHEET).stream())
            .flatMap(pattern -> names.stream().filter(name -> name.strip().matches(pattern)))
            .findFirst()
            .orElse("");
    List<Sheet> sheets = Workbook.parse(bytes, headings, picked ? parts[0] : usual, notice);
    if (sheets.size() > 1) {
      throw several("sheets", sheets.stream().map(Sheet::name).toList(), parts[0]);
    }
    Layout layout = layout(layouts, sheets.get(0));
    String dated =
        layout.fact(Fact.DATED_IN).filter(names::contains).stream()
            .flatMap(name -> Workbook.top(bytes, name).stream())
            .flatMap(line -> line.texts().stream())
            .filter(text -> text.matches("\\d{4}-\\d\\d-\\d\\d"))
            .findFirst()
            .orElseGet(() -> titleDate(layout, sheets.get(0), notice));
    return new Published(
        layout,
        given.file(),
        sheets.get(0),
        !picked ? given.part() : parts.length > 1 ? parts[1] : "",
        dated,
        flags);
  }

  /** The column of each role. */
  public Map<Role, Integer> roles() {
    return layout.roles(header());
  }

  public List<String> header() {
    return sheet.lines().get(0).texts();
  }

  /** The heading of a role's column, or an empty text. */
  public String heading(Role role) {
    return Optional.ofNullable(roles().get(role)).map(header()::get).orElse("");
  }

  /** What the sheet's name and the lines above its header say. */
  public String title() {
    return Stream.concat(
            Stream.of(sheet.name()), sheet.titles().stream().flatMap(line -> line.texts().stream()))
        .collect(Collectors.joining(" "));
  }

  /**
   * The cells of each column that is not read, by its heading. A publisher's own columns are all
   * known.
   */
  public Map<String, List<String>> unread() {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    Set<Integer> read = new HashSet<>(roles().values());
    read.addAll(layout.labels(header()).keySet());
    pickedColumn().ifPresent(read::add);
    for (int i = 0; i < header().size() && layout.name().isEmpty(); i++) {
      int column = i;
      if (!read.contains(i) && !header().get(i).isEmpty()) {
        columns.put(
            header().get(i),
            sheet.lines().stream().skip(1).map(line -> line.text(column)).toList());
      }
    }
    return columns;
  }

  /** The column that the pick names, if it names one. */
  public OptionalInt pickedColumn() {
    return IntStream.range(0, header().size())
        .filter(i -> !pick.isEmpty() && same(header().get(i), pick))
        .findFirst();
  }

  /**
   * Every value, as {@link Role#VALUE}. One that is marked as missing is left out.
   *
   * @param columns where a row's value is, in the first that has one; unless the values lie across
   *     the table
   */
  public List<Observation> values(List<Integer> columns, Findings findings) {
    Map<Role, Integer> roles = roles();
    roles.keySet().removeAll(VALUES);
    Layout.Across across = layout.across();
    Map<Integer, String> labels =
        across == null ? Map.of(columns.get(0), "") : layout.labels(header());
    Set<Integer> used = new HashSet<>(labels.keySet());
    used.addAll(roles.values());
    used.addAll(columns);
    for (int i : used) {
      if (header().stream().filter(other -> same(other, header().get(i))).count() > 1) {
        throw new BadText("the column " + header().get(i) + " appears twice");
      }
    }
    List<Sheet.Line> body =
        sheet.lines().stream()
            .filter(
                line -> !line.texts().equals(header()) && !NO_DAY.matcher(line.text(0)).matches())
            .toList();
    Dialect dialect = dialect(body, used);
    Pattern wanted = Pattern.compile(layout.fact(Fact.ROWS).orElse("(.*)"), Pattern.DOTALL);
    List<Observation> values = new ArrayList<>();
    for (Sheet.Line line : body) {
      String place = file + ", row " + line.number();
      Matcher tenor =
          wanted.matcher(roles.containsKey(Role.TENOR) ? line.text(roles.get(Role.TENOR)) : "");
      Optional<String> misfit = sheet.misfit(line);
      misfit.ifPresent(cause -> findings.rowError(place, cause));
      if (misfit.isPresent() || !tenor.matches()) {
        continue;
      }
      Map<Role, Cell> shared = new EnumMap<>(Role.class);
      for (Map.Entry<Role, Integer> role : roles.entrySet()) {
        String text = role.getKey() == Role.TENOR ? tenor.group(1) : line.text(role.getValue());
        if (!text.isEmpty()) {
          shared.put(
              role.getKey(),
              new Cell(
                  text,
                  line.typed().contains(role.getValue()) ? Dialect.CLEAN : dialect,
                  file,
                  place));
        }
      }
      for (Map.Entry<Integer, String> label : labels.entrySet()) {
        int at =
            across != null
                ? label.getKey()
                : columns.stream()
                    .filter(i -> !NO_VALUE.matcher(line.text(i)).matches())
                    .findFirst()
                    .orElse(label.getKey());
        if (!NO_VALUE.matcher(line.text(at)).matches()) {
          Map<Role, Cell> cells = new EnumMap<>(shared);
          cells.put(
              Role.VALUE,
              new Cell(
                  line.text(at), line.typed().contains(at) ? Dialect.CLEAN : dialect, file, place));
          if (across != null) {
            cells.putIfAbsent(
                across.role(), new Cell(label.getValue(), Dialect.CLEAN, file, place));
          }
          values.add(new Observation(place, header().get(at), cells));
        } else if (across == null && layout.name().isEmpty()) {
          findings.notice(place, "has no " + header().get(at) + ", and is left out");
        }
      }
    }
    return values;
  }

  /** What the flags and the cells leave open, the publisher's habit settles. */
  private Dialect dialect(List<Sheet.Line> body, Set<Integer> used) {
    Dialect own =
        flags.settledBy(
            body.stream()
                .flatMap(
                    line -> used.stream().filter(i -> !line.typed().contains(i)).map(line::text))
                .toList());
    return new Dialect(
        layout.name().isEmpty() || own.mark() != null ? own.mark() : Dialect.DecimalMark.POINT,
        own.order() != null
            ? own.order()
            : layout.fact(Fact.DATE_ORDER).map(Dialect.DateOrder::valueOf).orElse(null));
  }

  /** Refuses a choice that is missing or wrong, and lists what there is. */
  public static BadText several(String what, Collection<String> names, String pick) {
    return new BadText(
        (pick.isEmpty()
                ? "has several " + what
                : "has no " + BadText.quote(pick) + " among its " + what)
            + "; pick one with FILE#NAME: "
            + names.stream().limit(60).collect(Collectors.joining(", "))
            + (names.size() > 60 ? ", ..." : ""));
  }

  /** Whether two names differ only in case and separators. */
  public static boolean same(String first, String second) {
    return Vocabulary.squeeze(first).equals(Vocabulary.squeeze(second));
  }

  /**
   * The ISO date of a title that says what day the table is as of, or an empty text. A publisher's
   * own titles need no notice.
   */
  private static String titleDate(Layout layout, Sheet sheet, Consumer<String> notice) {
    if (layout.name().isEmpty() && !sheet.titles().isEmpty()) {
      notice.accept(
          "what stands above the header in row "
              + sheet.lines().get(0).number()
              + " is taken as a title");
    }
    return dayInTitles(sheet)
        .or(
            () ->
                layout
                    .fact(Fact.DATED_BY)
                    .flatMap(
                        pattern ->
                            sheet.lines().stream()
                                .limit(3)
                                .flatMap(line -> line.texts().stream())
                                .map(Pattern.compile(pattern)::matcher)
                                .filter(Matcher::find)
                                .map(
                                    found ->
                                        found.group(3)
                                            + "-"
                                            + found.group(2)
                                            + "-"
                                            + found.group(1))
                                .findFirst()))
        .orElse("");
  }

  /** The ISO date of a title that says what day a table is as of. */
  public static Optional<String> dayInTitles(Sheet sheet) {
    return sheet.titles().stream()
        .map(line -> AS_OF.matcher(String.join(" ", line.texts())))
        .filter(Matcher::find)
        .flatMap(found -> DateText.unambiguous(found.group(1)).stream())
        .map(LocalDate::toString)
        .findFirst();
  }

  private static Layout layout(List<Layout> layouts, Sheet sheet) {
    return layouts.stream()
        .filter(layout -> layout.fits(sheet.lines().get(0).texts()))
        .findFirst()
        .orElseThrow(() -> new BadText("has a header that could not be read"));
  }

  private static Optional<Sheet> headless(String text, String pattern, String header) {
    List<String> texts = text.lines().map(String::strip).toList();
    Predicate<String> holdsData = line -> !line.isEmpty() && !line.startsWith("#");
    if (texts.stream().filter(holdsData).limit(1).noneMatch(line -> line.matches(pattern))) {
      return Optional.empty();
    }
    if (texts.size() > Limits.CASES) {
      throw Sheet.tooLong();
    }
    return Optional.of(
        new Sheet(
            "",
            List.of(),
            Stream.concat(
                    Stream.of(new Sheet.Line(0, Vocabulary.words(header), Set.of())),
                    IntStream.range(0, texts.size())
                        .filter(i -> holdsData.test(texts.get(i)))
                        .mapToObj(
                            i ->
                                new Sheet.Line(
                                    i + 1L, List.of(texts.get(i).split("[\\s,;]+")), Set.of())))
                .toList(),
            false));
  }

  /** The header is the line that fits the earliest layout, and of those the one with most roles. */
  private record Fitting(List<Layout> layouts) implements Headings {
    @Override
    public long known(List<String> texts) {
      return texts.size() < 2 || texts.size() > Limits.COLUMNS
          ? 0
          : IntStream.range(0, layouts.size())
              .filter(i -> layouts.get(i).fits(texts))
              .mapToLong(i -> 100L * (layouts.size() - i) + layouts.get(i).roles(texts).size())
              .findFirst()
              .orElse(0);
    }

    @Override
    public int fewest() {
      return 2;
    }

    @Override
    public Collection<String> names() {
      return layouts.stream()
          .filter(layout -> layout.name().isEmpty())
          .limit(1)
          .flatMap(
              layout ->
                  layout.columns().entrySet().stream()
                      .filter(
                          column ->
                              layout.needs().stream()
                                  .anyMatch(group -> group.contains(column.getKey()))))
          .flatMap(
              column ->
                  column.getValue().stream()
                      .map(Pattern::pattern)
                      .filter(name -> name.matches("\\w+"))
                      .limit(1))
          .map(name -> name.replaceFirst("(?<=.)(factor|rate)$", "_$1"))
          .toList();
    }
  }
}

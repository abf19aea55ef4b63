package org.arrears.internal.quotes;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arrears.contract.DayCount;
import org.arrears.internal.bootstrap.Bootstrap;
import org.arrears.internal.bootstrap.Instrument;
import org.arrears.internal.bootstrap.Quote;
import org.arrears.internal.bootstrap.QuotedTrade;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Names;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.MarketData;
import org.arrears.internal.market.QuotedCurves;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.TableReader;
import org.arrears.model.Curve;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The quotes of a market, and the curves that they give. It is stored as one table: the market's
 * entries that it rests on, and then the quotes. A stored run's curves are built again only to move
 * a quote.
 */
public final class QuoteSheet {
  private static final Pattern CURVE = Pattern.compile("quoted (.+?) \\(.*\\)");

  /**
   * A model that is fitted to the curves adjusts the futures that those are built from. This many
   * rounds settle that.
   */
  private static final int ROUNDS = 4;

  /** A forward rate that is this far from the last is more likely a slip than a market's. */
  private static final double SUSPECT_JUMP = 0.05;

  private final String name;
  private final List<Map<String, Object>> rows;
  private final Map<String, Map<String, Cell>> entries;
  private final Context context;
  private final Models parser;
  private final List<Quote> quotes;
  private final QuoteEntries market;
  private final Map<String, Model> models = new HashMap<>();
  private @Nullable Bootstrap bootstrap;
  private @Nullable Map<String, Curve> curves;

  /** Reads a currency's model. */
  public interface Models {
    Optional<Model> parse(Fields entry, Context context);
  }

  QuoteSheet(
      String name,
      List<Map<String, Object>> rows,
      Map<String, Map<String, Cell>> entries,
      Context context,
      Models parser) {
    this.name = name;
    this.rows = rows;
    this.entries = entries;
    this.context = context;
    this.parser = parser;
    quotes = rows.stream().map(row -> QuoteParser.stored(row, context)).toList();
    market = new QuoteEntries(entries, names(), context);
  }

  /** The sheet of a stored table, with its curves joined as a case joins them. */
  public static QuoteSheet named(String name, Context context, Models parser) {
    Kept kept = context.files().kept();
    return kept.once(
        List.of(name, context.style().interpolation()),
        QuoteSheet.class,
        () -> {
          List<Map<String, Object>> stored =
              kept.table(name)
                  .filter(MarketData::isOfQuotes)
                  .orElseThrow(
                      () ->
                          new BadText(
                              name,
                              "is not the quotes of a market; give it under quotes: in the"
                                  + " market"));
          Map<String, Map<String, Cell>> entries = new HashMap<>();
          stored.stream()
              .filter(row -> row.containsKey("entry"))
              .forEach(row -> entries.put(String.valueOf(row.get("entry")), cells(row, name)));
          QuoteSheet sheet =
              new QuoteSheet(
                  name,
                  stored.stream().filter(row -> !row.containsKey("entry")).toList(),
                  entries,
                  context,
                  parser);
          if (Context.of(
                      context.files(),
                      row(entries.getOrDefault(QuoteEntries.MARKET, Map.of()), name))
                  .style()
                  .interpolation()
              == context.style().interpolation()) {
            sheet.curves =
                sheet.names().stream()
                    .collect(
                        Collectors.toMap(
                            Function.identity(),
                            own ->
                                kept.curve(sheet.storedName(own))
                                    .orElseThrow(
                                        () -> new BadText(name, "has lost its curve of " + own))
                                    .with(context.style().interpolation())));
          }
          return sheet;
        });
  }

  static Map<String, Cell> cells(Map<String, Object> clean, String place) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    clean.forEach((key, value) -> cells.put(key, Kept.cell(value, place)));
    return cells;
  }

  /** The fields of some keys, which need not all apply. */
  static Fields fields(Map<String, Cell> cells, String place, Findings findings) {
    return new Fields(row(cells, place), place, findings);
  }

  private static Row row(Map<String, Cell> cells, String place) {
    return new Row(place, Map.of(), Map.of(), Set.of()).with(cells, cells.keySet());
  }

  /** The run's name for a curve of the table that has some name. */
  static String storedName(String curve, String table) {
    return "quoted " + curve + " (" + table + ")";
  }

  String storedName(String curve) {
    return storedName(curve, name);
  }

  private Set<String> names() {
    return quotes.stream().map(Quote::curve).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The curves, as keys name them. */
  public QuotedCurves curves() {
    return serving(this::solved);
  }

  private QuotedCurves serving(Supplier<Map<String, Curve>> built) {
    Set<String> names = names();
    return text ->
        Optional.of(CURVE.matcher(text))
            .filter(Matcher::matches)
            .map(parts -> parts.group(1))
            .map(
                own ->
                    new QuotedCurves.Named(
                        storedName(own),
                        () -> {
                          if (!names.contains(own)) {
                            throw new BadText(name, "has no quotes for " + own);
                          }
                          return Objects.requireNonNull(built.get().get(own));
                        }));
  }

  private Bootstrap bootstrap() {
    if (bootstrap == null) {
      bootstrap = Bootstrap.of(quotes, market);
    }
    return bootstrap;
  }

  private Map<String, Curve> solved() {
    if (curves != null) {
      return curves;
    }
    Model still = new HullWhite(Curve.flat(0), 0, 0);
    Map<String, Curve> built = bootstrap().solve(currency -> still);
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, Model> before = Map.copyOf(models);
      readModels(built);
      if (models.equals(before)) {
        break;
      }
      built = bootstrap().solve(this::model);
    }
    curves = built;
    return built;
  }

  private void readModels(Map<String, Curve> built) {
    Set<String> done = new HashSet<>();
    for (Quote quote : quotes) {
      if (quote.instrument() == Instrument.FUTURE && done.add(quote.collateral())) {
        models.put(
            quote.collateral(),
            quote.blamed(() -> market.model(quote.collateral(), serving(() -> built), parser)));
      }
    }
  }

  private Model model(String currency) {
    return Objects.requireNonNull(models.get(currency));
  }

  /**
   * The curves with some quotes moved, as rates. The futures' models stay as they are.
   *
   * @param curve the one whose quotes are moved, or empty for all
   * @param point what picks one of them: its tenor, its start, both as in {@code 3x9}, or its
   *     pillar; or empty
   * @throws BadText if that is no curve, or picks none or several
   */
  public DoubleFunction<QuotedCurves> moved(String curve, Cell point) {
    List<Quote> chosen =
        IntStream.range(0, quotes.size())
            .filter(
                i ->
                    curve.isEmpty()
                        || Indices.identity(curve).equals(Indices.identity(quotes.get(i).curve())))
            .filter(i -> point.text().isEmpty() || isAt(rows.get(i), point))
            .mapToObj(quotes::get)
            .toList();
    if (chosen.isEmpty() || (chosen.size() > 1 && !point.text().isEmpty())) {
      throw new BadText(
          chosen.isEmpty()
              ? "picks no quote; the curves are "
                  + String.join(", ", names())
                  + ", and arrears curves lists their quotes"
              : "picks "
                  + chosen.size()
                  + " quotes; give its start too, as in 3x9, or the date of its pillar");
    }
    return amount ->
        context
            .files()
            .kept()
            .once(
                List.of(this, chosen, amount),
                QuotedCurves.class,
                () -> {
                  Map<String, Curve> base = solved();
                  readModels(base);
                  Map<String, Curve> built =
                      bootstrap().moved(chosen::contains, amount).solve(this::model);
                  return serving(() -> built);
                });
  }

  private boolean isAt(Map<String, Object> row, Cell point) {
    Object start = row.getOrDefault("start", "0D");
    Optional<List<String>> both = QuoteTenors.forward(point.text());
    if (both.isPresent()) {
      return both.get().equals(List.of(start, row.getOrDefault("tenor", both.get().get(1))));
    }
    Optional<YearMonth> month = QuoteTenors.contractMonth(point.text(), market.today());
    if (month.isPresent()) {
      return start.toString().startsWith(month.get().toString());
    }
    String own = QuoteTenors.clean(point);
    return (DateText.unambiguous(own).isPresent() && !own.equals(row.get("tenor")))
        ? own.equals(start)
            || (own.equals(row.get("pillar"))
                && rows.stream().noneMatch(other -> own.equals(other.get("start"))))
        : own.equals(row.get("tenor"))
            && (start.equals("0D") || DateText.unambiguous(own).isPresent());
  }

  /** Builds the curves, and keeps them and the table in the run. */
  void store(Findings findings) {
    Kept kept = context.files().kept();
    Map<String, Curve> built = solved();
    built.forEach(
        (own, curve) -> {
          kept.put(storedName(own), curve);
          warnOfJumps(own, curve, findings);
        });
    List<Map<String, Object>> table = new ArrayList<>(market.rows());
    for (Bootstrap.Pillar pillar : bootstrap().pillars(built, this::model)) {
      Quote quote = pillar.trade().quote();
      Map<String, Object> row = new LinkedHashMap<>(rows.get(quotes.indexOf(quote)));
      row.put("curve", quote.curve());
      row.put("stored_as", storedName(quote.curve()));
      row.put("pillar", pillar.trade().pillar().toString());
      row.put("discount_factor", pillar.discountFactor());
      row.put("residual", pillar.residual());
      Optional.ofNullable(pillar.convexityAdjustment())
          .ifPresent(own -> row.put("convexity_adjustment", own));
      rows.get(quotes.indexOf(quote)).put("pillar", pillar.trade().pillar().toString());
      table.add(row);
    }
    kept.put(name, table);
    kept.once(List.of(name, context.style().interpolation()), QuoteSheet.class, () -> this);
  }

  private void warnOfJumps(String own, Curve curve, Findings findings) {
    double from = 0;
    double last = Double.NaN;
    for (QuotedTrade trade : bootstrap().trades()) {
      if (trade.quote().curve().equals(own)) {
        double to = DayCount.ACT_365F.yearFraction(market.today(), trade.pillar());
        double forward = (curve.logDiscount(from) - curve.logDiscount(to)) / (to - from);
        if (Math.abs(forward - last) > SUSPECT_JUMP) {
          findings.warning(
              trade.quote().name(),
              String.format(
                  Locale.ROOT,
                  "takes the forward rate from %.2f%% to %.2f%%; check it, and the quote before it",
                  100 * last,
                  100 * forward));
        }
        last = forward;
        from = to;
      }
    }
  }

  /**
   * The run's name for the table of another file's quotes, on the same entries, or nothing after
   * recording why there is none.
   */
  public Optional<String> replacedBy(Cell file) {
    TableReader tables = context.files().reader().orElseThrow();
    int before = tables.findings().faults();
    List<Map<String, Object>> others =
        QuoteTable.read(tables, file.asPath(), Optional.empty(), new Names(), context);
    String other = context.files().kept().reserve(file.text());
    return stored(
            tables.findings(),
            before,
            () -> new QuoteSheet(other, others, entries, context, parser))
        .map(sheet -> other);
  }

  /**
   * A sheet, built and stored, unless there have been faults since {@code before}. Its own are
   * recorded.
   */
  static Optional<QuoteSheet> stored(Findings findings, int before, Supplier<QuoteSheet> maker) {
    try {
      if (findings.faults() == before) {
        QuoteSheet sheet = maker.get();
        sheet.store(findings);
        return Optional.of(sheet);
      }
    } catch (InvalidInputException e) {
      findings.fileError(e.key(), e.reason());
    }
    findings.breakRun();
    return Optional.empty();
  }

  /** The rows of a case for each quote. */
  public List<List<Row>> cases() {
    return bootstrap().trades().stream()
        .map(
            trade -> {
              Map<String, Object> row = rows.get(quotes.indexOf(trade.quote()));
              return new FitCases(context, String.valueOf(row.get("place")), name)
                  .ofQuote(
                      QuoteParser.label(trade.quote().curve(), row),
                      row,
                      trade,
                      curve ->
                          solved().containsKey(curve) ? solved().get(curve) : market.given(curve),
                      market,
                      this::model);
            })
        .toList();
  }
}

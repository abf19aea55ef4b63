package org.arrears.internal.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Intake;
import org.arrears.internal.cases.RowParser;
import org.arrears.internal.cases.Scenario;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.cases.Slice;
import org.arrears.internal.cases.Unpriced;
import org.arrears.internal.estimation.Workers;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.format.Limits;
import org.arrears.internal.keys.Grid;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Names;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.keys.ReportHeader;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.quotes.Fits;
import org.arrears.internal.schedule.ListedPeriod;
import org.arrears.internal.schedule.PeriodListing;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.table.JoinedClaims;
import org.arrears.internal.table.TableReader;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;

/** Reads all the files of a run. */
public final class BookReader {
  private static final String COMMAND_LINE = "the command line";

  private static final String THE_HUNT = "the hunt";
  private static final String NO_CLAIM =
      "claimed: is missing, and --require-claims asks for one on every case";

  private final Findings findings = new Findings();
  private final InputFiles files;
  private final Reading reading;
  private final Consumer<Case> requirement;
  private int threads = Runtime.getRuntime().availableProcessors();
  private LongConsumer progress = cases -> {};

  /**
   * A reader for one run.
   *
   * @param requirement throws {@link InvalidInputException} for a case that the command cannot use
   */
  public BookReader(Reading reading, Consumer<Case> requirement) {
    this.reading = reading;
    files = new InputFiles(reading.encoding());
    this.requirement = requirement;
  }

  /** Has it read on some threads, and tell of each number of cases that it has made. */
  public BookReader on(int count, LongConsumer listener) {
    threads = count;
    progress = listener;
    return this;
  }

  /** What reading has found so far. */
  public Findings findings() {
    return findings;
  }

  /** The paths of the files that it has read. */
  public Set<String> files() {
    return files.hashes().keySet();
  }

  /**
   * Reads the areas of a hunt.
   *
   * @param given the texts of one more case, by key, unless it is empty
   */
  public List<SearchSpace> areas(List<Path> caseFiles, Map<String, List<String>> given) {
    TableReader tables = new TableReader(files, reading, findings);
    MarketFiles named = new MarketFiles(tables);
    SuiteReader suites = suites(tables, new CaseFiles(tables, named.kept()));
    List<Grid> grids = new ArrayList<>();
    caseFiles.forEach(file -> suites.readCases(file, grids::add));
    if (!given.isEmpty()) {
      Map<String, List<Cell>> values = new LinkedHashMap<>();
      given.forEach(
          (key, texts) ->
              Keys.CASE
                  .find(key)
                  .ifPresentOrElse(
                      known ->
                          values.put(
                              known,
                              texts.stream()
                                  .map(text -> new Cell(text, Dialect.CLEAN, Path.of(""), THE_HUNT))
                                  .toList()),
                      () -> findings.fileError(THE_HUNT, Keys.CASE.refusal(key))));
      grids.addAll(
          Grid.of(new Row(THE_HUNT, Map.of(), Map.of(), Set.of()), values, Map.of(), new Names()));
    }
    tables.requireMapped(reading.columns(), "--map");
    return SearchSpace.of(grids, flagged(), named, findings);
  }

  private SuiteReader suites(TableReader tables, CaseFiles others) {
    SuiteReader suites = new SuiteReader(tables, others);
    reading.models().forEach(suites::readModels);
    Optional.ofNullable(reading.market()).ifPresent(suites::readMarket);
    return suites;
  }

  /** A trade's periods, from its terms alone. */
  public record Listed(String id, List<ListedPeriod> periods) {}

  /**
   * Lists each trade's periods, with no market. Another system's trade is listed though it cannot
   * be valued, if its periods are known.
   */
  public List<Listed> schedules(List<Path> caseFiles) {
    try (Workers workers = new Workers(1)) {
      return schedules(caseFiles, workers);
    }
  }

  private List<Listed> schedules(List<Path> caseFiles, Workers workers) {
    TableReader tables = new TableReader(files, reading, findings);
    MarketFiles named = new MarketFiles(tables);
    CaseFiles others = new CaseFiles(tables, named.kept());
    List<Listed> listed = new ArrayList<>();
    others.listTo(
        trade -> {
          String place = Origin.place(trade.place(), trade.id());
          if (trade.listed().isEmpty()) {
            findings.rowError(place, trade.refusal());
            return;
          }
          if (!trade.refusal().isEmpty()) {
            findings.warning(place, "is listed, but cannot be valued: " + trade.refusal());
          }
          listed.add(new Listed(trade.id(), PeriodListing.of(trade.listed())));
        });
    RowParser parser = new RowParser(named, findings, requirement);
    Intake intake = new Intake(parser, workers, progress);
    Map<String, Cell> flagged =
        Row.layer(flagged(), Map.of(Keys.NOT_PRICED, Kept.cell("is only listed", COMMAND_LINE)));
    readRows(
        caseFiles,
        suites(tables, others),
        row -> {
          if (row.isLeg()) {
            intake.add(row.overriddenBy(flagged));
          } else {
            findings.rowError(
                Origin.place(row.place(), row.id()),
                "has no start and maturity, and so no schedule; 'arrears cashflows' lists its"
                    + " periods");
          }
        });
    intake.finish();
    tables.requireMapped(reading.columns(), "--map");
    if (findings.errors().isEmpty()) {
      named.account(findings);
    }
    intake
        .unpriced()
        .forEach(trade -> listed.add(new Listed(trade.id(), PeriodListing.of(trade.legs()))));
    return listed;
  }

  private Map<String, Cell> flagged() {
    Map<String, Cell> flagged = new LinkedHashMap<>();
    reading
        .overrides()
        .forEach(
            (key, text) ->
                flagged.put(
                    key,
                    new Cell(
                        text,
                        new Dialect(Dialect.DecimalMark.POINT, reading.dialect().order()),
                        Path.of(""),
                        COMMAND_LINE)));
    return flagged;
  }

  /** Reads the cases. */
  public Batch read(List<Path> given) {
    try (Workers workers = new Workers(threads)) {
      return read(given, workers);
    }
  }

  private Batch read(List<Path> given, Workers workers) {
    Path scenarioFile = reading.scenarios();
    TableReader tables = new TableReader(files, reading, findings);
    MarketFiles curves = new MarketFiles(tables);
    CaseFiles others = new CaseFiles(tables, curves.kept());
    SuiteReader suites = suites(tables, others);
    Map<String, Cell> flagged = flagged();
    List<Path> caseFiles =
        reading.fits() == Reading.FitUse.NEEDED ? given : withoutMarket(given, suites, curves);
    JoinedClaims joined = tables.joined();
    if (reading.claims() != Reading.Claims.UNUSED) {
      reading.prices().forEach(file -> joined.read(tables, file));
    }
    reading.others().flows().forEach(others.flows()::read);
    RowParser parser = new RowParser(curves, findings, requirement);
    Intake intake = new Intake(parser, workers, progress);
    Set<MarketEntries> markets = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<String, Double> spots = new TreeMap<>();
    readRows(
        caseFiles,
        suites,
        row -> {
          MarketEntries own = row.market();
          if (own != null && markets.add(own)) {
            own.spots().forEach(spots::putIfAbsent);
          }
          intake.add(others.flows().onto(joined.onto(row)).overriddenBy(flagged));
        });
    tables.requireMapped(reading.columns(), "--map");
    List<Batch.Entry> entries =
        Stream.concat(
                intake.finish().stream()
                    .filter(entry -> joined.fits(entry.subject().id(), entry.origin()))
                    .toList()
                    .stream(),
                quotes(parser, curves).stream())
            .toList();
    if (findings.errors().isEmpty()) {
      curves.account(findings);
    }
    joined.account(reading.claims() == Reading.Claims.REQUIRED);
    others.flows().account();
    List<Unpriced> unpriced =
        intake.unpriced().stream()
            .filter(trade -> joined.fits(trade.id(), trade.origin()))
            .toList();
    ReportHeader brief = suites.brief().groupedBy(reading.groupBy()).totalling("", spots);
    if (!brief.currency().isEmpty() && !Money.isCode(brief.currency())) {
      findings.fileError(given.get(0), "report_currency: is not an ISO code");
    }
    if (scenarioFile == null || !brief.groupBy().contains("scenario")) {
      brief
          .refusal(entries.stream().map(Batch.Entry::origin).toList())
          .ifPresent(cause -> findings.fileError("--group-by", cause));
    }
    List<Scenario> scenarios =
        scenarioFile == null
            ? List.of()
            : new ScenarioReader(tables, curves, entries).read(scenarioFile, flagged.keySet());
    Batch book =
        new Batch(entries, unpriced, scenarios, curves.all(), files.hashes(), findings, brief);
    if (book.size() > Limits.CASES_OVER_SCENARIOS) {
      findings.fileError(
          String.valueOf(scenarioFile),
          "brings the run to "
              + book.size()
              + " cases, past the limit of "
              + Limits.CASES_OVER_SCENARIOS);
    }
    return findings.fileBroken() || reading.claims() == Reading.Claims.UNUSED
        ? book
        : withClaimsAccounted(book);
  }

  private void readRows(List<Path> caseFiles, SuiteReader suites, Consumer<Row> sink) {
    double[] size = {0};
    for (Path file : caseFiles) {
      int[] grids = {0};
      suites.readCases(
          file,
          grid -> {
            grids[0]++;
            size[0] += grid.size();
            if (size[0] <= Limits.CASES) {
              grid.expand(
                      new Cell(
                          (caseFiles.size() > 1 ? file + ":" : "") + grids[0],
                          Dialect.CLEAN,
                          file,
                          grid.own().place()))
                  .forEach(sink);
            }
          });
      if (size[0] > Limits.CASES) {
        findings.fileError(
            file,
            String.format(
                Locale.ROOT,
                "brings the run to %.0f cases, past the limit of %d",
                size[0],
                Limits.CASES));
        break;
      }
    }
  }

  /**
   * The files of cases among some. The market's curves are built though no case needs them, and
   * with no cases its currencies are fitted too.
   */
  private List<Path> withoutMarket(List<Path> given, SuiteReader suites, MarketFiles curves) {
    Map<Boolean, List<Path>> markets =
        given.stream().collect(Collectors.partitioningBy(suites::isMarket));
    markets.getOrDefault(true, List.of()).forEach(suites::readMarket);
    List<Path> caseFiles = markets.getOrDefault(false, List.of());
    Optional.ofNullable(suites.market())
        .flatMap(market -> new WholeMarket(market, curves, findings, flagged()).withCurves())
        .filter(market -> caseFiles.isEmpty())
        .ifPresent(market -> new WholeMarket(market, curves, findings, flagged()).fitCurrencies());
    return caseFiles;
  }

  /** The case of each quote that went into a curve or a model, if they are asked for. */
  private List<Batch.Entry> quotes(RowParser parser, MarketFiles curves) {
    if (reading.fits() != Reading.FitUse.CHECKED || findings.fileBroken()) {
      return List.of();
    }
    List<List<Row>> cases = Fits.of(curves).cases();
    if (cases.isEmpty() && findings.errors().isEmpty()) {
      findings.fileError(
          "--check-fit",
          "nothing is fitted: the market has no quotes, and no case has calibrate_to");
    }
    Map<String, Cell> tolerance = flagged();
    tolerance.keySet().retainAll(Set.of("tolerance_bp"));
    return cases.stream()
        .flatMap(
            rows ->
                parser
                    .parse(rows.stream().map(row -> row.overriddenBy(tolerance)).toList())
                    .stream())
        .toList();
  }

  /** Refuses the cases whose claim the user insists on, and that would not have it judged. */
  private Batch withClaimsAccounted(Batch book) {
    boolean required = reading.claims() == Reading.Claims.REQUIRED;
    List<Batch.Entry> kept = new ArrayList<>();
    for (Batch.Entry entry : book.entries()) {
      Case subject = entry.subject();
      boolean judged =
          !(required || subject.expectations().containsKey(Claim.NAME))
              || (book.scenarios().isEmpty()
                  ? subject.claim() != null
                  : Slice.keepsClaim(entry, book.scenarios(), book.market()));
      if (judged) {
        kept.add(entry);
      } else {
        findings.rowError(
            Origin.place(entry.origin().source(), subject.id()),
            subject.claim() == null
                ? NO_CLAIM
                : "claimed: must be judged, but every scenario changes the model or the contract"
                    + " that it is a price for; add a scenario with no overrides");
      }
    }
    book.unpriced().stream()
        .filter(trade -> required && trade.claim() == null)
        .forEach(
            trade ->
                findings.rowError(Origin.place(trade.origin().source(), trade.id()), NO_CLAIM));
    return new Batch(
        kept,
        book.unpriced(),
        book.scenarios(),
        book.market(),
        book.files(),
        findings,
        book.brief());
  }
}

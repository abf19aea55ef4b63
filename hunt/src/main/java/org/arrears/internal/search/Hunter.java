package org.arrears.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.book.BookException;
import org.arrears.hunt.Fault;
import org.arrears.hunt.Finding;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.format.Findings;
import org.arrears.internal.pricer.Oracle;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.suite.BookReader;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Case;
import org.arrears.validation.Check;
import org.arrears.validation.Claim;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One hunt: it explores, climbs, and then looks into what went wrong. Only a simulation on fresh
 * random numbers convicts a value.
 */
public final class Hunter {
  /** The calls for each case unless a budget is given. */
  public static final int DEFAULT_BUDGET = 20_000;

  private static final int MOST_BUDGET = 2_000_000;
  private static final double EVEN = 0.55;
  private static final double EDGES = 0.75;
  private static final double CLIMBING = 0.85;
  private static final int CLIMBERS = 6;

  /**
   * Proposals that need no call, in a row, after which the ranges are taken to hold no new case.
   */
  private static final int MOST_IDLE = 5000;

  private static final int MOST_INVESTIGATIONS = 25;

  /** The simulations that share the hunt's confidence. */
  private static final int MOST_TRIED = 4 * MOST_INVESTIGATIONS;

  private static final long MOST_PATHS = 1 << 26;

  private final Trials trials;
  private final Validator validator;
  private final int budget;
  private final Map<SearchSpace, Explorer> explorers = new LinkedHashMap<>();
  private final List<Region> regions = new ArrayList<>();
  private int investigations;
  private int tried;

  private Hunter(List<SearchSpace> areas, Oracle pricer, Validator validator, int budget) {
    this.validator = validator;
    this.budget = budget;
    trials = new Trials(pricer, validator, budget);
    SplittableRandom seeds = new SplittableRandom(validator.seed());
    areas.forEach(area -> explorers.put(area, new Explorer(area, seeds.nextLong())));
  }

  /**
   * Hunts over the areas that a reader gave.
   *
   * @param budget null for the default
   * @throws BookException if the files are at fault, or some area has no valid case
   */
  public static HuntFindings hunt(
      BookReader reader,
      List<SearchSpace> areas,
      Oracle pricer,
      Validator validator,
      @Nullable Integer budget) {
    if (budget != null && (budget < 1 || budget > MOST_BUDGET)) {
      throw new InvalidInputException(
          "budget", "must be from 1 to " + MOST_BUDGET + ", but is " + budget);
    }
    if (!reader.findings().errors().isEmpty() || areas.isEmpty()) {
      throw new BookException(
          areas.isEmpty() && reader.findings().errors().isEmpty()
              ? List.of("the hunt has no case")
              : reader.findings().errors());
    }
    areas.forEach(area -> requireCase(area, validator.seed(), reader.findings()));
    Hunter hunter =
        new Hunter(
            areas,
            pricer,
            validator,
            budget != null
                ? budget
                : (int) Math.min(MOST_BUDGET, (long) DEFAULT_BUDGET * areas.size()));
    hunter.explore(EVEN, true);
    hunter.explore(EDGES, false);
    hunter.climb();
    hunter.investigate();
    pricer.finish();
    List<HuntFindings.Catch> catches = hunter.convict();
    return new HuntFindings(
        catches,
        hunter.trials.all(),
        Stream.concat(reader.findings().notices().stream(), hunter.notes(catches).stream())
            .toList(),
        validator.seed(),
        validator.confidence(),
        reader.files());
  }

  /**
   * A mistake in a key spoils every point, and a mistake in a list would hide that choice from the
   * whole hunt.
   */
  private static void requireCase(SearchSpace area, long seed, Findings findings) {
    Explorer explorer = new Explorer(area, seed);
    List<UnaryOperator<Point>> demands = new ArrayList<>(List.of(UnaryOperator.identity()));
    for (int i = 0; i < area.axes().size(); i++) {
      int position = i;
      IntStream.range(0, area.axes().get(i).span() == null ? area.axes().get(i).cells().size() : 0)
          .forEach(choice -> demands.add(point -> point.with(position, choice)));
    }
    for (UnaryOperator<Point> demand : demands) {
      if (Stream.generate(explorer::even)
          .limit(MOST_IDLE)
          .map(demand)
          .distinct()
          .noneMatch(point -> point.site(new Findings()).isPresent())) {
        demand.apply(explorer.even()).site(findings);
        throw new BookException(findings.errors());
      }
    }
    Stream.generate(explorer::even)
        .filter(point -> point.site(new Findings()).isPresent())
        .limit(1)
        .forEach(point -> point.site(findings));
  }

  private void explore(double until, boolean even) {
    List<Explorer> all = List.copyOf(explorers.values());
    int idle = 0;
    for (int turn = 0;
        trials.all().size() < until * budget && !trials.isSpent() && idle < MOST_IDLE * all.size();
        turn++) {
      Explorer explorer = all.get(turn % all.size());
      int before = trials.all().size();
      visit(even ? explorer.even() : explorer.edge(), even);
      idle = trials.all().size() > before ? 0 : idle + 1;
    }
  }

  /** A crash or a hang is costly, so its region is found at once and then left alone. */
  private Optional<Trial> visit(Point point, boolean even) {
    List<Region> costly =
        regions.stream().filter(region -> region.fault().compareTo(Fault.CRASH) >= 0).toList();
    if (!costly.isEmpty()
        && point
            .site(new Findings())
            .filter(site -> costly.stream().anyMatch(region -> region.holds(point, site.values())))
            .isPresent()) {
      return Optional.empty();
    }
    Optional<Trial> trial = trials.at(point, even);
    trial
        .filter(own -> own.fault() != null && own.fault().compareTo(Fault.CRASH) >= 0)
        .ifPresent(this::lookInto);
    return trial;
  }

  /** From the largest errors that are still within the tolerance, and from the very largest. */
  private void climb() {
    List<Trial> ranked =
        trials.all().stream()
            .filter(trial -> trial.score() > 0)
            .sorted(Comparator.comparingDouble(Trial::score).reversed())
            .toList();
    List<Trial> climbers =
        new ArrayList<>(
            Stream.concat(
                    ranked.stream().filter(trial -> trial.fault() == null).limit(CLIMBERS),
                    ranked.stream().limit(1))
                .distinct()
                .toList());
    int idle = 0;
    for (int turn = 0;
        !climbers.isEmpty()
            && trials.all().size() < CLIMBING * budget
            && !trials.isSpent()
            && idle < MOST_IDLE;
        turn++) {
      int which = turn % climbers.size();
      Trial best = climbers.get(which);
      int before = trials.all().size();
      visit(Objects.requireNonNull(explorers.get(best.point().area())).near(best.point()), false)
          .filter(trial -> trial.score() > best.score())
          .ifPresent(trial -> climbers.set(which, trial));
      idle = trials.all().size() > before ? 0 : idle + 1;
    }
  }

  /**
   * The worst points first, of those that a simulation can judge. Looking into one may turn up
   * others.
   */
  private void investigate() {
    for (int seen = 0; seen < trials.all().size(); ) {
      List<Trial> fresh = List.copyOf(trials.all().subList(seen, trials.all().size()));
      seen += fresh.size();
      fresh.stream()
          .filter(trial -> trial.fault() != null)
          .sorted(Comparator.comparing(Trial::sharp).thenComparingDouble(Trial::score).reversed())
          .forEach(this::lookInto);
    }
  }

  private void lookInto(Trial trial) {
    if (investigations >= MOST_INVESTIGATIONS
        || regions.stream()
            .anyMatch(
                region ->
                    region.holds(trial) || (trials.isSpent() && region.fault() == trial.fault()))) {
      return;
    }
    investigations++;
    Region region = new Investigation(trials, trial).region();
    for (Iterator<Region> earlier = regions.iterator(); earlier.hasNext(); ) {
      Optional<Region> joined = earlier.next().joined(region);
      if (joined.isPresent()) {
        earlier.remove();
        region = joined.get();
      }
    }
    regions.add(region);
  }

  private List<HuntFindings.Catch> convict() {
    Validator judge = validator.withRunSize(MOST_TRIED).withMaxPaths(MOST_PATHS);
    List<HuntFindings.Catch> catches = new ArrayList<>();
    for (Region region : regions) {
      List<Trial> members = trials.all().stream().filter(region::holds).toList();
      double worst =
          members.stream()
              .map(
                  trial ->
                      trial.fault() == region.fault() ? trial.errorBp() : Double.POSITIVE_INFINITY)
              .max(Comparator.comparingDouble(Math::abs))
              .orElse(Double.NaN);
      for (Trial example :
          Stream.concat(
                  region.examples().stream().limit(2),
                  members.stream().filter(trial -> trial.fault() == region.fault()).limit(2))
              .distinct()
              .toList()) {
        Claim claim = example.answer().claim();
        Batch.Entry entry =
            claim == null ? example.site().entry() : example.site().entry().claiming(claim);
        Check check = claim == null ? null : check(judge, entry.subject());
        if (claim == null || (check != null && check.verdict() == Verdict.FAIL)) {
          catches.add(
              new HuntFindings.Catch(
                  new Finding(
                      region.fault(),
                      region.text(),
                      region.conditions().stream()
                          .map(condition -> condition.axis().name())
                          .toList(),
                      Oracle.question(entry),
                      check,
                      check == null ? example.answer().detail() : evidence(check)),
                  region.area(),
                  entry,
                  worst));
          break;
        }
      }
    }
    return catches;
  }

  private @Nullable Check check(Validator judge, Case subject) {
    try {
      return judge.withSeed(judge.seed() + tried++).validate(subject).check(Claim.NAME);
    } catch (InvalidInputException overflow) {
      return null;
    }
  }

  private static String evidence(Check check) {
    return String.format(
            Locale.ROOT,
            "the pricer gives %.10g and the simulation %.10g: an error of %s bp, +/- %s",
            check.value(),
            check.estimate().value(),
            PlainText.basisPoints(check.differenceBp(), check.toleranceBp(), "+"),
            PlainText.basisPoints(
                Math.abs(
                    check.differenceBp()
                        * check.estimate().halfWidth()
                        / (check.value() - check.estimate().value())),
                check.toleranceBp(),
                ""))
        + check.notes().stream().map(note -> "; " + note).collect(Collectors.joining());
  }

  private List<String> notes(List<HuntFindings.Catch> catches) {
    List<String> notes = new ArrayList<>();
    List<Trial> unpriced =
        trials.all().stream()
            .filter(trial -> trial.answer().claim() == null && trial.fault() == null)
            .toList();
    if (!unpriced.isEmpty()) {
      notes.add("notice: at " + unpriced.size() + " points, " + unpriced.get(0).answer().detail());
    }
    long blunt =
        trials.all().stream()
            .filter(trial -> trial.answer().claim() != null && !trial.sharp())
            .count();
    if (blunt > 0) {
      notes.add(
          "notice: at "
              + blunt
              + " points the true value is not known to the tolerance, so only a larger error would"
              + " show");
    }
    if (regions.size() > catches.size()) {
      notes.add(
          "warning: in "
              + (regions.size() - catches.size())
              + " more regions the pricer seems wrong, but the simulation could not convict it");
    }
    long stray =
        trials.all().stream()
            .filter(
                trial ->
                    trial.fault() != null
                        && regions.stream().noneMatch(region -> region.holds(trial)))
            .count();
    if (stray > 0) {
      notes.add(
          "warning: "
              + stray
              + " more points went wrong outside these regions; mend the pricer and hunt again, or"
              + " raise the budget");
    }
    if (trials.gaveUp()) {
      notes.add("warning: the hunt stopped early, as the pricer kept hanging");
    }
    return notes;
  }
}

package org.arrears.internal.search;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.hunt.Fault;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.spelling.Span;

/**
 * From one point that went wrong, finds which keys matter and how far, and the same fault at round
 * numbers.
 */
final class Investigation {
  /** A key matters if the fault shows on less than this share of its range. */
  private static final double MATTERS = 0.85;

  /**
   * A key is told by its distance from another if that distance is under this share of its range.
   */
  private static final double CLOSE = 0.02;

  /** An edge is placed to this share of itself, and of its distance from the point. */
  private static final double PRECISION = 0.02;

  private static final double SMALLEST = 1e-15;

  private final Trials trials;
  private final Trial start;
  private final Fault fault;
  private final List<SearchSpace.Axis> axes;
  private final int scanned;
  private final int mostHalvings;
  private Point point;

  Investigation(Trials trials, Trial start) {
    this.trials = trials;
    this.start = start;
    fault = Objects.requireNonNull(start.fault());
    point = start.point();
    axes = point.area().axes();
    // Each point that hangs costs the whole timeout.
    scanned = fault == Fault.HANG ? 1 : 12;
    mostHalvings = fault == Fault.HANG ? 4 : 40;
  }

  Region region() {
    List<Condition> all = new ArrayList<>();
    if (point.tied() >= 0 && !(along(point.tied()).share() < CLOSE)) {
      point = new Point(point.area(), start.values());
    }
    for (int i = 0; i < axes.size(); i++) {
      all.add(along(i));
    }
    boolean whole = !trials.isSpent();
    List<Condition> bounded =
        all.stream()
            .filter(condition -> !condition.isOpen())
            .sorted(Comparator.comparingDouble(Condition::share))
            .toList();
    List<Condition> narrow =
        bounded.stream().filter(condition -> condition.share() < MATTERS).toList();
    List<Trial> examples = new ArrayList<>(List.of(start));
    Stream.concat(bounded.stream(), all.stream().filter(Condition::isOpen))
        .forEach(
            condition ->
                rounded(condition)
                    .ifPresent(
                        trial -> {
                          point = trial.point();
                          examples.add(0, trial);
                        }));
    return new Region(
        point.area(),
        fault,
        narrow.isEmpty() ? bounded : narrow,
        Stream.of(examples.get(0), start).distinct().toList(),
        whole);
  }

  /** Scans one key with the others held, and then closes in on the nearest edge on each side. */
  private Condition along(int position) {
    SearchSpace.Axis axis = axes.get(position);
    double own = point.values().get(position);
    double origin = start.values().get(position) - own;
    int count = axis.span() == null ? axis.cells().size() - 1 : scanned;
    TreeMap<Double, Boolean> shows = new TreeMap<>(Map.of(own, true));
    Set<Double> invalid = new TreeSet<>();
    for (int k = 0; k <= count; k++) {
      double value = (axis.span() == null ? k : axis.at((double) k / count)) - origin + 0.0;
      shows(position, value)
          .ifPresentOrElse(found -> shows.putIfAbsent(value, found), () -> invalid.add(value));
    }
    Span span = axis.span();
    if (span == null) {
      Set<Double> choices = new TreeSet<>(shows.containsValue(false) ? Set.of() : invalid);
      shows.keySet().stream().filter(shows::get).forEach(choices::add);
      Condition.Side none = new Condition.Side(own, own);
      return new Condition(axis, position, "", none, none, choices, choices.size() / (count + 1.0));
    }
    Condition.Side low =
        edge(position, shows.headMap(own, true).descendingMap(), Double.NEGATIVE_INFINITY);
    Condition.Side high = edge(position, shows.tailMap(own, true), Double.POSITIVE_INFINITY);
    double share =
        (high.isOpen() ? 1 : span.share(span.clamp(origin + high.bad())))
            - (low.isOpen() ? 0 : span.share(span.clamp(origin + low.bad())));
    return new Condition(
        axis, position, position == point.tied() ? point.anchor() : "", low, high, Set.of(), share);
  }

  private Condition.Side edge(int position, NavigableMap<Double, Boolean> outwards, double beyond) {
    double own = outwards.firstKey();
    double bad = own;
    double good = beyond;
    for (Map.Entry<Double, Boolean> entry : outwards.entrySet()) {
      if (!entry.getValue()) {
        good = entry.getKey();
        break;
      }
      bad = entry.getKey();
    }
    for (int halvings = 0; halvings < mostHalvings && Double.isFinite(good); halvings++) {
      double gap = Math.abs(good - bad);
      double between =
          axes.get(position).isWhole() ? Math.floor(bad / 2 + good / 2) : between(bad, good, own);
      if (gap <= PRECISION * Math.min(Math.abs(bad), Math.abs(bad - own))
          || gap < SMALLEST
          || between == bad
          || between == good) {
        break;
      }
      if (shows(position, between).orElse(false)) {
        bad = between;
      } else {
        good = between;
      }
    }
    return new Condition.Side(bad, good);
  }

  /**
   * A round number near the middle. From the point itself, or across powers of ten, that is the
   * middle of the exponents.
   */
  private static double between(double bad, double good, double own) {
    double gap = good - bad;
    double ratio = bad * good > 0 ? Math.max(bad / good, good / bad) : 0;
    double middle =
        bad == own
            ? bad + gap / 30
            : ratio > 4 ? Math.copySign(sqrt(bad * good), bad) : bad + gap / 2;
    double reach = Math.min(Math.abs(middle - bad), Math.abs(good - middle)) / 2;
    return Round.between(middle - reach, middle + reach, middle);
  }

  /**
   * The point with a rounder number for one key, well inside the fault if that still shows it
   * plainly.
   */
  private Optional<Trial> rounded(Condition condition) {
    Span span = condition.axis().span();
    if (span == null || fault == Fault.HANG) {
      return Optional.empty();
    }
    int position = condition.position();
    double own = point.values().get(position);
    boolean free = condition.share() >= MATTERS && position != point.tied();
    double low = free ? span.from() : condition.low().bad();
    double high = free ? span.to() : condition.high().bad();
    boolean byPowers = span.log() && position != point.tied();
    DoubleUnaryOperator inside =
        share -> byPowers ? low * pow(high / low, share) : low + share * (high - low);
    DoubleStream candidates =
        DoubleStream.concat(
            DoubleStream.of(
                Round.between(
                    inside.applyAsDouble(0.2),
                    inside.applyAsDouble(0.8),
                    inside.applyAsDouble(0.5))),
            IntStream.of(1, 2, 3, 5, 8).mapToDouble(digits -> Round.to(own, digits)));
    for (double value :
        candidates
            .filter(
                value ->
                    (position == point.tied() || span.clamp(value) == value)
                        && (!condition.axis().isWhole() || value == Math.rint(value)))
            .distinct()
            .toArray()) {
      Optional<Trial> trial =
          trials
              .at(point.with(position, value), false)
              .filter(
                  found ->
                      found.fault() == fault && found.score() >= Math.min(5, start.score() / 2));
      if (trial.isPresent()) {
        return trial;
      }
    }
    return Optional.empty();
  }

  /**
   * Whether the fault shows with one key changed. Nothing is said of a case that is not valid, or
   * that goes wrong in another way.
   */
  private Optional<Boolean> shows(int position, double value) {
    return trials
        .at(point.with(position, value), false)
        .filter(
            trial ->
                trial.fault() == fault
                    || (trial.fault() == null && trial.sharp())
                    || (fault != Fault.WRONG && trial.answer().claim() != null))
        .map(trial -> trial.fault() == fault);
  }
}

package org.arrears.internal.findings;

import static java.lang.StrictMath.log1p;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.report.HtmlPage;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.results.Release;
import org.arrears.internal.search.HuntFindings;
import org.arrears.internal.search.Trial;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Span;
import org.jspecify.annotations.Nullable;

/** A hunt's report: each finding, and a map of the error over the keys that matter. */
final class HuntReport {
  private static final int MOST_SOUND = 1500;
  private static final int MOST_FAULTY = 700;
  private static final int MOST_MAPS = 30;

  /**
   * The points of one area over two keys, or over one and the error.
   *
   * @param points each as its values on the keys, its error in bp or null, and its fault or null
   */
  private record Chart(
      int finding, String title, List<Scale> axes, List<List<@Nullable Object>> points) {}

  /** A key, and how it is drawn. */
  private record Scale(String name, boolean log, List<String> choices) {}

  private HuntReport() {}

  static void write(HuntFindings haul, Writer out) throws IOException {
    List<Chart> charts = new ArrayList<>();
    List<Map<String, Object>> findings = new ArrayList<>();
    for (HuntFindings.Catch found : haul.catches()) {
      charts.addAll(charts(haul, findings.size(), found.area(), found.finding().keys()));
      findings.add(
          Map.of(
              "number",
              findings.size() + 1,
              "headline",
              PlainText.inert(HuntText.headline(haul, found)),
              "details",
              HuntText.details(found).stream().map(PlainText::inert).toList(),
              "keys",
              found.entry().origin().inputs().entrySet().stream()
                  .map(key -> Map.of("key", key.getKey(), "text", HuntText.value(key.getValue())))
                  .toList()));
    }
    haul.trials().stream()
        .map(trial -> trial.point().area())
        .distinct()
        .filter(area -> haul.catches().stream().noneMatch(found -> found.area().equals(area)))
        .limit(MOST_MAPS)
        .forEach(area -> charts.addAll(charts(haul, -1, area, List.of())));
    HtmlPage page = new HtmlPage(out);
    page.open(
        HuntReport.class,
        "hunt.mustache",
        Map.of(
            "outcome",
            haul.outcome().label(),
            "summary",
            HuntText.summary(haul),
            "findings",
            findings,
            "notes",
            haul.notes().stream().map(PlainText::inert).toList(),
            "version",
            Release.version()));
    page.data("charts", charts.stream());
    page.close(HuntReport.class, "hunt");
  }

  private static List<Chart> charts(
      HuntFindings haul, int finding, SearchSpace area, List<String> keys) {
    List<Trial> trials =
        haul.trials().stream()
            .filter(
                trial ->
                    trial.point().area().equals(area)
                        && (trial.answer().claim() != null || trial.fault() != null))
            .toList();
    List<Integer> order =
        IntStream.range(0, area.axes().size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(
                        i ->
                            keys.contains(area.axes().get(i).name())
                                ? keys.indexOf(area.axes().get(i).name())
                                : keys.size())
                    .thenComparingDouble(i -> -influence(trials, i)))
            .limit(2)
            .toList();
    List<Trial> shown =
        Stream.concat(
                thinned(
                    trials.stream().filter(trial -> trial.fault() == null).toList(), MOST_SOUND),
                thinned(
                    trials.stream().filter(trial -> trial.fault() != null).toList(), MOST_FAULTY))
            .toList();
    return IntStream.rangeClosed(1, order.size())
        .mapToObj(count -> order.subList(0, count))
        .map(
            chosen ->
                new Chart(
                    finding,
                    area.name(),
                    chosen.stream().map(i -> scale(area.axes().get(i), trials, i)).toList(),
                    shown.stream()
                        .map(
                            trial ->
                                Arrays.<@Nullable Object>asList(
                                    chosen.stream().map(trial.values()::get).toList(),
                                    Double.isFinite(trial.errorBp()) ? trial.errorBp() : null,
                                    trial.fault() == null ? null : trial.fault().toString()))
                        .toList()))
        .toList();
  }

  /** A linear key is drawn by powers of ten if what went wrong is crowded against zero. */
  private static Scale scale(SearchSpace.Axis axis, List<Trial> trials, int position) {
    Span span = axis.span();
    if (span == null) {
      return new Scale(axis.name(), false, axis.cells().stream().map(Cell::text).toList());
    }
    double[] sizes =
        trials.stream()
            .filter(trial -> trial.fault() != null)
            .mapToDouble(trial -> trial.values().get(position))
            .sorted()
            .toArray();
    return new Scale(
        axis.name(),
        span.from() >= 0
            && (span.log() || (sizes.length > 0 && sizes[sizes.length * 2 / 3] < span.to() / 1000)),
        List.of());
  }

  /** How much the errors in the two halves of a key's values differ. */
  private static double influence(List<Trial> trials, int position) {
    double[] sizes =
        trials.stream()
            .filter(Trial::even)
            .sorted(Comparator.comparing(trial -> trial.values().get(position)))
            .mapToDouble(
                trial ->
                    trial.fault() != null ? 10 + log1p(trial.score()) : log1p(1e3 * trial.score()))
            .toArray();
    return Math.abs(
        Arrays.stream(sizes, 0, sizes.length / 2).sum()
            - Arrays.stream(sizes, sizes.length - sizes.length / 2, sizes.length).sum());
  }

  /** At random, since the points' order has a pattern in it. */
  private static Stream<Trial> thinned(List<Trial> trials, int most) {
    List<Trial> shuffled = new ArrayList<>(trials);
    Collections.shuffle(shuffled, new Random(0));
    return shuffled.stream().limit(most);
  }
}

package org.arrears.internal.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.search.HuntFindings;
import org.arrears.internal.search.Round;
import org.jspecify.annotations.Nullable;

/** A hunt's findings in words. */
public final class HuntText {
  private HuntText() {}

  /** The findings and the summary, for a terminal. */
  public static String of(HuntFindings haul) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < haul.catches().size(); i++) {
      HuntFindings.Catch found = haul.catches().get(i);
      String number = (i + 1) + ". ";
      text.append(PlainText.wrap(number, headline(haul, found))).append('\n');
      details(found)
          .forEach(
              line -> text.append(PlainText.wrap(" ".repeat(number.length()), line)).append('\n'));
      text.append('\n');
    }
    haul.notes().forEach(note -> text.append(PlainText.wrap("", note)).append('\n'));
    return text.append(PlainText.wrap(haul.outcome().label() + ": ", summary(haul)))
        .append('\n')
        .toString();
  }

  static String headline(HuntFindings haul, HuntFindings.Catch found) {
    boolean several =
        haul.trials().stream().anyMatch(trial -> !trial.point().area().equals(found.area()));
    return (several ? found.area().name() + ": " : "") + found.finding().description();
  }

  static List<String> details(HuntFindings.Catch found) {
    Map<String, Object> keys = found.finding().example().keys();
    String example =
        found.area().axes().stream()
            .map(SearchSpace.Axis::key)
            .distinct()
            .filter(keys::containsKey)
            .map(key -> key + "=" + value(keys.get(key)))
            .collect(Collectors.joining(", "));
    List<String> lines =
        new ArrayList<>(
            List.of(
                (example.isEmpty() ? "" : "At " + example + ", ")
                    + found.finding().evidence()
                    + "."));
    if (!Double.isNaN(found.worstBp())) {
      lines.add(
          Double.isInfinite(found.worstBp())
              ? "At worst, its value there is not a finite number."
              : "The worst error seen there is "
                  + PlainText.basisPoints(
                      found.worstBp(), found.entry().subject().toleranceBp(), "+")
                  + " bp.");
    }
    return lines;
  }

  static String summary(HuntFindings haul) {
    int count = haul.catches().size();
    String points = haul.trials().size() + (haul.trials().size() == 1 ? " point" : " points");
    return count > 0
        ? count
            + (count == 1 ? " finding" : " findings")
            + " in "
            + points
            + " tried ("
            + PlainText.percent(haul.confidence())
            + "% confidence over the whole hunt, seed "
            + haul.seed()
            + ")"
        : haul.outcome() == Outcome.PASSED
            ? "nothing found in "
                + points
                + " tried (seed "
                + haul.seed()
                + "). This is no proof that the pricer is right elsewhere"
            : "no finding in "
                + points
                + " tried, but "
                + (haul.trials().stream().anyMatch(trial -> trial.fault() != null)
                    ? "some seem wrong, and the simulation could not decide"
                    : "none could be judged to the tolerance");
  }

  static String value(@Nullable Object value) {
    return value instanceof Number number
        ? Round.text(number.doubleValue())
        : Objects.toString(value, "");
  }
}

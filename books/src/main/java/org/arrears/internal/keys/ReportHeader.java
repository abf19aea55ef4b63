package org.arrears.internal.keys;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.published.Published;

/**
 * What the user has said for the report's reader. A text is empty where nothing is said.
 *
 * @param system the one whose prices are judged
 * @param groupBy the columns by which findings are grouped
 */
public record ReportHeader(String title, String purpose, String system, List<String> groupBy) {
  /** Nothing said. */
  public static final ReportHeader NONE = new ReportHeader("", "", "", List.of());

  /** Takes a part that is missing as empty. */
  public ReportHeader {
    title = Objects.requireNonNullElse(title, "");
    purpose = Objects.requireNonNullElse(purpose, "");
    system = Objects.requireNonNullElse(system, "");
    groupBy = List.copyOf(Objects.requireNonNullElse(groupBy, List.of()));
  }

  /** What this and another say. */
  public ReportHeader and(ReportHeader other) {
    return new ReportHeader(
        both(title, other.title),
        both(purpose, other.purpose),
        both(system, other.system),
        Stream.concat(groupBy.stream(), other.groupBy.stream()).distinct().toList());
  }

  /** The same, with more columns to group by. */
  public ReportHeader groupedBy(List<String> columns) {
    return and(new ReportHeader("", "", "", columns));
  }

  /** A case's value in a column of the user's own, or under a key. */
  public static Optional<String> valueOf(String column, Origin origin) {
    return Stream.<Map<String, ?>>of(origin.extra(), origin.inputs())
        .flatMap(values -> values.entrySet().stream())
        .filter(entry -> Published.same(entry.getKey(), column))
        .map(entry -> String.valueOf(entry.getValue()))
        .findFirst();
  }

  /** Why the cases cannot be grouped so, if they cannot. */
  public Optional<String> refusal(List<Origin> cases) {
    return groupBy.stream()
        .filter(
            column ->
                !cases.isEmpty()
                    && cases.stream().allMatch(origin -> valueOf(column, origin).isEmpty()))
        .findFirst()
        .map(
            column ->
                "no case has a column or a key "
                    + BadText.quote(column)
                    + "; there are "
                    + Stream.concat(
                            cases.stream().flatMap(origin -> origin.extra().keySet().stream()),
                            Stream.of("product", "model"))
                        .distinct()
                        .limit(20)
                        .collect(Collectors.joining(", ")));
  }

  private static String both(String first, String second) {
    return first.contains(second) ? first : first.isEmpty() ? second : first + "; " + second;
  }
}

package org.arrears.internal.keys;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.published.Published;

/**
 * What the user has said for the report's reader. A text is empty where nothing is said.
 *
 * @param system the one whose prices are judged
 * @param groupBy the columns by which findings are grouped
 * @param currency that of the total error
 * @param spots the market's exchange rates, by names such as {@code EUR/USD}
 */
public record ReportHeader(
    String title,
    String purpose,
    String system,
    List<String> groupBy,
    String currency,
    Map<String, Double> spots) {
  /** Nothing said. */
  public static final ReportHeader NONE = new ReportHeader("", "", "", List.of(), "", Map.of());

  /** Takes a part that is missing as empty. */
  public ReportHeader {
    title = Objects.requireNonNullElse(title, "");
    purpose = Objects.requireNonNullElse(purpose, "");
    system = Objects.requireNonNullElse(system, "");
    currency = Objects.requireNonNullElse(currency, "").toUpperCase(Locale.ROOT);
    spots = new TreeMap<>(Objects.requireNonNullElse(spots, Map.<String, Double>of()));
    groupBy = List.copyOf(Objects.requireNonNullElse(groupBy, List.of()));
  }

  /** What this and another say. */
  public ReportHeader and(ReportHeader other) {
    return new ReportHeader(
        both(title, other.title),
        both(purpose, other.purpose),
        both(system, other.system),
        Stream.concat(groupBy.stream(), other.groupBy.stream()).distinct().toList(),
        other.currency.isEmpty() ? currency : other.currency,
        Row.layer(spots, other.spots));
  }

  /** The same, with more columns to group by. */
  public ReportHeader groupedBy(List<String> columns) {
    return and(new ReportHeader("", "", "", columns, "", Map.of()));
  }

  /**
   * The same, with its total in another currency unless that is empty, and with more exchange
   * rates.
   */
  public ReportHeader totalling(String code, Map<String, Double> rates) {
    return and(new ReportHeader("", "", "", List.of(), code, rates));
  }

  /** What one unit of a currency is in another, at spot: directly, or through a third. */
  public Optional<Double> rate(String from, String to) {
    return direct(from, to)
        .or(
            () ->
                spots.keySet().stream()
                    .flatMap(pair -> Stream.of(pair.split("/", -1)))
                    .flatMap(
                        third ->
                            direct(from, third)
                                .flatMap(first -> direct(third, to).map(second -> first * second))
                                .stream())
                    .findFirst());
  }

  private Optional<Double> direct(String from, String to) {
    return from.equals(to)
        ? Optional.of(1.0)
        : Optional.ofNullable(spots.get(from + "/" + to))
            .or(() -> Optional.ofNullable(spots.get(to + "/" + from)).map(spot -> 1 / spot));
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

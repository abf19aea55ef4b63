package org.arrears.internal.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.results.CaseRecord;

/** What a reviewer signs for: the day, the tolerance and the models of a run. */
final class Basis {
  private static final int MOST_VALUES = 6;

  private Basis() {}

  /** Each valuation date that a case has. */
  static String dates(List<CaseRecord> cases) {
    return listed(
        cases.stream()
            .map(subject -> subject.inputs().get("valuation_date"))
            .filter(Objects::nonNull),
        "none; times are in years from today");
  }

  /** Each tolerance that a case has. */
  static String tolerances(List<CaseRecord> cases) {
    return listed(cases.stream().map(subject -> plain(subject.toleranceBp()) + " bp"), "none");
  }

  private static String listed(Stream<?> values, String otherwise) {
    List<String> distinct = values.map(Object::toString).distinct().toList();
    return distinct.isEmpty()
        ? otherwise
        : PlainText.inert(
            distinct.stream().limit(MOST_VALUES).collect(Collectors.joining(", "))
                + (distinct.size() > MOST_VALUES
                    ? " and " + (distinct.size() - MOST_VALUES) + " more"
                    : ""));
  }

  /** One model with its parameters, and how many cases have it. */
  record Model(String name, String parameters, long cases) {}

  /** Each distinct model, the most used first. */
  static List<Model> models(List<CaseRecord> cases) {
    Set<String> keys = Set.copyOf(Keys.MODEL_KEYS);
    Map<Map<String, Object>, Long> counts = new LinkedHashMap<>();
    for (CaseRecord subject : cases) {
      Map<String, Object> model = new LinkedHashMap<>();
      subject
          .inputs()
          .forEach(
              (key, value) -> {
                if (keys.contains(key) || key.equals(Keys.STAND_IN)) {
                  model.put(key, value);
                }
              });
      if (subject.priced()) {
        counts.merge(model, 1L, Long::sum);
      }
    }
    return counts.entrySet().stream()
        .map(
            model ->
                new Model(
                    String.valueOf(model.getKey().get("model")),
                    PlainText.inert(
                        model.getKey().entrySet().stream()
                            .filter(key -> !key.getKey().equals("model"))
                            .map(key -> key.getKey() + " " + plain(key.getValue()))
                            .collect(Collectors.joining(", "))),
                    model.getValue()))
        .sorted(Comparator.comparingLong(Model::cases).reversed())
        .toList();
  }

  private static String plain(Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? CsvReport.plain(number)
        : value.toString();
  }
}

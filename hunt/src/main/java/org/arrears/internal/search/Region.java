package org.arrears.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.hunt.Fault;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.format.Findings;

/**
 * Where one fault shows.
 *
 * @param conditions the narrowest first
 * @param examples in the order in which they are to be put to the simulation
 * @param whole whether the budget lasted until every key had been tried
 */
record Region(
    SearchSpace area,
    Fault fault,
    List<Condition> conditions,
    List<Trial> examples,
    boolean whole) {
  boolean holds(Point point, List<Double> values) {
    return area.equals(point.area())
        && conditions.stream()
            .allMatch(
                condition ->
                    condition.holds(
                        () -> point.site(new Findings()).orElseThrow().entry(), values));
  }

  /** An error that grows until it overflows is still one fault. */
  boolean holds(Trial trial) {
    return (trial.fault() == fault
            || (trial.fault() == Fault.NOT_A_NUMBER
                && fault == Fault.WRONG
                && !conditions.isEmpty()))
        && holds(trial.point(), trial.values());
  }

  /**
   * An error's size depends on most keys, so one fault has other bounds at each point. Two regions
   * are one if they overlap on the same narrowest key, or on all of the same keys.
   */
  Optional<Region> joined(Region other) {
    if (!area.equals(other.area)
        || fault != other.fault
        || conditions.isEmpty()
        || other.conditions.isEmpty()) {
      return Optional.empty();
    }
    List<Condition> shared =
        conditions.stream()
            .flatMap(own -> other.conditions.stream().filter(own::meets).map(own::or))
            .toList();
    boolean sameKeys =
        shared.size() == conditions.size() && shared.size() == other.conditions.size();
    return sameKeys || conditions.get(0).meets(other.conditions.get(0))
        ? Optional.of(
            new Region(
                area,
                fault,
                shared.stream().filter(condition -> !condition.isOpen()).toList(),
                Stream.concat(examples.stream(), other.examples.stream()).toList(),
                whole && other.whole))
        : Optional.empty();
  }

  String text() {
    if (conditions.isEmpty()) {
      return fault
          + (!whole
              ? " at a point whose keys the budget did not last to try"
              : area.axes().isEmpty() ? "" : " over most of the ranges");
    }
    return fault
        + " when "
        + conditions.stream().map(Condition::text).collect(Collectors.joining(" and "))
        + (whole ? "" : ", as far as the budget went");
  }
}

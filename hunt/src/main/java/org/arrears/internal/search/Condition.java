package org.arrears.internal.search;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.SearchSpace;

/**
 * The values of one key at which a fault shows.
 *
 * @param anchor what the values are measured from, or empty
 * @param choices those that show it, if the key is a list
 * @param share of the key's range
 */
record Condition(
    SearchSpace.Axis axis,
    int position,
    String anchor,
    Side low,
    Side high,
    Set<Double> choices,
    double share) {
  /**
   * An edge lies between a value that shows the fault and one that does not. With no such value,
   * {@code good} is infinite.
   */
  record Side(double bad, double good) {
    boolean isOpen() {
      return Double.isInfinite(good);
    }

    /** The edge as a round number, which may lie a little outside it. */
    String text(Side opposite) {
      double outside =
          good
              + Math.signum(good - bad)
                  * 0.05
                  * Math.min(Math.abs(bad), Math.abs(bad - opposite.bad));
      return Round.text(Round.between(Math.min(bad, outside), Math.max(bad, outside), bad));
    }
  }

  boolean holds(Supplier<Batch.Entry> entry, List<Double> values) {
    double value =
        values.get(position) - (anchor.isEmpty() ? 0 : Point.number(entry.get(), anchor));
    return axis.span() == null ? choices.contains(value) : value > low.good && value < high.good;
  }

  boolean meets(Condition other) {
    return position == other.position
        && anchor.equals(other.anchor)
        && (axis.span() == null
            ? !Collections.disjoint(choices, other.choices)
            : low.good < other.high.good && other.low.good < high.good);
  }

  Condition or(Condition other) {
    Set<Double> both = new TreeSet<>(choices);
    both.addAll(other.choices);
    return new Condition(
        axis,
        position,
        anchor,
        low.good <= other.low.good ? low : other.low,
        high.good >= other.high.good ? high : other.high,
        both,
        Math.max(share, other.share));
  }

  boolean isOpen() {
    return axis.span() == null
        ? choices.size() == axis.cells().size()
        : low.isOpen() && high.isOpen();
  }

  String text() {
    if (axis.span() == null) {
      return axis.name()
          + " is "
          + choices.stream().map(axis::text).collect(Collectors.joining(" or "));
    }
    String name = axis.name() + (anchor.isEmpty() ? "" : " less " + anchor);
    if (low.bad == high.bad) {
      return anchor.isEmpty() || low.bad != 0
          ? name + " is " + Round.text(low.bad)
          : axis.name() + " equals " + anchor;
    }
    if (axis.isWhole()) {
      return name
          + " is "
          + (low.isOpen()
              ? Round.text(high.bad) + " or less"
              : high.isOpen()
                  ? Round.text(low.bad) + " or more"
                  : "from " + Round.text(low.bad) + " to " + Round.text(high.bad));
    }
    return name
        + " is "
        + (low.isOpen()
            ? "below " + high.text(low)
            : high.isOpen()
                ? "above " + low.text(high)
                : "between " + low.text(high) + " and " + high.text(low));
  }
}

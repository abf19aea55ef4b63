package org.arrears.internal.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one period hands on to later ones. A tree stops here, so that it stays small however many
 * periods lie behind it. Whoever needs the value works through the {@link #history} in order.
 */
public final class Carried implements Expression {
  private final Expression value;
  private final @Nullable Carried before;
  private final double seen;

  Carried(Expression value, @Nullable Carried before) {
    this.value = value;
    this.before = before;
    seen =
        value.find(Rate.class).stream()
            .mapToDouble(Rate::seen)
            .reduce(before == null ? 0 : before.seen, Math::max);
  }

  /** A tree over the period's own rates, and over what was carried before. */
  public Expression value() {
    return value;
  }

  /** The time from which it is known. */
  public double seen() {
    return seen;
  }

  /**
   * This and all that was carried before it, earliest first, back to the last that is {@code done}.
   */
  public List<Carried> history(Predicate<Carried> done) {
    List<Carried> history = new ArrayList<>();
    for (Carried next = this; next != null && !done.test(next); next = next.before) {
      history.add(next);
    }
    Collections.reverse(history);
    return history;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.carried(this);
  }

  @Override
  public List<Expression> children() {
    return List.of();
  }
}

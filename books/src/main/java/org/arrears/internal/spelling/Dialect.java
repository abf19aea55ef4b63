package org.arrears.internal.spelling;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one file writes numbers and dates. A part is null while nothing settles it. */
public record Dialect(@Nullable DecimalMark mark, @Nullable DateOrder order) {
  public static final Dialect CLEAN = new Dialect(DecimalMark.POINT, null);

  /** What stands before a number's decimals. The other sign separates thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Whether the day or the month comes first in a date of digits. */
  public enum DateOrder {
    DMY,
    MDY
  }

  /** This dialect, with each open part settled by the texts if they all agree on it. */
  public Dialect settledBy(Collection<String> texts) {
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    for (String text : new HashSet<>(texts)) {
      NumberText.evidence(text).ifPresent(marks::add);
      if (!NumberText.isPlain(text)) {
        DateText.evidence(text).ifPresent(orders::add);
      }
    }
    return new Dialect(
        mark == null && marks.size() == 1 ? marks.iterator().next() : mark,
        order == null && orders.size() == 1 ? orders.iterator().next() : order);
  }
}

package org.arrears.internal.flow;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The nights between one calendar's business days, from today on. A run of them is the spans of an
 * overnight period, at no cost for its length.
 */
public final class Nights {
  private final int[] days;
  private final int hash;

  /** For business days that are some numbers of days after today, in rising order. */
  public Nights(int[] days) {
    this.days = days.clone();
    hash = Arrays.hashCode(days);
  }

  /** The nights from one day to another, if both are among the business days. */
  public Optional<Run> between(long from, long to) {
    int first = Arrays.binarySearch(days, (int) from);
    int end = Arrays.binarySearch(days, (int) to);
    return first < 0 || end <= first ? Optional.empty() : Optional.of(new Run(this, first, end));
  }

  private Growth.Span span(int night) {
    return new Growth.Span(days[night] / 365.0, days[night] / 365.0, days[night + 1] / 365.0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nights nights
        && hash == nights.hash
        && Arrays.equals(days, nights.days);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Some nights in a row, each of which is seen at its start. */
  public static final class Run extends AbstractList<Growth.Span> implements RandomAccess {
    private final Nights nights;
    private final int first;
    private final int end;

    private Run(Nights nights, int first, int end) {
      this.nights = nights;
      this.first = first;
      this.end = end;
    }

    public Nights nights() {
      return nights;
    }

    /** The time at which its first night begins. */
    public double from() {
      return nights.days[first] / 365.0;
    }

    /** The time at which its last night ends. */
    public double to() {
      return nights.days[end] / 365.0;
    }

    boolean isSame(Run other) {
      return first == other.first && end == other.end && nights.equals(other.nights);
    }

    @Override
    public Growth.Span get(int index) {
      return nights.span(first + Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
      return end - first;
    }
  }

  /**
   * Something that adds up over nights in a row. It is kept for blocks of 1, 2, 4 and so on that
   * start at a multiple of their length, so a run is a few blocks. Nothing is subtracted, and a
   * run's bits do not depend on what was asked before.
   */
  public static final class Sums<T> {
    private final Nights nights;
    private final Function<Growth.Span, T> night;
    private final BinaryOperator<T> join;
    private final Map<Integer, T> blocks = new ConcurrentHashMap<>();

    /** Given its value for one night, and for an earlier and a later run together. */
    public Sums(Nights nights, Function<Growth.Span, T> night, BinaryOperator<T> join) {
      this.nights = nights;
      this.night = night;
      this.join = join;
    }

    /** Its value over a run of these nights. */
    public T over(Run run) {
      T sum = null;
      for (int first = run.first; first < run.end; ) {
        int length =
            Math.min(Integer.lowestOneBit(first | 1 << 20), Integer.highestOneBit(run.end - first));
        T block = block(first, length);
        sum = sum == null ? block : join.apply(sum, block);
        first += length;
      }
      return Objects.requireNonNull(sum);
    }

    private T block(int first, int length) {
      T block = blocks.get(2 * first + length);
      if (block == null) {
        block =
            length == 1
                ? night.apply(nights.span(first))
                : join.apply(block(first, length / 2), block(first + length / 2, length / 2));
        blocks.put(2 * first + length, block);
      }
      return block;
    }
  }
}

package org.arrears.term;

import static org.arrears.model.InvalidInputException.requireFinite;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What stands for a leg's index in its first or last period.
 *
 * @param rate an agreed rate; null if there are indices
 * @param indices one term index, or two to interpolate between
 */
public record StubRate(@Nullable Double rate, List<MarketIndex> indices) {
  /** Checks that there is a rate, or one or two term indices. */
  public StubRate {
    indices = List.copyOf(indices);
    if ((rate == null) == indices.isEmpty()
        || indices.size() > 2
        || indices.stream().anyMatch(index -> index.type() != Index.Type.TERM)
        || indices.stream().map(MarketIndex::tenor).distinct().count() < indices.size()) {
      throw new InvalidInputException(
          "first_stub_rate",
          "must be a rate, a term index, or two of different tenors joined by +");
    }
    requireFinite("first_stub_rate", Objects.requireNonNullElse(rate, 0.0));
  }

  /** An agreed rate. */
  public static StubRate of(double rate) {
    return new StubRate(rate, List.of());
  }

  /** One named index, or the interpolation between two. */
  public static StubRate of(String... indices) {
    return new StubRate(null, Arrays.stream(indices).map(MarketIndex::named).toList());
  }

  @Override
  public String toString() {
    return rate != null
        ? rate.toString()
        : indices.stream().map(MarketIndex::name).collect(Collectors.joining("+"));
  }
}

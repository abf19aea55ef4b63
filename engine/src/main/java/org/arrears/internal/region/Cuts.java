package org.arrears.internal.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arrears.internal.program.Range;

/** The places at which an axis is cut. Each is known to lie in some short range. */
public final class Cuts {
  /** No place is taken to be known better than this, in deviations. */
  public static final double FINE = 1e-13;

  /** A place that is known no better than this is in doubt for more than rounding. */
  private static final double COARSE = 1e-10;

  private final double fine;
  private final List<Range> ranges = new ArrayList<>();

  /** None yet, on an axis where one deviation has the given length. */
  Cuts(double deviation) {
    fine = FINE * deviation;
  }

  double fine() {
    return fine;
  }

  void add(double from, double to) {
    ranges.add(new Range(from, to));
  }

  /** The places, in order. */
  public double[] places() {
    merge();
    double[] places = new double[ranges.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = ranges.get(i).middle();
    }
    return places;
  }

  /** The total length of their ranges, in deviations. What happens in those is not known. */
  public double blur() {
    return longerThan(-1) + ranges.size() * FINE;
  }

  /** The part of that which rounding does not account for. */
  public double unresolved() {
    return longerThan(COARSE);
  }

  private double longerThan(double shortest) {
    merge();
    double sum = 0;
    for (Range range : ranges) {
      double length = range.width() / fine * FINE;
      sum += length > shortest ? length : 0;
    }
    return sum;
  }

  private void merge() {
    ranges.sort(Comparator.comparingDouble(Range::low));
    int kept = 0;
    for (Range range : ranges) {
      if (kept > 0 && range.low() <= ranges.get(kept - 1).high() + fine) {
        ranges.set(kept - 1, ranges.get(kept - 1).or(range));
      } else {
        ranges.set(kept++, range);
      }
    }
    ranges.subList(kept, ranges.size()).clear();
  }
}

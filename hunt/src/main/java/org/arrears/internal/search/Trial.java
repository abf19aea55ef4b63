package org.arrears.internal.search;

import java.util.List;
import org.arrears.hunt.Fault;
import org.arrears.internal.format.Findings;
import org.arrears.internal.pricer.Answer;
import org.jspecify.annotations.Nullable;

/**
 * One call of the pricer.
 *
 * @param values the plain value on each axis
 * @param errorBp the pricer's value less the guide's; NaN if either gave none
 * @param score how many tolerances of that error the guide's own uncertainty does not explain, up
 *     to {@link #PLAIN}
 * @param sharp whether the guide could have shown an error of the tolerance's size
 * @param even whether it is one of the points that are spread evenly over the area
 */
public record Trial(
    Point point,
    List<Double> values,
    Answer answer,
    double errorBp,
    double score,
    boolean sharp,
    boolean even) {
  /** The score from which an error is as plain as it can be. */
  static final double PLAIN = 1e7;

  /** How it seems to have gone wrong, if it does. */
  public @Nullable Fault fault() {
    return answer.claim() == null ? answer.fault() : score > 1 ? Fault.WRONG : null;
  }

  Point.Site site() {
    return point.site(new Findings()).orElseThrow();
  }
}

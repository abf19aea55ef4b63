package org.arrears.internal.program;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One Brownian motion's steps, as independent normals that are built from its end inwards. The
 * first Sobol dimensions so decide the path's broad shape, and pseudo-random normals its finest
 * detail. A point is written when a step first needs it.
 */
public final class Bridge {
  private final ProgramBuilder program;
  private final double[] times;
  private final @Nullable Quantity[] points;
  private final IntFunction<Quantity> normals;
  private int done;

  /**
   * With the normal that places each point, by its rank: the end, the middle, the quarters and so
   * on.
   */
  public Bridge(ProgramBuilder program, List<Double> intervals, IntFunction<Quantity> normals) {
    this.program = program;
    this.normals = normals;
    times = new double[intervals.size() + 1];
    for (int i = 1; i < times.length; i++) {
      times[i] = times[i - 1] + intervals.get(i - 1);
    }
    points = new Quantity[times.length];
    points[0] = Quantity.of(0);
  }

  /**
   * The program with the same law, whose Brownian motions take turns at the dimensions after its
   * leading ones.
   */
  static Program over(Program stepped) {
    Map<Integer, List<Double>> intervals = new TreeMap<>();
    for (Instruction step : stepped.steps) {
      if (step.operation() instanceof Operation.Noise noise && noise.driver() >= 0) {
        intervals
            .computeIfAbsent(noise.driver(), driver -> new ArrayList<>())
            .add(noise.interval());
      }
    }
    ProgramBuilder builder = new ProgramBuilder();
    Map<Integer, Bridge> bridges = new HashMap<>();
    intervals.forEach(
        (driver, own) -> {
          int first = stepped.dimensions() + bridges.size();
          bridges.put(
              driver,
              new Bridge(builder, own, rank -> builder.quasi(first + rank * intervals.size())));
        });
    Copy copy = new Copy(builder, stepped, builder::leading, 0);
    for (Operation.Noise noise = copy.untilNoise(); noise != null; noise = copy.untilNoise()) {
      Bridge bridge = bridges.get(noise.driver());
      copy.supply(bridge == null ? builder.noise() : bridge.next());
    }
    return builder.build(copy.outputs());
  }

  /** The next step, over the root of its length. */
  public Quantity next() {
    done++;
    return point(done).plus(-1, point(done - 1)).times(1 / sqrt(times[done] - times[done - 1]));
  }

  private Quantity point(int wanted) {
    int left = 0;
    int right = times.length - 1;
    if (points[right] == null) {
      points[right] = normals.apply(0).times(sqrt(times[right]));
    }
    for (int rank = 1; points[wanted] == null; ) {
      int middle = (left + right) / 2;
      if (points[middle] == null) {
        double share = (times[middle] - times[left]) / (times[right] - times[left]);
        points[middle] =
            program.settle(
                known(left)
                    .times(1 - share)
                    .plus(share, known(right))
                    .plus(sqrt(share * (times[right] - times[middle])), normals.apply(rank)));
      }
      rank = 2 * rank + (wanted < middle ? 0 : 1);
      left = wanted < middle ? left : middle;
      right = wanted < middle ? middle : right;
    }
    return known(wanted);
  }

  private Quantity known(int position) {
    return Objects.requireNonNull(points[position]);
  }
}

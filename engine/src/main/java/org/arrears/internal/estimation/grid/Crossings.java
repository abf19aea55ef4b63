package org.arrears.internal.estimation.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.region.Box;
import org.arrears.internal.region.Surfaces;

/**
 * Finds where each line of a tile crosses some surfaces, within brackets that hold one crossing at
 * most. The secant method does it, and a bracket is halved whenever that is slow.
 */
final class Crossings {
  /** A secant's step that is this short leaves an error of the order of rounding. */
  private static final double LOCATED = 1e-10;

  /** Two points that are this near give the slope. */
  private static final double NEAR = 1e-2;

  /** Two that are this near give it well enough for the last step. */
  private static final double CLOSE = 1e-4;

  private static final int MOST_STEPS = 80;

  private final Lanes lanes;
  private final Box box;
  private final double[] low = Tile.create();
  private final double[] high = Tile.create();
  private final double[] atLow = Tile.create();
  private final double[] atHigh = Tile.create();
  private final double[] below = Tile.create();
  private final double[] above = Tile.create();
  private final double[] before = Tile.create();
  private final double[] heightBefore = Tile.create();
  private final double[] stepBefore = Tile.create();
  private final boolean[] open = new boolean[Tile.SIZE];

  Crossings(Box box, Lanes lanes) {
    this.lanes = lanes;
    this.box = box;
  }

  /** For each surface and bracket, its place on each lane's line, or NaN where there is none. */
  List<double[]> of(List<Surfaces> all) {
    List<double[]> places = new ArrayList<>();
    for (Surfaces surfaces : all) {
      double[][] brackets = brackets(surfaces);
      for (int rank = 0; surfaces.count() > 0 && take(brackets, rank); rank++) {
        System.arraycopy(low, 0, lanes.z[0], 0, Tile.SIZE);
        System.arraycopy(lanes.run(surfaces.program()), 0, atLow, 0, Tile.SIZE);
        System.arraycopy(high, 0, lanes.z[0], 0, Tile.SIZE);
        System.arraycopy(lanes.run(surfaces.program()), 0, atHigh, 0, Tile.SIZE);
        for (int surface = 0; surface < surfaces.count(); surface++) {
          places.add(locate(surfaces, surfaces.level(surface)));
        }
      }
    }
    return places;
  }

  private double[][] brackets(Surfaces surfaces) {
    double[][] brackets = new double[Tile.SIZE][];
    if (surfaces.areCrossedOnce()) {
      Arrays.fill(brackets, new double[] {box.low(0), box.high(0)});
    } else {
      Arrays.setAll(brackets, lane -> surfaces.brackets(lanes.slice(box, 0, lane)));
    }
    return brackets;
  }

  /** Takes each lane's next bracket, and tells whether any has one. */
  private boolean take(double[][] brackets, int rank) {
    boolean any = false;
    for (int i = 0; i < Tile.SIZE; i++) {
      boolean has = 2 * rank < brackets[i].length;
      low[i] = has ? brackets[i][2 * rank] : 0;
      high[i] = has ? brackets[i][2 * rank + 1] : 0;
      any |= has;
    }
    return any;
  }

  private double[] locate(Surfaces surfaces, double level) {
    double[] places = Tile.create();
    boolean any = false;
    for (int i = 0; i < Tile.SIZE; i++) {
      open[i] = (atLow[i] > level) != (atHigh[i] > level);
      double share = surfaces.areFlat() ? (level - atLow[i]) / (atHigh[i] - atLow[i]) : 0.5;
      places[i] = open[i] ? low[i] + share * (high[i] - low[i]) : Double.NaN;
      any |= open[i] && !surfaces.areFlat();
      below[i] = atLow[i] > level ? high[i] : low[i];
      above[i] = atLow[i] > level ? low[i] : high[i];
      before[i] = Double.NaN;
      stepBefore[i] = Double.POSITIVE_INFINITY;
    }
    for (int step = 0; any && step < MOST_STEPS; step++) {
      System.arraycopy(places, 0, lanes.z[0], 0, Tile.SIZE);
      double[] values = lanes.run(surfaces.program());
      any = false;
      for (int i = 0; i < Tile.SIZE; i++) {
        if (open[i]) {
          places[i] = next(i, places[i], values[i] - level);
          any |= open[i];
        }
      }
    }
    return places;
  }

  /** One lane's next place to try, or its crossing. */
  private double next(int i, double place, double height) {
    (height > 0 ? above : below)[i] = place;
    double inwards = (height > 0 ? below[i] : above[i]) - place;
    double moved = place - before[i];
    double gap = Math.abs(moved);
    double step = -height * moved / (height - heightBefore[i]);
    before[i] = place;
    heightBefore[i] = height;
    if (Double.isNaN(gap)) {
      return place + Math.copySign(Math.min(NEAR, Math.abs(inwards)) / 2, inwards);
    }
    if (Math.abs(step) <= LOCATED || (gap <= CLOSE && Math.abs(step + moved) <= LOCATED)) {
      // A slope from far away may make a step look short. Beside a turn, so may one from nearby.
      open[i] = gap > CLOSE;
      double nudge = Math.copySign(Math.min(CLOSE, Math.abs(inwards)) / 2, inwards);
      return place + (open[i] ? nudge : step);
    }
    boolean useful = step / inwards > 0 && step / inwards < 1 && Math.abs(step) < stepBefore[i];
    // The limit is on the step after the next, since a secant's first steps may be of a size.
    stepBefore[i] = useful && gap > NEAR ? gap / 2 : useful ? stepBefore[i] / 2 : Math.abs(inwards);
    open[i] = Math.abs(inwards) > Math.ulp(box.width(0));
    return place + (useful ? step : inwards / 2);
  }
}

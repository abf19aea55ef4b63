package org.arrears.internal.region;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.arrears.internal.program.Enclosure;
import org.arrears.internal.program.Range;

/**
 * Finds every place along an axis at which a region between some level surfaces can begin or end.
 * That is where the surfaces meet, and their gradients along the earlier axes are linearly
 * dependent. On the first axis these are the roots of one function. On the second they are the
 * crossings of two curves, and the points where one turns back.
 *
 * <p>A box is dropped once interval arithmetic shows that it holds no such point. Otherwise it is
 * shrunk by a step of the interval Newton method, or else halved.
 */
final class Meeting {
  private static final int MOST_BOXES = 4000;

  /** A surface is steep if it moves this far along an earlier axis, in one unit of this one. */
  private static final double STEEP = 3;

  /** A box that has shrunk to this share along some axis is not yet halved. */
  private static final double SHRUNK = 0.5;

  private final Enclosure[] functions;
  private final int guides;
  private final int axis;

  // A row has its slopes, then these, and then how it moves with each guide's level.
  private final int offset;
  private final int slack;
  private final double[][] rows;

  /**
   * @param guides how many of the last functions are earlier axes, whose meetings with the others
   *     count only where those are steep
   */
  Meeting(Enclosure[] functions, int guides, int axis) {
    this.functions = functions;
    this.guides = guides;
    this.axis = axis;
    offset = axis + 1;
    slack = axis + 2;
    rows = new double[functions.length][slack + 1 + guides];
  }

  /** Adds the places in a box whose later axes are fixed. What it cannot settle is added whole. */
  void search(double[] levels, Box whole, Cuts cuts) {
    Deque<Box> open = new ArrayDeque<>();
    open.push(whole);
    for (int boxes = 0; boxes < MOST_BOXES && !open.isEmpty(); boxes++) {
      Box box = open.pop();
      if (!mayMeet(levels, box) || areIndependent()) {
        continue;
      }
      List<Enclosure> bent = linearise(levels, box);
      int last = eliminate(box);
      Box smaller = box;
      boolean shrunk = false;
      boolean empty = false;
      for (int k = 0; k <= axis && !empty; k++) {
        Range left = allowed(k, box);
        empty = left.low() > left.high();
        shrunk |= left.width() < SHRUNK * box.width(k);
        smaller = smaller.with(k, left.low(), left.high());
      }
      if (empty) {
        continue;
      }
      if (bent.isEmpty() || isPoint(smaller, cuts.fine())) {
        if (isSteep(rows[last])) {
          cuts.add(smaller.low(axis), smaller.high(axis));
        }
      } else if (shrunk) {
        open.push(smaller);
      } else {
        int busiest = smaller.busiestAxis(bent);
        open.push(smaller.upperHalf(busiest));
        open.push(smaller.lowerHalf(busiest));
      }
    }
    for (Box box : open) {
      cuts.add(box.low(axis), box.high(axis));
    }
  }

  private boolean isPoint(Box box, double fine) {
    return box.width(axis) <= Math.max(fine, 4 * Math.ulp(box.middle(axis)));
  }

  private boolean mayMeet(double[] levels, Box box) {
    for (int i = functions.length - 1; i >= 0; i--) {
      if (!box.bound(functions[i]).mayCross(levels[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean areIndependent() {
    if (functions.length > axis) {
      return false;
    }
    Enclosure first = functions[0];
    if (functions.length == 1) {
      return first.slope(0).excludesZero() || (axis == 2 && first.slope(1).excludesZero());
    }
    Enclosure second = functions[1];
    return first
        .slope(0)
        .times(second.slope(1))
        .plus(first.slope(1).times(second.slope(0)).times(Range.of(-1)))
        .excludesZero();
  }

  /**
   * Writes each condition as {@code |slopes . step + offset| <= slack}, for the step from the box's
   * centre. Gives the functions whose slack is more than rounding, so that a smaller box would say
   * more.
   */
  private List<Enclosure> linearise(double[] levels, Box box) {
    List<Enclosure> bent = new ArrayList<>(rows.length);
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double bend = 0;
      double rounding = functions[i].rounding() + Math.ulp(levels[i]);
      for (int k = 0; k <= axis; k++) {
        Range slope = functions[i].slope(k);
        row[k] = box.width(k) == 0 && !Double.isFinite(slope.width()) ? 0 : slope.middle();
        bend += box.width(k) == 0 ? 0 : slope.width() * box.width(k) / 4;
        rounding += Math.abs(row[k]) * Math.ulp(Math.abs(box.middle(k)) + box.width(k));
      }
      row[offset] = functions[i].centre() - levels[i];
      row[slack] = bend + rounding;
      for (int guide = 0; guide < guides; guide++) {
        row[slack + 1 + guide] = i == rows.length - guides + guide ? 1 : 0;
      }
      if (!(bend <= rounding && Double.isFinite(row[slack] + row[offset]))) {
        bent.add(functions[i]);
      }
    }
    return bent;
  }

  /**
   * Gauss and Jordan's elimination, earlier axes first. Gives the row that is left for this one.
   */
  private int eliminate(Box box) {
    int used = 0;
    for (int round = 1; round < rows.length; round++) {
      int pivot = Integer.numberOfTrailingZeros(~used);
      int along = -1;
      double best = 0;
      for (int i = 0; i < rows.length; i++) {
        for (int k = 0; k < axis && (used >> i & 1) == 0; k++) {
          double share = Math.abs(rows[i][k]) * extent(box, k) / reach(rows[i], -1, box);
          if (share > best) {
            best = share;
            pivot = i;
            along = k;
          }
        }
      }
      used |= 1 << pivot;
      if (along >= 0) {
        clear(pivot, along);
      }
    }
    int last = Integer.numberOfTrailingZeros(~used);
    if (rows.length > axis && Math.abs(rows[last][axis]) * box.width(axis) > rows[last][slack]) {
      clear(last, axis);
    }
    return last;
  }

  private static double extent(Box box, int k) {
    return box.width(k) / 2 + Double.MIN_NORMAL;
  }

  private void clear(int pivot, int along) {
    for (int i = 0; i < rows.length; i++) {
      double factor = rows[i][along] / rows[pivot][along];
      for (int k = 0; i != pivot && factor != 0 && k < rows[i].length; k++) {
        rows[i][k] += (k == slack ? Math.abs(factor) : -factor) * rows[pivot][k];
      }
      rows[i][along] = i == pivot ? rows[i][along] : 0;
    }
  }

  /** How far a row's left side can stray on the box, with one axis left out. */
  private double reach(double[] row, int without, Box box) {
    double reach = row[slack];
    for (int k = 0; k <= axis; k++) {
      reach += k == without ? 0 : Math.abs(row[k]) * box.width(k) / 2;
    }
    return reach;
  }

  /** The part of one axis that all the rows allow. Its ends are out of order if there is none. */
  private Range allowed(int k, Box box) {
    double from = box.low(k);
    double to = box.high(k);
    for (double[] row : rows) {
      if (Math.abs(row[offset]) > reach(row, -1, box)) {
        return new Range(1, 0);
      }
      double place = box.middle(k) - row[offset] / row[k];
      double margin = reach(row, k, box) / Math.abs(row[k]) + Math.ulp(place);
      if (Double.isFinite(place + margin)) {
        from = Math.max(from, place - margin);
        to = Math.min(to, place + margin);
      }
    }
    return new Range(from, to);
  }

  private boolean isSteep(double[] row) {
    for (int guide = 0; guide < guides; guide++) {
      if (STEEP * Math.abs(row[slack + 1 + guide]) > Math.abs(row[axis])) {
        return false;
      }
    }
    return true;
  }
}

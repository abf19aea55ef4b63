package org.arrears.internal.region;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.arrears.internal.program.Enclosure;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.Range;
import org.arrears.internal.program.Underlying;

/**
 * The surfaces on which one underlying has the values where a payoff is cut. They are covered by
 * boxes, on most of which the underlying is proved only to rise, or only to fall, along the first
 * axis.
 */
public final class Surfaces {
  private static final int MOST_BOXES = 2000;

  /** A box that is this narrow is not halved again. */
  private static final double NARROW = 1e-6;

  private final Underlying underlying;
  private final double[] levels;

  private final Patch whole;
  private final boolean mayTurn;

  /** What is known of the underlying on a box, along the first axis. */
  private enum Way {
    MISSES,
    RISES,
    FALLS,
    UNKNOWN
  }

  /** A box, with either what is known on it, or its two halves. */
  private static final class Patch {
    final Box box;
    Way way;
    int axis;
    List<Patch> halves = List.of();

    Patch(Box box, Way way) {
      this.box = box;
      this.way = way;
    }

    /** Joins halves on which the underlying goes one way wherever it is at a level. */
    void join() {
      halves.forEach(Patch::join);
      if (!halves.isEmpty()) {
        Way lower = halves.get(0).way;
        Way upper = halves.get(1).way;
        way = lower == Way.MISSES ? upper : upper == Way.MISSES || upper == lower ? lower : way;
        boolean doubtful = way == Way.UNKNOWN && (lower != upper || hasGrandchildren());
        halves = doubtful ? halves : List.of();
      }
    }

    private boolean hasGrandchildren() {
      return !halves.get(0).halves.isEmpty() || !halves.get(1).halves.isEmpty();
    }

    /** Adds the undivided patches that a line passes, in order, with like neighbours as one. */
    void addAlong(Box line, List<Patch> parts) {
      if (!halves.isEmpty() && axis == 0) {
        halves.get(0).addAlong(line, parts);
        halves.get(1).addAlong(line, parts);
      } else if (!halves.isEmpty()) {
        halves.get(line.low(axis) < box.middle(axis) ? 0 : 1).addAlong(line, parts);
      } else if (way != Way.MISSES) {
        boolean alike = !parts.isEmpty() && parts.get(parts.size() - 1).way == way;
        Box start = alike ? parts.remove(parts.size() - 1).box : box;
        parts.add(new Patch(line.with(0, start.low(0), box.high(0)), way));
      }
    }
  }

  private Surfaces(Underlying underlying, double[] levels, Patch whole, boolean mayTurn) {
    this.underlying = underlying;
    this.levels = whole.way == Way.MISSES ? new double[0] : levels;
    this.whole = whole;
    this.mayTurn = mayTurn;
  }

  /** Those at some levels, of which nothing is known. */
  static Surfaces unproved(Underlying underlying, double[] levels, Box box) {
    return new Surfaces(underlying, levels, new Patch(box, Way.UNKNOWN), true);
  }

  /** Those at some levels, taken to cross each line along the first axis once at most. */
  static Surfaces crossedOnce(Underlying underlying, double[] levels, Box box) {
    return new Surfaces(underlying, levels, new Patch(box, Way.RISES), false);
  }

  /** Those at some levels, with what subdivision proves of them. */
  static Surfaces proved(Underlying underlying, double[] levels, Box box) {
    Enclosure function = new Enclosure(underlying.program(), box.dimensions());
    Patch whole = new Patch(box, Way.UNKNOWN);
    Deque<Patch> open = new ArrayDeque<>(List.of(whole));
    boolean mayTurn = false;
    for (int boxes = 0; !open.isEmpty(); boxes++) {
      Patch patch = open.remove();
      if (!mayCross(patch.box.bound(function), levels)) {
        patch.way = Way.MISSES;
        continue;
      }
      Range slope = function.slope(0);
      patch.way = slope.low() >= 0 ? Way.RISES : slope.high() <= 0 ? Way.FALLS : Way.UNKNOWN;
      patch.axis = patch.box.busiestAxis(List.of(function));
      if (patch.way == Way.UNKNOWN
          && boxes + open.size() < MOST_BOXES
          && patch.box.width(patch.axis) > NARROW) {
        patch.halves =
            List.of(
                new Patch(patch.box.lowerHalf(patch.axis), Way.UNKNOWN),
                new Patch(patch.box.upperHalf(patch.axis), Way.UNKNOWN));
        open.addAll(patch.halves);
      } else {
        mayTurn |= !slope.excludesZero();
      }
    }
    whole.join();
    return new Surfaces(underlying, levels, whole, mayTurn);
  }

  private static boolean mayCross(Enclosure function, double[] levels) {
    for (double level : levels) {
      if (function.mayCross(level)) {
        return true;
      }
    }
    return false;
  }

  /** The program that gives the underlying. */
  public Program program() {
    return underlying.program();
  }

  /** How many surfaces there are. */
  public int count() {
    return levels.length;
  }

  /** The underlying's value on one of them. */
  public double level(int surface) {
    return levels[surface];
  }

  /** Whether they are planes. */
  public boolean areFlat() {
    return underlying.linear();
  }

  /** Whether every line along the first axis crosses each of them once at most. */
  public boolean areCrossedOnce() {
    return whole.way != Way.UNKNOWN;
  }

  /**
   * The parts of a line along the first axis in which it crosses each surface once at most, as the
   * start and the end of each in turn. It crosses them nowhere else, but in the doubtful parts.
   */
  public double[] brackets(Box line) {
    List<Box> parts = along(line, false);
    double[] ends = new double[2 * parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      ends[2 * i] = parts.get(i).low(0);
      ends[2 * i + 1] = parts.get(i).high(0);
    }
    return ends;
  }

  /** The parts of such a line in which it may cross them any number of times. */
  List<Box> doubtful(Box line) {
    return along(line, true);
  }

  private List<Box> along(Box line, boolean doubtful) {
    List<Patch> patches = new ArrayList<>();
    whole.addAlong(line, patches);
    List<Box> parts = new ArrayList<>(patches.size());
    for (Patch patch : patches) {
      if ((patch.way == Way.UNKNOWN) == doubtful) {
        parts.add(patch.box);
      }
    }
    return parts;
  }

  /** Whether such a line may touch one of them, or lie in it. */
  boolean mayTurn() {
    return mayTurn;
  }

  Underlying underlying() {
    return underlying;
  }
}

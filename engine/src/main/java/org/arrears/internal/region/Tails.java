package org.arrears.internal.region;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;
import org.arrears.internal.program.Enclosure;
import org.arrears.internal.program.Program;
import org.arrears.internal.sampling.NormalTail;

/** Bounds what a program's first output can add to its mean, on parts of the normals' space. */
public final class Tails {
  /** Beyond this many deviations, a double holds no probability. */
  private static final double END = 38.5;

  /** A cell less likely than this is left out if the payoff has no bound on it, as at a pole. */
  private static final double UNHEARD_OF = 1e-30;

  private static final int MOST_CELLS = 400;

  private final Enclosure function;
  private final int dimensions;
  private final DoubleSupplier ceiling;
  private double knownCeiling = Double.NaN;

  private record Cell(Box box, double bound, int busiestAxis) {}

  /**
   * @param ceiling a bound on the output's size by other means. It is asked for only where interval
   *     arithmetic finds none, as beside a division that a test guards.
   */
  public Tails(Program program, int dimensions, DoubleSupplier ceiling) {
    function = new Enclosure(program, dimensions);
    this.dimensions = dimensions;
    this.ceiling = ceiling;
  }

  /**
   * A bound on the mean of its size outside a box: the sum over cells of probability times greatest
   * size. The worst cell is halved until the sum is negligible, or for as long as is affordable.
   */
  public double outside(Box box, double negligible) {
    PriorityQueue<Cell> cells =
        new PriorityQueue<>(Comparator.comparingDouble(cell -> -cell.bound));
    Box rest = around(END);
    double roughly = rest.bound(function).range().size();
    Box[] slabs = new Box[2 * dimensions];
    double probability = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      slabs[2 * axis] = rest.with(axis, -END, Math.max(-END, box.low(axis)));
      slabs[2 * axis + 1] = rest.with(axis, Math.min(END, box.high(axis)), END);
      probability += probability(slabs[2 * axis]) + probability(slabs[2 * axis + 1]);
      rest = rest.with(axis, box.low(axis), box.high(axis));
    }
    if (roughly * probability <= negligible) {
      return roughly * probability;
    }
    for (Box slab : slabs) {
      cells.add(cell(slab));
    }
    while (sum(cells) > negligible && cells.size() < MOST_CELLS) {
      Cell worst = cells.remove();
      cells.add(cell(worst.box.lowerHalf(worst.busiestAxis)));
      cells.add(cell(worst.box.upperHalf(worst.busiestAxis)));
    }
    return sum(cells);
  }

  /**
   * About the most that a slab of the box adds to the mean, for each deviation of its thickness.
   */
  public double peak(Box box) {
    double reach = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      reach = Math.max(reach, Math.max(-box.low(axis), box.high(axis)));
    }
    double peak = 0;
    for (int inner = 0; inner < reach; inner++) {
      peak = Math.max(peak, size(around(inner + 1)) * NormalTail.density(inner));
    }
    return peak;
  }

  private Box around(double reach) {
    Box box = new Box(new double[dimensions], new double[dimensions]);
    for (int axis = 0; axis < dimensions; axis++) {
      box = box.with(axis, -reach, reach);
    }
    return box;
  }

  private static double sum(Iterable<Cell> cells) {
    double sum = 0;
    for (Cell cell : cells) {
      sum += cell.bound;
    }
    return sum;
  }

  private Cell cell(Box box) {
    double probability = probability(box);
    double size = size(box);
    boolean leftOut = probability == 0 || (Double.isInfinite(size) && probability < UNHEARD_OF);
    return new Cell(box, leftOut ? 0 : probability * size, box.busiestAxis(List.of(function)));
  }

  private double size(Box box) {
    double size = box.bound(function).range().size();
    if (Double.isInfinite(size) && Double.isNaN(knownCeiling)) {
      knownCeiling = ceiling.getAsDouble();
    }
    return Double.isInfinite(size) && knownCeiling >= 0 ? knownCeiling : size;
  }

  /** A bound on a box's probability, by Mills's ratio and by the density's greatest value. */
  private static double probability(Box box) {
    double probability = 1;
    for (int axis = 0; axis < box.dimensions(); axis++) {
      double nearest = Math.max(0, Math.max(box.low(axis), -box.high(axis)));
      probability *=
          Math.min(1, NormalTail.density(nearest) * Math.min(box.width(axis), 1 / nearest));
    }
    return probability;
  }
}

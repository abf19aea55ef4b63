package org.arrears.internal.estimation.paths;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.arrears.internal.estimation.Workspace;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.Program;
import org.arrears.internal.sampling.NormalTail;
import org.arrears.internal.sampling.Normals;
import org.arrears.internal.sampling.SobolNormals;
import org.arrears.simulation.Sampler;

/**
 * Bounds what a sample may not have seen. A sample variance says nothing of an outcome that no path
 * reached, such as a far strike, a heavy tail or a digital's jump inside one Sobol cell. So the
 * payoff is evaluated along lines through and beside the origin, and the interval gains the most
 * that an event could add if it were as likely as it can be while still going unseen. This is the
 * range term of Bernstein's inequality, and it shrinks as one over the number of paths.
 */
final class Probe {
  private static final int MIDDLE = Tile.SIZE / 2;
  private static final double SPACING = 8 * SobolNormals.WIDENING / MIDDLE;

  /** A lognormal weight is above its mean this far out, for any deviation up to twice this. */
  private static final double OFFSET = 2;

  private static final double[] GRID = table(z -> z);
  private static final double[] CELL_PROBABILITY = table(z -> NormalTail.density(z) * SPACING);
  private static final double[] SOBOL_POSITION =
      table(z -> NormalTail.probability(-z / SobolNormals.WIDENING));
  private static final double[] SOBOL_WEIGHT = table(z -> SobolNormals.weight(0, z));

  private final Sampler sampler;
  private final double centre;
  private double size;
  private double massAtEnd;
  private boolean risingAtEnd;
  private final List<double[]> lines = new ArrayList<>();

  Probe(Program program, Sampler sampler) {
    this.sampler = sampler;
    int dimensions = Math.max(1, program.dimensions());
    List<double[]> values = new ArrayList<>();
    directions(dimensions)
        .forEach(direction -> values.add(along(program, direction, new double[dimensions])));
    for (int axis = 1; axis < dimensions; axis++) {
      for (int side : new int[] {-1, 1}) {
        double[] offset = new double[dimensions];
        offset[axis] = side * OFFSET;
        values.add(along(program, directions(dimensions).get(0), offset));
      }
    }
    centre = values.get(0)[MIDDLE];
    for (double[] line : values) {
      double sum = 0;
      for (int i = 0; i < Tile.SIZE; i++) {
        sum += mass(line, i);
      }
      size = Math.max(size, sum);
      for (int end : new int[] {0, Tile.SIZE - 1}) {
        double inner = mass(line, (3 * end + MIDDLE) / 4);
        massAtEnd = Math.max(massAtEnd, mass(line, end) / SPACING);
        risingAtEnd |= inner > 0 && mass(line, end) > inner;
      }
    }
    double peakWeight = SobolNormals.weight(program.dimensions(), 0);
    for (double[] line : values) {
      double[] excess = Tile.create();
      for (int i = 0; i < Tile.SIZE; i++) {
        excess[i] =
            switch (sampler) {
              case SOBOL, LATTICE -> (line[i] - centre) * peakWeight * SOBOL_WEIGHT[i];
              case ANTITHETIC ->
                  (line[i] + line[Math.min(Tile.SIZE - i, Tile.SIZE - 1)]) / 2 - centre;
              case PSEUDO -> line[i] - centre;
            };
      }
      lines.add(excess);
    }
  }

  /** The payoff when every normal is zero. Sums are taken about it. */
  double centre() {
    return centre;
  }

  /** About the mean size of the payoff. */
  double size() {
    return size;
  }

  /**
   * Why the lines do not bound what is unseen, if the mass at an end is still rising or is not
   * negligible.
   *
   * @param gap whether the payoff is the gap between two values. It may rise from all but nothing
   *     wherever they part, and it is their own probes that show whether they grow too fast.
   */
  Optional<String> doubt(double negligible, boolean gap) {
    return massAtEnd > negligible || (risingAtEnd && !gap)
        ? Optional.of(
            "the payoff grows so fast that part of the value lies beyond the furthest path")
        : Optional.empty();
  }

  private static double mass(double[] line, int i) {
    return Math.abs(line[i]) * CELL_PROBABILITY[i];
  }

  /**
   * The allowance for an unseen event.
   *
   * @param probability how likely such an event can be on one path or pair
   * @param streamLength the points in each Sobol replicate
   */
  double allowance(double probability, long streamLength) {
    double largest = 0;
    for (double[] line : lines) {
      largest =
          Math.max(
              largest,
              sampler == Sampler.SOBOL
                  ? probability * rangeInOneCell(line, streamLength)
                  : heaviestMass(line, probability));
    }
    return largest;
  }

  /** Each Sobol cell holds one point, so one point can move the sum by a cell's range at most. */
  private static double rangeInOneCell(double[] line, long cells) {
    double widest = 0;
    double low = line[0];
    double high = line[0];
    for (int i = 1; i < Tile.SIZE; i++) {
      low = Math.min(low, line[i]);
      high = Math.max(high, line[i]);
      widest = Math.max(widest, high - low);
      if ((long) (SOBOL_POSITION[i] * cells) != (long) (SOBOL_POSITION[i - 1] * cells)) {
        low = Math.min(line[i - 1], line[i]);
        high = Math.max(line[i - 1], line[i]);
      }
    }
    return widest;
  }

  /** The most that any set of the given probability contributes to the mean, as an upper sum. */
  private static double heaviestMass(double[] line, double probability) {
    double[] peak = Tile.create();
    for (int i = 1; i < Tile.SIZE - 1; i++) {
      peak[i] = Math.max(Math.abs(line[i]), Math.max(Math.abs(line[i - 1]), Math.abs(line[i + 1])));
    }
    Integer[] order = IntStream.range(0, Tile.SIZE).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(i -> -peak[i]));
    double mass = 0;
    double left = probability;
    for (int i : order) {
      double taken = Math.min(left, CELL_PROBABILITY[i]);
      mass += taken * peak[i];
      left -= taken;
    }
    return mass;
  }

  /** Each axis, and the diagonals between the first axis and each other. */
  private static List<double[]> directions(int dimensions) {
    List<double[]> directions = new ArrayList<>();
    for (int axis = 0; axis < dimensions; axis++) {
      for (int lean : axis == 0 ? new int[] {0} : new int[] {0, -1, 1}) {
        double[] direction = new double[dimensions];
        direction[0] = lean * sqrt(0.5);
        direction[axis] = lean == 0 ? 1 : sqrt(0.5);
        directions.add(direction);
      }
    }
    return directions;
  }

  private static double[] along(Program program, double[] direction, double[] offset) {
    Normals line =
        new Normals() {
          @Override
          public void next(double[] out) {
            Tile.fill(0, out);
          }

          @Override
          public void leading(int axis, double[] out) {
            Tile.combine(offset[axis], direction[axis], GRID, out);
          }
        };
    return program.run(line, Workspace.CURRENT.get().registers).clone();
  }

  private static double[] table(DoubleUnaryOperator function) {
    return IntStream.range(0, Tile.SIZE)
        .mapToDouble(i -> function.applyAsDouble((i - MIDDLE) * SPACING))
        .toArray();
  }
}

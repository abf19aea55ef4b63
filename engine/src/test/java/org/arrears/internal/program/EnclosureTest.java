package org.arrears.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.sampling.Normals;
import org.junit.jupiter.api.Test;

/** The bounds hold what the kernels give, on random programs and boxes. */
class EnclosureTest {
  private static final double SLACK = 1e-9;

  @Test
  void everyValueAndEverySlopeLiesWithinItsBounds() {
    SplittableRandom random = new SplittableRandom(1);
    for (int draw = 0; draw < 3000; draw++) {
      Program program = program(random);
      double[] from = random.doubles(2, -3, 3).toArray();
      double width = Math.scalb(2.0, -random.nextInt(8));
      double[] to = {from[0] + width, from[1] + width};
      Enclosure bounds = new Enclosure(program, 2).over(from, to);
      int axis = random.nextInt(2);
      double step = width / (Tile.SIZE - 1);
      double[] values =
          along(program, axis, from[axis], step, from[1 - axis] + width * random.nextDouble());
      Range seen = Range.of(values);
      assertHolds(bounds.range(), seen, SLACK * (1 + seen.size()));
      double[] slopes = new double[Tile.SIZE - 1];
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] = (values[i + 1] - values[i]) / step;
      }
      assertHolds(bounds.slope(axis), Range.of(slopes), SLACK * (1 + seen.size()) / step);
    }
  }

  private static void assertHolds(Range bounds, Range seen, double slack) {
    assertThat(seen.low()).isGreaterThanOrEqualTo(bounds.low() - slack);
    assertThat(seen.high()).isLessThanOrEqualTo(bounds.high() + slack);
  }

  private static double[] along(Program program, int axis, double from, double step, double other) {
    Normals line =
        new Normals() {
          @Override
          public void next(double[] out) {
            Tile.fill(0, out);
          }

          @Override
          public void leading(int dimension, double[] out) {
            Tile.ramp(
                dimension == axis ? from : other, dimension == axis ? step : 0, 0, Tile.SIZE, out);
          }
        };
    return program.run(line, new Registers());
  }

  private static Program program(SplittableRandom random) {
    ProgramBuilder builder = new ProgramBuilder();
    List<Quantity> made = new ArrayList<>(List.of(builder.leading(0), builder.leading(1)));
    made.add(builder.exponential(made.get(0).times(0.4).plus(-0.3, made.get(1)), 0.5));
    for (int i = 0; i < 6; i++) {
      Quantity x =
          made.get(made.size() - 1).times(random.nextDouble(-1, 1)).plus(random.nextDouble(-1, 1));
      Quantity y = made.get(random.nextInt(made.size()));
      Quantity positive = builder.multiply(y, y).plus(0.1);
      made.add(
          switch (random.nextInt(10)) {
            case 0 -> builder.multiply(x, y);
            case 1 -> builder.divide(x, positive);
            case 2 -> builder.larger(x, y);
            case 3 -> builder.step(x).plus(1, y);
            case 4 -> builder.select(builder.step(y), x, positive);
            case 5 -> builder.curve(Shape.ABS, x);
            case 6 -> builder.curve(Shape.LOG, positive).plus(1, x);
            case 7 -> builder.curve(Shape.power(random.nextDouble(-2, 2)), positive).plus(1, x);
            case 8 -> builder.curve(Shape.EXP, builder.atMost(x, 2));
            default -> x.plus(-1, y);
          });
    }
    builder.pay(builder.larger(made.get(made.size() - 1), Quantity.of(0)), made.get(2));
    return builder.build();
  }
}

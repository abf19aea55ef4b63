package org.arrears.internal.chain;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.arrears.internal.flow.Growth;

/** A short-rate model whose state is one number or two. A function of the state takes both. */
public interface Chain {

  /** A function as it is held at nodes, and that one's exact mean from each state before a move. */
  record Held(DoubleBinaryOperator value, DoubleBinaryOperator mean, double bias) {}

  /** One exact step, under the forward measure of its end. */
  interface Move {
    /** How many normals drive it. */
    int normals();

    /** Moves the first paths of a tile. */
    void draw(double[] x, double[] y, double[][] normals, int count);

    /**
     * The state at its end that lies some deviations from the centre, in the direction that moves
     * long rates.
     */
    double[] state(double deviations);

    /**
     * Holds the larger of one or two functions of the state at its end.
     *
     * @param tests they bend or jump where one of these changes its sign
     */
    Held hold(List<DoubleBinaryOperator> choices, List<DoubleBinaryOperator> tests, int nodes);
  }

  /** One or two. */
  int factors();

  /** The first number of today's state. The second is 0. */
  double today();

  /** A growth factor that is seen at one time. */
  LogLinear growth(Growth growth);

  /**
   * What a product of growth factors, paid at some time, is worth at a time before any is seen, if
   * the model can say.
   */
  Optional<LogLinear> worth(List<Growth> product, double payment, double time);

  /** The step between two times, for a contract that runs to a horizon. */
  Move move(double from, double to, double horizon);
}

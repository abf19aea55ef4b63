package org.arrears.internal.program;

import java.util.List;
import org.arrears.internal.flow.Shape;

/**
 * A smooth function of the normals, on whose value alone some of a program's kinks, jumps and sharp
 * bends depend. A rate is one, or a spread.
 *
 * @param program gives its value, from the same further normals as the whole program takes
 * @param arguments what those kinks and bends read
 * @param directions the combinations of the leading normals that it is a function of
 * @param linear whether it is just one such combination
 * @param declared whether a model gave it whole, by instructions too long to prove anything from
 */
public record Underlying(
    Program program,
    List<Argument> arguments,
    List<double[]> directions,
    boolean linear,
    boolean declared) {
  /**
   * The input of a function that is not smooth everywhere, or not on every scale.
   *
   * @param program gives it, when the one leading normal stands for the underlying
   * @param of the function. Any kink or jump at zero counts as the absolute value's.
   */
  public record Argument(Program program, Shape of) {}
}

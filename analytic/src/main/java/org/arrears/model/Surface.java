package org.arrears.model;

import static org.arrears.model.InvalidInputException.requireNonNegative;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Dynamics by expiry and tenor. Each parameter is linear between nodes, first along the tenors of
 * an expiry and then between expiries, and flat beyond them. The expiries need not have the same
 * tenors.
 */
public record Surface(List<Node> nodes) {
  /**
   * The dynamics of a rate that fixes at {@code expiry} and runs for {@code tenor}, both in years.
   */
  public record Node(double expiry, double tenor, Dynamics dynamics) {
    /** Checks the node. */
    public Node {
      requireNonNegative("expiry", expiry);
      requireNonNegative("tenor", tenor);
      Objects.requireNonNull(dynamics, "dynamics");
    }
  }

  /** Checks that there are nodes, each in a place of its own and all of one kind. */
  public Surface {
    nodes =
        nodes.stream()
            .sorted(Comparator.comparingDouble(Node::expiry).thenComparingDouble(Node::tenor))
            .toList();
    if (nodes.stream().map(node -> node.dynamics.getClass()).distinct().count() != 1) {
      throw new InvalidInputException(
          "volatility_surface", "needs at least one node, and all of one model");
    }
    for (int i = 1; i < nodes.size(); i++) {
      if (nodes.get(i).expiry == nodes.get(i - 1).expiry
          && nodes.get(i).tenor == nodes.get(i - 1).tenor) {
        throw new InvalidInputException(
            "volatility_surface",
            "has the expiry "
                + nodes.get(i).expiry
                + " and the tenor "
                + nodes.get(i).tenor
                + " twice");
      }
    }
  }

  /** The same dynamics for every rate. */
  public static Surface flat(Dynamics dynamics) {
    return new Surface(List.of(new Node(0, 0, dynamics)));
  }

  /** The dynamics at any place. */
  public Dynamics at(double expiry, double tenor) {
    return between(
        nodes,
        Node::expiry,
        expiry,
        own ->
            between(
                nodes.stream().filter(node -> node.expiry == own.expiry).toList(),
                Node::tenor,
                tenor,
                Node::dynamics));
  }

  private static Dynamics between(
      List<Node> sorted,
      ToDoubleFunction<Node> place,
      double wanted,
      Function<Node, Dynamics> value) {
    int next = 0;
    while (next < sorted.size() - 1 && place.applyAsDouble(sorted.get(next)) < wanted) {
      next++;
    }
    Node right = sorted.get(next);
    if (next == 0 || place.applyAsDouble(right) <= wanted) {
      return value.apply(right);
    }
    double from = place.applyAsDouble(sorted.get(next - 1));
    return value
        .apply(sorted.get(next - 1))
        .accept(
            new Blend(value.apply(right), (wanted - from) / (place.applyAsDouble(right) - from)));
  }

  /** Goes a share of the way to other dynamics of the same kind. */
  private record Blend(Dynamics other, double share) implements Dynamics.Visitor<Dynamics> {
    @Override
    public Dynamics normal(Dynamics.Normal own) {
      return new Dynamics.Normal(mix(own.volatility(), ((Dynamics.Normal) other).volatility()));
    }

    @Override
    public Dynamics black(Dynamics.Black own) {
      Dynamics.Black next = (Dynamics.Black) other;
      return new Dynamics.Black(
          mix(own.volatility(), next.volatility()), mix(own.shift(), next.shift()));
    }

    @Override
    public Dynamics sabr(Dynamics.Sabr own) {
      Dynamics.Sabr next = (Dynamics.Sabr) other;
      return new Dynamics.Sabr(
          mix(own.alpha(), next.alpha()),
          mix(own.beta(), next.beta()),
          mix(own.rho(), next.rho()),
          mix(own.nu(), next.nu()),
          mix(own.shift(), next.shift()));
    }

    private double mix(double from, double to) {
      return Math.max(Math.min(from, to), Math.min(Math.max(from, to), from + share * (to - from)));
    }
  }
}

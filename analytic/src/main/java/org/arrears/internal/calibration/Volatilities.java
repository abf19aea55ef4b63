package org.arrears.internal.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arrears.model.Dynamics;
import org.arrears.model.Surface;
import org.jspecify.annotations.Nullable;

/**
 * Quoted volatilities, normal or shifted lognormal, by expiry, by tenor and perhaps by strike. They
 * are joined as a {@link Surface} is.
 */
public record Volatilities(List<Node> nodes) {
  /**
   * One quote. Its expiry and tenor are in years.
   *
   * @param strike null if it is at the money, or holds for every strike
   * @param offset whether the strike is counted from the forward
   */
  public record Node(
      double expiry, double tenor, @Nullable Double strike, boolean offset, Dynamics dynamics) {
    private double strikeAt(double forward) {
      return strike == null ? forward : offset ? forward + strike : strike;
    }
  }

  /** The expiry and the tenor of each smile. */
  Map<List<Double>, List<Node>> smiles() {
    return nodes.stream()
        .collect(
            Collectors.groupingBy(
                node -> List.of(node.expiry, node.tenor), LinkedHashMap::new, Collectors.toList()));
  }

  /**
   * The dynamics that an option is quoted in. Between strikes the volatility is linear, and beyond
   * them it is flat.
   */
  Dynamics at(double expiry, double tenor, double forward, double strike) {
    List<Surface.Node> atStrike = new ArrayList<>();
    smiles()
        .forEach(
            (place, smile) -> {
              // A surface of one expiry joins the strikes as it would join tenors.
              double lowest =
                  smile.stream().mapToDouble(node -> node.strikeAt(forward)).min().orElseThrow();
              Map<Double, Surface.Node> byStrike = new HashMap<>();
              smile.forEach(
                  node ->
                      byStrike.computeIfAbsent(
                          node.strikeAt(forward) - lowest,
                          above -> new Surface.Node(0, above, node.dynamics)));
              atStrike.add(
                  new Surface.Node(
                      place.get(0),
                      place.get(1),
                      new Surface(List.copyOf(byStrike.values())).at(0, strike - lowest)));
            });
    return new Surface(atStrike).at(expiry, tenor);
  }
}

package org.arrears.internal.quotes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arrears.internal.dispatch.GaussianVisitor;
import org.arrears.internal.dispatch.ModelVisitor;
import org.arrears.internal.market.Kept;
import org.arrears.model.Cir;
import org.arrears.model.G2;
import org.arrears.model.GaussianRate;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.model.MarketModel;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;

/**
 * Writes the model of one currency's short rate as the keys of a row.
 *
 * @param owner what its curve and its volatilities are named after
 */
record ModelWriter(Kept kept, String owner)
    implements ModelVisitor<Map<String, Object>>, GaussianVisitor<Map<String, Object>> {
  @Override
  public Map<String, Object> gaussian(GaussianRate model) {
    return model.acceptGaussian(this);
  }

  @Override
  public Map<String, Object> twoCurrency(TwoCurrency model) {
    throw notAShortRate();
  }

  @Override
  public Map<String, Object> market(MarketModel model) {
    throw notAShortRate();
  }

  private static InvalidInputException notAShortRate() {
    return new InvalidInputException("model", "is not that of one short rate");
  }

  @Override
  public Map<String, Object> cir(Cir model) {
    return keys(
        "cir",
        model.meanReversion(),
        Map.of(
            "r0",
            model.r0(),
            "drift_intercept",
            model.driftIntercept(),
            "volatility",
            model.volatility()));
  }

  @Override
  public Map<String, Object> vasicek(Vasicek model) {
    return keys(
        "vasicek",
        model.meanReversion(),
        Map.of(
            "r0",
            model.r0(),
            "drift_intercept",
            model.driftIntercept(),
            "volatility",
            model.volatility()));
  }

  @Override
  public Map<String, Object> hullWhite(HullWhite model) {
    Map<String, Object> keys =
        keys(
            "hull_white",
            model.meanReversion(),
            Map.of("curve", kept.nameOf(model.curve(), "curve of " + owner)));
    if (model.earlier().isEmpty()) {
      keys.put("volatility", model.volatility());
      return keys;
    }
    HullWhite.Step last =
        new HullWhite.Step(
            model.earlier().get(model.earlier().size() - 1).until() + 1, model.volatility());
    keys.put(
        "volatility_curve",
        kept.nameOf(
            Stream.concat(model.earlier().stream(), Stream.of(last))
                .<Map<String, Object>>map(
                    step ->
                        new TreeMap<>(
                            Map.of("time", step.until(), "volatility", step.volatility())))
                .toList(),
            "volatilities of " + owner));
    return keys;
  }

  @Override
  public Map<String, Object> g2(G2 model) {
    return keys(
        "g2",
        model.meanReversion(),
        Map.of(
            "curve",
            kept.nameOf(model.curve(), "curve of " + owner),
            "volatility",
            model.volatility(),
            "mean_reversion_2",
            model.meanReversion2(),
            "volatility_2",
            model.volatility2(),
            "corr_factors",
            model.correlation()));
  }

  private static Map<String, Object> keys(
      String kind, double meanReversion, Map<String, Object> others) {
    Map<String, Object> keys = new LinkedHashMap<>(Map.of("model", kind));
    keys.put("mean_reversion", meanReversion);
    keys.putAll(new TreeMap<>(others));
    return keys;
  }
}

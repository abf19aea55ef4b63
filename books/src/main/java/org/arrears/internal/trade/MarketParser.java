package org.arrears.internal.trade;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.Currency;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.SurfaceTable;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;
import org.arrears.model.Curve;
import org.arrears.model.Dynamics;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.MarketModel;
import org.arrears.model.Smile;
import org.arrears.model.Surface;

/** Makes a row's market model, which {@code name} gives. */
record MarketParser(Fields fields, Context context, String name) {
  /** From here a normal volatility is more likely a lognormal one, or a percentage. */
  private static final double SUSPECT_NORMAL = 0.1;

  Optional<? extends MarketModel> parse() {
    int before = fields.faults();
    ModelParser models = new ModelParser(fields, context);
    Optional<Curve> curve = models.curve("");
    // A suite's defaults for its short-rate models do not reach the lognormal one, whose value they
    // would change.
    Predicate<String> given = name.equals("lognormal") ? fields::owns : fields::has;
    boolean quanto =
        !name.equals("sabr")
            && (fields.owns("fx_volatility")
                || fields.owns("corr_domestic_fx")
                || (fields.has("fx_volatility")
                    && (context.pair() != null || Words.currency(fields) == Currency.FOREIGN)));
    if (name.equals("lognormal")
        && !quanto
        && !given.test("mean_reversion")
        && !fields.has("shift")
        && !fields.has("volatility_surface")) {
      return plain(before, curve);
    }
    Optional<Surface> surface = surface();
    Double meanReversion = given.test("mean_reversion") ? fields.number("mean_reversion") : null;
    Optional<Smile.Quanto> foreign = quanto ? quanto(models) : Optional.empty();
    return fields.make(
        before,
        "",
        () ->
            new Smile(
                curve.orElseThrow(), surface.orElseThrow(), meanReversion, foreign.orElse(null)));
  }

  private Optional<Lognormal> plain(int before, Optional<Curve> curve) {
    double volatility = fields.rate("volatility", Fields.SUSPECT_RELATIVE);
    Double stub =
        fields.has("stub_volatility")
            ? fields.rate("stub_volatility", Fields.SUSPECT_RELATIVE)
            : null;
    boolean two = fields.has("volatility_2") || fields.has("corr_rates");
    double volatility2 = two ? fields.rate("volatility_2", Fields.SUSPECT_RELATIVE) : 0;
    double correlation = two ? fields.correlation("corr_rates") : 0;
    return fields.make(
        before,
        "",
        () ->
            new Lognormal(
                curve.orElseThrow(),
                volatility,
                stub,
                two ? new Lognormal.SecondRate(volatility2, correlation) : null));
  }

  private Optional<Smile.Quanto> quanto(ModelParser models) {
    int before = fields.faults();
    double volatility = fields.rate("fx_volatility", Fields.SUSPECT_RELATIVE);
    double correlation = fields.correlation("corr_domestic_fx");
    Optional<Curve> curve =
        fields.has("foreign_curve") || fields.has("foreign_zero_rate")
            ? models.curve("foreign_")
            : Optional.empty();
    // The value is in foreign units, and so does not depend on it.
    Row.spellings("fx_spot").forEach(fields::skip);
    return fields.make(
        before, "", () -> new Smile.Quanto(volatility, correlation, curve.orElse(null)));
  }

  /** The row's own keys give the parameters that a table does not. */
  private Optional<Surface> surface() {
    int before = fields.faults();
    List<SurfaceTable.Point> points =
        !fields.has("volatility_surface")
            ? List.of(new SurfaceTable.Point(0, 0, null, false, "", Map.of()))
            : context
                .file(
                    fields,
                    "volatility_surface",
                    (cell, today) -> forThisCase(context.files().surface(cell, today)))
                .orElse(List.of());
    Set<String> tabled =
        points.stream()
            .flatMap(point -> point.parameters().keySet().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    List<String> keys =
        switch (name) {
          case "normal" -> List.of("volatility");
          case "lognormal" -> List.of("volatility", "shift");
          default -> List.of("sabr_alpha", "sabr_beta", "sabr_rho", "sabr_nu", "shift");
        };
    tabled.stream()
        .filter(key -> !keys.contains(key))
        .forEach(
            key ->
                fields.fault(
                    "volatility_surface",
                    "gives " + key + ", which the " + name + " model does not have"));
    Map<String, Double> own = new HashMap<>();
    for (String key : points.isEmpty() ? List.<String>of() : keys) {
      if (tabled.contains(key) && fields.owns(key)) {
        fields.skip(key);
        fields.fault(key, "is in volatility_surface too; give it in one place");
      }
      own.put(
          key,
          tabled.contains(key)
              ? fields.move(key)
              : key.equals("shift") && !fields.has(key) ? 0 : fields.rate(key, suspect(key)));
    }
    if (name.equals("normal")
        && points.stream()
            .anyMatch(
                point -> point.parameters().getOrDefault("volatility", 0.0) >= SUSPECT_NORMAL)) {
      fields.warn(
          "volatility_surface",
          "has normal volatilities of 1,000 bp or more; if they are in bp or in percent, write the"
              + " unit");
    }
    return fields.make(
        before,
        "",
        () ->
            new Surface(
                points.stream()
                    .map(
                        point ->
                            new Surface.Node(
                                point.expiry(),
                                point.tenor(),
                                dynamics(
                                    key -> {
                                      if (tabled.contains(key)
                                          && !point.parameters().containsKey(key)) {
                                        throw new InvalidInputException(
                                            "volatility_surface",
                                            "has no "
                                                + key
                                                + " at the expiry "
                                                + point.expiry()
                                                + " and the tenor "
                                                + point.tenor());
                                      }
                                      return own.getOrDefault(key, 0.0)
                                          + point.parameters().getOrDefault(key, 0.0);
                                    })))
                    .toList()));
  }

  /**
   * A table by strike has no one law for a rate, so it serves only a plain option at one strike.
   */
  private List<SurfaceTable.Point> forThisCase(List<SurfaceTable.Point> points) {
    for (SurfaceTable.Point point : points) {
      if (!point.kind().isEmpty() && !point.kind().equals(name)) {
        throw new BadText(
            "has "
                + point.kind()
                + " volatilities, by its vol_type or its heading, and the model is "
                + name);
      }
    }
    if (points.stream().allMatch(point -> point.strike() == null)) {
      return points;
    }
    String product = Vocabulary.squeeze(fields.peek("product"));
    String key = fields.has("strike") || !fields.has("fixed_rate") ? "strike" : "fixed_rate";
    if (!product.matches("(cap|floor)(let|floor)?|cap/floor|.*swaption|straddle")
        || context.legs() > 1
        || Stream.of(
                "gearing", "spread", "cap_rate", "floor_rate", "steps", "index_floor", "index_cap")
            .anyMatch(fields::has)) {
      throw new BadText(
          "is by strike, which serves a cap, a floor or a swaption of one leg and one strike, with"
              + " no gearing or spread; for anything else, fit sabr to it");
    }
    double strike = fields.rate(key, Fields.SUSPECT_RATE);
    return Double.isNaN(strike) ? List.of() : SurfaceTable.atStrike(points, strike);
  }

  private double suspect(String key) {
    return switch (key) {
      case "volatility" -> name.equals("normal") ? SUSPECT_NORMAL : Fields.SUSPECT_RELATIVE;
      case "shift" -> Fields.SUSPECT_RATE;
      case "sabr_alpha" -> Fields.SUSPECT_RELATIVE;
      case "sabr_nu" -> 5;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  private Dynamics dynamics(ToDoubleFunction<String> value) {
    return switch (name) {
      case "normal" -> new Dynamics.Normal(value.applyAsDouble("volatility"));
      case "lognormal" ->
          new Dynamics.Black(value.applyAsDouble("volatility"), value.applyAsDouble("shift"));
      default ->
          new Dynamics.Sabr(
              value.applyAsDouble("sabr_alpha"),
              value.applyAsDouble("sabr_beta"),
              value.applyAsDouble("sabr_rho"),
              value.applyAsDouble("sabr_nu"),
              value.applyAsDouble("shift"));
    };
  }
}

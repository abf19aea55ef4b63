package org.arrears.formula;

import static org.arrears.model.InvalidInputException.requirePositive;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.arrears.internal.pricing.law.WeightedLaw;
import org.arrears.model.Dynamics;
import org.arrears.model.Smile;

/**
 * How desks price under SABR: by Hagan's expansions, and by replication over the smile that they
 * give.
 */
final class SabrFormulas {
  static final double DEFAULT_CUTOFF = 2;

  private static final String SOURCE = "Hagan, Kumar, Lesniewski and Woodward (2002), ";
  private static final Scope SABR =
      Scope.model(
          "sabr",
          model ->
              model instanceof Smile smile
                  && smile.surface().nodes().get(0).dynamics() instanceof Dynamics.Sabr);

  static final Formula LOGNORMAL = expansion("sabr_lognormal", "eq. (2.17)", true);
  static final Formula NORMAL = expansion("sabr_normal", "eq. (B.69)", false);
  static final Formula REPLICATION = replication(DEFAULT_CUTOFF);

  private SabrFormulas() {}

  static Formula replication(double cutoff) {
    requirePositive("strike_cutoff", cutoff);
    Function<Market, SabrSmile> smile =
        market -> smile(market, dynamics(market).beta() > 0, cutoff);
    String name = "sabr_replication";
    return Formula.ofLaw(
            name,
            Kind.APPROXIMATION,
            "Hagan (2003): the linear weight, replicated over the 2002 smile up to strike_cutoff",
            SABR.and(Scope.ONE_RATE),
            market ->
                new WeightedLaw(
                    smile.apply(market),
                    ((Smile) market.model()).slope(market.index(), market.payment())))
        .warning(market -> negativeDensity(name, smile.apply(market)));
  }

  private static Formula expansion(String name, String equation, boolean lognormal) {
    Function<Market, SabrSmile> smile = market -> smile(market, lognormal, DEFAULT_CUTOFF);
    return Formula.ofLaw(
            name,
            Kind.APPROXIMATION,
            SOURCE + equation + ", with no convexity adjustment",
            SABR.and(Scope.OPTION),
            smile::apply)
        .warning(market -> negativeDensity(name, smile.apply(market)));
  }

  private static SabrSmile smile(Market market, boolean lognormal, double cutoff) {
    return new SabrSmile(market.forward(), dynamics(market), market.seen(), lognormal, cutoff);
  }

  private static Dynamics.Sabr dynamics(Market market) {
    return (Dynamics.Sabr) ((Smile) market.model()).dynamics(market.index());
  }

  private static Optional<String> negativeDensity(String name, SabrSmile smile) {
    List<String> where = smile.negativeDensity();
    return where.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the density that "
                + name
                + " implies goes negative, at strikes "
                + String.join(" and ", where));
  }
}

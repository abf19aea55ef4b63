package org.arrears.internal.pricing;

import org.arrears.internal.dispatch.ModelVisitor;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.pricing.gaussian.GaussianPricer;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.model.Cir;
import org.arrears.model.GaussianRate;
import org.arrears.model.MarketModel;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;

/** Gives each model its closed forms. */
public final class Pricers {
  /** The cases of a book mostly share a few models, and with them their bonds. */
  private static final Memo<Model, Pricer> RECENT = new Memo<>(8, Pricers::create);

  private Pricers() {}

  /** The pricer of {@code model}. */
  public static Pricer of(Model model) {
    return RECENT.get(model);
  }

  private static Pricer create(Model model) {
    return model.accept(
        new ModelVisitor<Pricer>() {
          @Override
          public Pricer gaussian(GaussianRate rate) {
            return GaussianPricer.of(rate);
          }

          @Override
          public Pricer twoCurrency(TwoCurrency two) {
            return GaussianPricer.of(two);
          }

          @Override
          public Pricer cir(Cir cir) {
            return new CirPricer(cir);
          }

          @Override
          public Pricer market(MarketModel market) {
            return new MarketPricer(market);
          }
        });
  }
}

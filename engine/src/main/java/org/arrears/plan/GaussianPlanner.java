package org.arrears.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.arrears.contract.Currency;
import org.arrears.contract.Index;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.arrears.plan.Payments.Payment;
import org.arrears.program.Program;
import org.arrears.program.ProgramBuilder;
import org.arrears.program.Quantity;
import org.arrears.sde.Functional;
import org.arrears.sde.JointLaw;

/**
 * Plans any Gaussian model. A bond is {@code E[exp(-integral of r)]}, so the logs of the bonds in
 * an index, and of each payment's weight under the chosen measure, are functionals of the SDE.
 */
record GaussianPlanner(Model model, Payments payments, Measure measure) implements Planner {
  @Override
  public Program compile(boolean wholePaths) {
    GaussianEconomy economy = new GaussianEconomy(model);
    Functional density = logDensity(economy);
    List<List<Functional>> exponents =
        payments.list().stream().map(payment -> exponents(economy, payment, density)).toList();
    ProgramBuilder program = new ProgramBuilder();
    GaussianPath path =
        wholePaths
            ? new GaussianPath(
                economy.sde(), program, exponents.stream().flatMap(List::stream).toList())
            : null;
    for (int p = 0; p < exponents.size(); p++) {
      List<Functional> own = exponents.get(p);
      JointLaw law = new JointLaw(economy.sde(), own, density);
      FewestNormals marginal = new FewestNormals(program);
      IntFunction<Quantity> exponential =
          i -> {
            Quantity deviation =
                path == null ? marginal.express(law.loadings(i)) : path.deviation(own.get(i));
            return program.exponential(
                deviation.plus(law.mean(i)), ProgramBuilder.REACH * law.deviation(i));
          };
      Quantity rate = rate(program, payments.list().get(p), exponential);
      payments.pay(program, rate, exponential.apply(own.size() - 1));
    }
    return program.build();
  }

  /**
   * The log of the measure's density. Past its maturity a numeraire rolls into its bank account.
   */
  private Functional logDensity(GaussianEconomy economy) {
    double maturity = payments.maturity(measure);
    Functional density = Functional.of(0);
    if (measure.foreign()) {
      double horizon = Math.max(maturity, payments.last().time());
      density =
          economy
              .discounted(Currency.FOREIGN, horizon)
              .plus(1, economy.bank(Currency.FOREIGN, horizon));
    }
    if (measure.numeraire() != Measure.Numeraire.RISK_NEUTRAL) {
      density =
          density.minus(
              economy.bank(measure.foreign() ? Currency.FOREIGN : Currency.DOMESTIC, maturity));
    }
    return density.plus(-economy.logExpectedExp(density));
  }

  /**
   * The exponents that make up a payment's index, the most telling first, and last its weight's.
   */
  private List<Functional> exponents(GaussianEconomy economy, Payment payment, Functional density) {
    double now = payment.observation();
    DoubleFunction<Functional> bond =
        date -> economy.discounted(Currency.DOMESTIC, date).logExpectedExp(economy.sde(), now);
    List<Functional> exponents = new ArrayList<>();
    Index index = payment.index();
    if (index != null) {
      Functional start = bond.apply(Math.max(0, index.fixing()));
      if (index.type() == Index.Type.SWAP) {
        for (int k = index.payments(); k >= 1; k--) {
          exponents.add(bond.apply(index.paymentTime(k)).minus(start));
        }
      } else {
        // An overnight index is seen at its end, where these two are the realised discount factors.
        exponents.add(start.minus(bond.apply(index.end())));
      }
    }
    Functional unit = economy.discounted(payments.contract().currency(), payment.time());
    Functional weight =
        unit.logExpectedExp(economy.sde(), now).minus(density.logExpectedExp(economy.sde(), now));
    exponents.add(payments.isRate() ? weight.plus(-economy.logExpectedExp(unit)) : weight);
    return exponents;
  }

  private Quantity rate(
      ProgramBuilder program, Payment payment, IntFunction<Quantity> exponential) {
    Index index = payment.index();
    if (index == null) {
      return payments.fixedRate();
    }
    Quantity first = exponential.apply(0);
    if (index.type() != Index.Type.SWAP) {
      return first.times(payment.growthSoFar()).plus(-1).times(1 / index.yearFraction());
    }
    Quantity bonds = first;
    for (int k = 1; k < index.payments(); k++) {
      bonds = program.settle(bonds.plus(1, exponential.apply(k)));
    }
    return program.divide(Quantity.of(1).plus(-1, first), bonds.times(index.accrual()));
  }
}

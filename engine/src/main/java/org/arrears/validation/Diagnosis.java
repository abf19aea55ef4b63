package org.arrears.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.formula.Kind;
import org.arrears.formula.NotApplicableException;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Estimate;

/** Looks for a known mistake that would give a claim that did not pass. */
record Diagnosis(Case subject, Claim claim, Estimate estimate) {
  private static final double DAY_COUNT = 360.0 / 365;

  List<String> causes(Verdict verdict) {
    if (claim.lastDigit() > subject.tolerance()
        && Math.abs(claim.value() - estimate.value())
            <= claim.lastDigit() / 2 + estimate.halfWidth()
        && estimate.halfWidth() < claim.lastDigit()) {
      return List.of(
          String.format(
              Locale.ROOT,
              "the claim has too few digits for the tolerance: its last digit is worth %.2g bp",
              claim.lastDigit() / subject.contract().basisPoint()));
    }
    if (verdict != Verdict.FAIL) {
      return List.of();
    }
    Map<String, Double> suspects = new LinkedHashMap<>();
    addFormulas(suspects);
    addFlippedCorrelations(suspects);
    addFactors(suspects);
    // Several mistakes can give nearly one value, so only those about as near as the best are
    // named.
    double best = suspects.values().stream().mapToDouble(this::distance).min().orElse(0);
    double reach = Math.min(subject.tolerance(), 2 * best + 1e-6 * subject.tolerance());
    return suspects.entrySet().stream()
        .filter(suspect -> distance(suspect.getValue()) <= reach)
        .limit(3)
        .map(suspect -> "the claim " + suspect.getKey())
        .toList();
  }

  /** The claim's distance from a value, less what rounding explains if it has digits to spare. */
  private double distance(double value) {
    double rounding =
        Math.min(claim.lastDigit() / 2, Math.abs(claim.value() - estimate.value()) / 20);
    return Math.max(0, Math.abs(claim.value() - value) - rounding);
  }

  private void addFormulas(Map<String, Double> suspects) {
    add(
        suspects,
        "equals the unadjusted forward's value: it leaves out the adjustment",
        Catalogue.UNADJUSTED,
        subject.model(),
        subject.contract());
    for (Formula formula : Catalogue.all()) {
      if (formula.kindIn(subject.model()) != Kind.EXACT && !formula.equals(Catalogue.UNADJUSTED)) {
        add(
            suspects,
            "equals the formula " + formula.name(),
            formula,
            subject.model(),
            subject.contract());
      }
    }
  }

  private void addFlippedCorrelations(Map<String, Double> suspects) {
    if (subject.model() instanceof TwoCurrency two) {
      Model flipped =
          new TwoCurrency(
              two.domestic(),
              two.foreign(),
              two.fxSpot(),
              two.fxVolatility(),
              two.corrDomesticForeign(),
              -two.corrDomesticFx(),
              -two.corrForeignFx());
      add(
          suspects,
          "equals the value with the opposite sign of the FX correlation",
          Catalogue.EXACT,
          flipped,
          subject.contract());
    }
  }

  private void addFactors(Map<String, Double> suspects) {
    double right =
        Catalogue.EXACT.covers(subject.model(), subject.contract())
            ? ClosedForm.value(subject.model(), subject.contract())
            : estimate.value();
    suspects.put("is 100 times the value: a percentage taken for a decimal", right * 100);
    suspects.put("is the value divided by 100", right / 100);
    suspects.put("has the opposite sign: long and short are swapped", -right);
    suspects.put("is the value times 360/365: a day-count mix-up", right * DAY_COUNT);
    suspects.put("is the value times 365/360: a day-count mix-up", right / DAY_COUNT);
    if (subject.contract() instanceof Coupon c && !(c.payoff() instanceof AdjustedRate)) {
      for (double factor : new double[] {DAY_COUNT, 1 / DAY_COUNT}) {
        Coupon other =
            new Coupon(
                c.payoff(),
                c.index().withYearFraction(c.index().yearFraction() * factor),
                c.payment(),
                c.accrual() * factor,
                c.periods(),
                c.notional(),
                c.currency(),
                c.fixingRate());
        add(
            suspects,
            "equals the value with year fractions times "
                + (factor < 1 ? "360/365" : "365/360")
                + ": a day-count mix-up",
            Catalogue.EXACT,
            subject.model(),
            other);
      }
    }
  }

  private static void add(
      Map<String, Double> suspects, String cause, Formula formula, Model model, Contract contract) {
    try {
      suspects.put(cause, formula.value(model, contract));
    } catch (NotApplicableException e) {
      // A formula with no value here cannot be what the claim came from.
    }
  }
}

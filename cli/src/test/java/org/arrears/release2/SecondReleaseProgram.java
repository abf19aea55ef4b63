package org.arrears.release2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.arrears.book.Book;
import org.arrears.contract.Caplet;
import org.arrears.contract.Coupon;
import org.arrears.contract.Index;
import org.arrears.contract.Leg;
import org.arrears.contract.Swap;
import org.arrears.contract.Trade;
import org.arrears.contract.WrittenPayoff;
import org.arrears.formula.Formula;
import org.arrears.formula.Kind;
import org.arrears.model.Curve;
import org.arrears.model.Dynamics;
import org.arrears.model.HullWhite;
import org.arrears.model.Smile;
import org.arrears.pricing.ClosedForm;
import org.arrears.report.Report;
import org.arrears.validation.Case;
import org.arrears.validation.Sensitivity;
import org.arrears.validation.Validator;

/** A user's program on the API of release 2. It must compile against that release, unchanged. */
public final class SecondReleaseProgram {
  private SecondReleaseProgram() {}

  /** Runs it, with its files in the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    Validator validator = Validator.defaults();
    HullWhite model = new HullWhite(Curve.flat(0.03), 0.04, 0.009);
    LocalDate today = LocalDate.of(2026, 6, 30);
    LocalDate start = today.plusYears(1);
    Trade swap =
        Swap.payFixed(0.028, "EURIBOR-6M")
            .from(start)
            .to(start.plusYears(3))
            .inArrears()
            .asOf(today);
    validator.check(model, swap, ClosedForm.value(model, swap)).assertPassed();

    WrittenPayoff collar = WrittenPayoff.of("min(max(rate, 2%), 4%)");
    Trade note = Leg.custom(collar, "EURIBOR-6M").from(start).to(start.plusYears(2)).asOf(today);
    Case dv01 = Case.of("dv01", model, note).withSensitivity(Sensitivity.toRates());
    validator.validate(dv01).check("exact").assertPassed();

    Smile sabr = Smile.of(Curve.flat(0.03), new Dynamics.Sabr(0.0086, 0, 0.2, 0.3, 0));
    Coupon caplet = Coupon.of(new Caplet(0.03), Index.term(5, 5.5), 5.5);
    validator.check(sabr, caplet, ClosedForm.value(sabr, caplet)).assertPassed();

    Path folder = Files.createDirectories(Path.of(args[0]));
    Path models =
        Files.writeString(
            folder.resolve("models.yaml"),
            "eur: {model: hull_white, zero_rate: 3%, mean_reversion: 0.04, volatility: 0.9%}\n");
    Path trades =
        Files.writeString(
            folder.resolve("trades.csv"),
            "id,model,product,index,start,maturity,Fixed,desk\na,eur,cap,EURIBOR-6M,1Y,3Y,3%,x\n");
    Book book =
        Book.reader()
            .withModels(models)
            .withValuationDate(today)
            .mapping("strike", "Fixed")
            .groupingBy("desk")
            .read(trades);
    Report report =
        Report.of(book.withFormula(Formula.of("mine", Kind.EXACT, ClosedForm::value)), validator);
    report.writeTo(folder.resolve("results"));
    report.assertPassed();
  }
}

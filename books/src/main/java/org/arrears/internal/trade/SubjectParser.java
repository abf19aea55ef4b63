package org.arrears.internal.trade;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arrears.contract.Contract;
import org.arrears.contract.Leg;
import org.arrears.contract.Trade;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.QuotedCurves;
import org.arrears.internal.schedule.Denomination;
import org.arrears.internal.schedule.LegFlows;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.table.Fields;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.validation.Case;
import org.jspecify.annotations.Nullable;

/**
 * Makes what a case is about: its model and its contract. The legs are read once, by whichever of
 * the two first needs them.
 */
final class SubjectParser implements SensitivityParser.Subject {
  private final Fields fields;
  private final List<Fields> legs;
  private final Context context;
  private @Nullable List<Leg> read;

  /** That of a case's first row, and of all its rows if they are legs. */
  SubjectParser(Fields fields, List<Fields> legs, Context context) {
    this.fields = fields;
    this.legs = legs;
    this.context = context;
  }

  Optional<? extends Model> model() {
    return model(fields);
  }

  /** One that would be fitted to legs that are at fault is none. */
  @Override
  public Optional<? extends Model> model(Fields row) {
    return row.has("calibrate_to")
            && !row.isMoved()
            && !legs.isEmpty()
            && trade(Optional.empty()).isEmpty()
        ? Optional.empty()
        : new ModelParser(row, context, () -> parsed().stream().map(Leg::terms).toList()).parse();
  }

  Optional<? extends Contract> contract(Optional<? extends Model> model) {
    return legs.isEmpty() ? new ContractParser(fields, context).parse() : trade(model);
  }

  @Override
  public Case on(QuotedCurves curves) {
    Findings findings = new Findings();
    List<Fields> again = legs.stream().map(leg -> leg.moved(Keys.QUOTES, 0, findings)).toList();
    SubjectParser other = new SubjectParser(again.get(0), again, context.with(curves));
    Optional<? extends Model> model = other.model();
    return model
        .flatMap(own -> other.contract(model).map(contract -> Case.of("", own, contract)))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "bump",
                    "moves the quotes too far"
                        + findings.errors().stream().findFirst().orElse("")));
  }

  private List<Leg> parsed() {
    if (read == null) {
      read = legs.stream().flatMap(row -> LegParser.parse(row, context).stream()).toList();
    }
    return read;
  }

  /** Each of several legs is tried alone first, so that a fault names its own row. */
  private Optional<Trade> trade(Optional<? extends Model> model) {
    List<Leg> parsed = parsed();
    LocalDate today = context.today().date();
    if (today == null || parsed.size() < legs.size()) {
      return Optional.empty();
    }
    Optional<Denomination> trade = denomination(parsed.stream().map(Leg::terms).toList(), today);
    boolean sound = trade.isPresent();
    for (int i = 0; trade.isPresent() && legs.size() > 1 && i < legs.size(); i++) {
      Terms leg = parsed.get(i).terms();
      sound &=
          legs.get(i)
              .make(
                  legs.get(i).faults(),
                  "",
                  () -> {
                    CashFlows own =
                        CashFlows.of(
                            CashFlows.Quote.PRESENT_VALUE,
                            LegFlows.of(leg, trade.get()).lines(),
                            Map::of);
                    model.ifPresent(present -> Compatibility.require(present, own));
                    return own;
                  })
              .isPresent();
    }
    return sound
        ? fields.make(fields.faults(), "", () -> Trade.of(today, parsed.toArray(Leg[]::new)))
        : Optional.empty();
  }

  /** Currencies that are at odds are the fault of the first row that makes them so. */
  private Optional<Denomination> denomination(List<Terms> parsed, LocalDate today) {
    Optional<Denomination> trade = Optional.empty();
    for (int i = 0; i < parsed.size() && (i == 0 || trade.isPresent()); i++) {
      List<Terms> soFar = parsed.subList(0, i + 1);
      trade = legs.get(i).make(legs.get(i).faults(), "", () -> new Denomination(soFar, today));
    }
    return trade;
  }
}

package org.arrears.input;

import java.util.Optional;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Caplet;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.Currency;
import org.arrears.contract.Digital;
import org.arrears.contract.Exchange;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.Payoff;

/** Makes a row's contract. */
record ContractParser(Fields fields, Moment today) {
  private static final Vocabulary PRODUCTS =
      new Vocabulary(
          Vocabulary.words("rate bond fra caplet floorlet digital swap cap floor exchange"));
  private static final Vocabulary INDICES = new Vocabulary(Vocabulary.words("term swap overnight"));
  private static final Vocabulary CURRENCIES = new Vocabulary(Vocabulary.words("domestic foreign"));
  private static final Vocabulary PERIOD_DATES = new Vocabulary(Vocabulary.words("fixing end"));

  Optional<? extends Contract> parse() {
    int before = fields.faults();
    Optional<String> product = fields.choice("product", PRODUCTS);
    if (product.isEmpty()) {
      return Optional.empty();
    }
    double notional = fields.number("notional", 1);
    Currency currency =
        fields.has("currency") && fields.choice("currency", CURRENCIES).orElse("").equals("foreign")
            ? Currency.FOREIGN
            : Currency.DOMESTIC;
    if (!product.get().equals("bond")) {
      return coupon(before, product.get(), notional, currency);
    }
    Optional<Moment> payment = fields.moment("payment", today);
    if (fields.isUnread("periods") && fields.number("periods") > 1) {
      fields.fault("periods", "a bond has one payment");
    }
    return fields.make(
        before, "", () -> new Bond(payment.orElseThrow().years(), notional, currency));
  }

  private Optional<Coupon> coupon(int before, String product, double notional, Currency currency) {
    Optional<Moment> fixing = fields.moment("fixing", today);
    String endKey = fields.either("end", "tenor");
    Optional<Moment> end =
        endKey.isEmpty()
            ? Optional.empty()
            : endKey.equals("end")
                ? fields.moment("end", today)
                : fixing.flatMap(start -> fields.moment("tenor", start));
    Optional<Index> index = index("", fixing, end);
    Optional<Moment> payment =
        fields.get(
            "payment",
            cell ->
                PERIOD_DATES
                    .find(cell.text())
                    .map(name -> (name.equals("end") ? end : fixing).orElse(today))
                    .orElseGet(() -> today.then(cell)),
            (cell, moment) ->
                PERIOD_DATES.find(cell.text()).<Object>map(name -> name).orElse(moment.spelling()));
    Optional<? extends Payoff> payoff = payoff(product);
    double accrual = fields.number("accrual", index.map(Index::accrual).orElse(1.0));
    double periods = fields.number("periods", 1);
    if (!Double.isNaN(periods)
        && (periods != Math.rint(periods) || periods < 1 || periods > Coupon.MAX_PERIODS)) {
      fields.fault(
          "periods",
          "must be a whole number from 1 to " + Coupon.MAX_PERIODS + ", but is " + periods);
    }
    Double fixingRate =
        fields.has("fixing_rate") ? fields.rate("fixing_rate", ModelParser.SUSPECT_RATE) : null;
    return fields.make(
        before,
        "",
        () ->
            new Coupon(
                payoff.orElseThrow(),
                index.orElseThrow(),
                payment.orElseThrow().years(),
                accrual,
                (int) periods,
                notional,
                currency,
                fixingRate));
  }

  private Optional<? extends Payoff> payoff(String product) {
    if (product.equals("rate")) {
      return Optional.of(new AdjustedRate());
    }
    if (product.equals("exchange")) {
      if (fields.isUnread("strike")) {
        fields.fault("strike", "an exchange option has no strike");
      }
      Optional<Index> second =
          index("_2", fields.moment("fixing_2", today), fields.moment("end_2", today));
      return second.flatMap(index -> fields.make(fields.faults(), "", () -> new Exchange(index)));
    }
    int before = fields.faults();
    double strike = fields.rate("strike", ModelParser.SUSPECT_RATE);
    return fields.make(
        before,
        "",
        () ->
            switch (product) {
              case "fra", "swap" -> new Fra(strike);
              case "caplet", "cap" -> new Caplet(strike);
              case "floorlet", "floor" -> new Floorlet(strike);
              default -> new Digital(strike);
            });
  }

  private Optional<Index> index(String suffix, Optional<Moment> fixing, Optional<Moment> end) {
    int before = fields.faults();
    String type =
        fields.has("index" + suffix) ? fields.choice("index" + suffix, INDICES).orElse("") : "term";
    double frequency = type.equals("swap") ? fields.number("frequency" + suffix) : 0;
    if (fields.isUnread("frequency" + suffix)) {
      fields.warn(
          "frequency" + suffix, "is ignored, as it belongs to a swap index; periods makes a strip");
    }
    Optional<DayCount> dayCount =
        fields.has("day_count")
            ? fields.get(
                "day_count", cell -> DayCount.parse(cell.text()), (cell, count) -> cell.text())
            : Optional.empty();
    if (fixing.isEmpty() || end.isEmpty()) {
      return Optional.empty();
    }
    double from = fixing.get().years();
    double to = end.get().years();
    if (to <= from) {
      fields.fault(
          "end" + suffix,
          "must be after the fixing ("
              + fixing.get().spelling()
              + "), but is "
              + end.get().spelling());
    }
    return fields.make(
        before,
        "",
        () -> {
          Index index =
              type.equals("swap")
                  ? Index.swap(from, to, frequency)
                  : type.equals("term") ? Index.term(from, to) : Index.overnight(from, to);
          double plain = type.equals("swap") ? index.payments() / frequency : to - from;
          return index.withYearFraction(
              dayCount.map(count -> count.yearFraction(fixing.get(), end.get())).orElse(plain));
        });
  }
}

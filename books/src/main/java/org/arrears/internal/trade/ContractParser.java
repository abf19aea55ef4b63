package org.arrears.internal.trade;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Caplet;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.CouponRate;
import org.arrears.contract.Currency;
import org.arrears.contract.DayCount;
import org.arrears.contract.Digital;
import org.arrears.contract.Exchange;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.Payoff;
import org.arrears.contract.Strip;
import org.arrears.contract.Tenor;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.flow.DatedPeriods;
import org.arrears.internal.flow.Timetable;
import org.arrears.internal.format.Limits;
import org.arrears.internal.market.Context;
import org.arrears.internal.script.Script;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;
import org.arrears.model.Curve;
import org.jspecify.annotations.Nullable;

/** Makes the contract of a row that is not a leg. */
record ContractParser(Fields fields, Context context) {
  private static final Vocabulary PRODUCTS =
      Vocabulary.of("rate bond fra caplet floorlet digital swap cap floor exchange custom");
  private static final Vocabulary INDICES = Vocabulary.of("term swap overnight");
  private static final Vocabulary PERIOD_DATES = Vocabulary.of("fixing end");

  /** An index in years, and on the calendar if it has dates. */
  private record Rated(Index index, DatedPeriods.@Nullable Dated dated) {
    Timetable.Cover cover() {
      return dated == null ? Timetable.Cover.of(index) : dated.cover(0);
    }
  }

  Optional<? extends Contract> parse() {
    int before = fields.faults();
    String product = fields.choice("product", PRODUCTS).orElse("");
    if (product.isEmpty()) {
      return Optional.empty();
    }
    double written = fields.number("notional", 1);
    if (!product.equals("custom")) {
      Words.requireNoPayoff(fields);
    }
    String longSide =
        product.equals("bond") || product.equals("custom")
            ? "receive"
            : product.equals("fra") || product.equals("swap") ? "pay" : null;
    double notional =
        !product.equals("rate") && Words.isShort(fields, written, longSide)
            ? -Math.abs(written)
            : written;
    Currency currency = Words.currency(fields);
    if (!product.equals("bond")) {
      return coupon(before, product, notional, currency);
    }
    Optional<Moment> payment = fields.moment("payment", context.today());
    if (fields.isUnread("periods") && fields.number("periods") > 1) {
      fields.fault("periods", "a bond has one payment");
    }
    if (Words.says(fields, "include_today", false)
        && payment.filter(moment -> moment.years() == 0).isPresent()) {
      fields.fault("payment", "is today, and include_today is no, so nothing is left to value");
    }
    return fields.make(
        before, "", () -> new Bond(payment.orElseThrow().years(), notional, currency));
  }

  private Optional<Contract> coupon(
      int before, String product, double notional, Currency currency) {
    Moment today = context.today();
    Optional<Moment> fixing = fields.moment("fixing", today);
    String endKey = fields.either("end", "tenor");
    Optional<Moment> end = end(endKey, fixing);
    Optional<Rated> index = index("", fixing, end);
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
    Optional<WrittenPayoff> written =
        product.equals("custom") ? Words.payoff(fields) : Optional.empty();
    Optional<Rated> second =
        product.equals("exchange")
                || written.filter(own -> own.script().reads(Script.Name.RATE_2)).isPresent()
            ? second(fixing)
            : Optional.empty();
    Optional<? extends Payoff> payoff =
        product.equals("custom")
            ? written.flatMap(own -> completed(own, second))
            : payoff(product, second);
    Double accrual = fields.has("accrual") ? fields.number("accrual") : null;
    int periods = periods(index, payment, endKey);
    if (product.equals("rate")) {
      Stream.of("accrual", "notional")
          .filter(fields::owns)
          .forEach(key -> fields.warn(key, "is ignored, as this rate does not read it"));
    }
    Double fixingRate = Words.rate(fields, "fixing_rate");
    CouponRate rate = Words.couponRate(fields);
    Curve indexCurve = context.curve(fields, "index_curve").orElse(null);
    boolean includeToday = !Words.says(fields, "include_today", false);
    return fields.make(
        before,
        "",
        () -> {
          Rated first = index.orElseThrow();
          Moment paid = payment.orElseThrow();
          double each = accrual == null ? first.index().accrual() : accrual;
          boolean plain = rate.equals(CouponRate.PLAIN) && indexCurve == null && includeToday;
          if (plain && first.dated() == null && second.map(Rated::dated).isEmpty()) {
            return new Coupon(
                payoff.orElseThrow(),
                first.index(),
                paid.years(),
                each,
                periods,
                notional,
                currency,
                fixingRate);
          }
          Timetable.Cover other = second.map(Rated::cover).orElse(null);
          Timetable timetable =
              first.dated() == null
                  ? new Timetable.Even(first.index(), other, paid.years(), each, periods)
                  : new DatedPeriods(
                      first.dated(),
                      other,
                      second.map(Rated::dated).orElse(null),
                      Objects.requireNonNullElse(paid.date(), paid.years()),
                      accrual,
                      periods);
          return new Strip(
              payoff.orElseThrow(),
              rate,
              timetable,
              notional,
              currency,
              fixingRate,
              indexCurve,
              includeToday);
        });
  }

  private Optional<Moment> end(String key, Optional<Moment> fixing) {
    return key.isEmpty()
        ? Optional.empty()
        : key.startsWith("end")
            ? fields.moment(key, context.today())
            : fixing.flatMap(start -> fields.moment(key, start));
  }

  private Optional<Rated> second(Optional<Moment> firstFixing) {
    Optional<Moment> fixing =
        fields.has("fixing_2") ? fields.moment("fixing_2", context.today()) : firstFixing;
    return index("_2", fixing, end(fields.either("end_2", "tenor_2"), fixing));
  }

  private Optional<WrittenPayoff> completed(WrittenPayoff payoff, Optional<Rated> second) {
    int before = fields.faults();
    int count =
        !payoff.script().reads(Script.Name.AVERAGE)
            ? 0
            : fields
                .get(
                    "observations",
                    cell ->
                        Words.count(
                            cell, "; daily and lengths need a leg, with start and maturity"),
                    (cell, number) -> (double) number)
                .orElse(0);
    return fields.make(
        before,
        "",
        () ->
            second
                .map(Rated::index)
                .map(payoff::withSecond)
                .orElse(payoff)
                .withObservations(count));
  }

  private int periods(Optional<Rated> index, Optional<Moment> payment, String endKey) {
    double periods = fields.number("periods", 1);
    double end = index.map(rated -> rated.index().end()).orElse(0.0);
    double last =
        Math.max(end, payment.map(Moment::years).orElse(0.0))
            + (periods - 1) * index.map(rated -> rated.index().step()).orElse(0.0);
    if (!Double.isNaN(periods)
        && (periods != Math.rint(periods) || periods < 1 || periods > Coupon.MAX_PERIODS)) {
      fields.fault(
          "periods",
          "must be a whole number from 1 to " + Coupon.MAX_PERIODS + ", but is " + periods);
    } else if (last > Limits.YEARS) {
      fields.fault(
          end > Limits.YEARS ? endKey : "periods",
          "takes the contract past the limit of " + Limits.YEARS + " years");
    }
    return (int) periods;
  }

  private Optional<? extends Payoff> payoff(String product, Optional<Rated> second) {
    if (product.equals("rate")) {
      return Optional.of(new AdjustedRate());
    }
    int before = fields.faults();
    if (product.equals("exchange")) {
      // A suite's default strike is a level of rates, which would make no sense for a spread.
      double strike = fields.owns("strike") ? fields.rate("strike", Fields.SUSPECT_RATE) : 0;
      return second.flatMap(
          rated -> fields.make(before, "", () -> new Exchange(rated.index(), strike)));
    }
    double strike = fields.rate("strike", Fields.SUSPECT_RATE);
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

  private Optional<Rated> index(String suffix, Optional<Moment> fixing, Optional<Moment> end) {
    int before = fields.faults();
    Index.Type type =
        Words.constant(fields, "index" + suffix, INDICES, Index.Type.class).orElse(Index.Type.TERM);
    double frequency = type == Index.Type.SWAP ? fields.number("frequency" + suffix) : 0;
    if (fields.isUnread("frequency" + suffix)) {
      fields.skip("frequency" + suffix);
      fields.warn(
          "frequency" + suffix, "is ignored, as it belongs to a swap index; periods makes a strip");
    }
    DayCount dayCount = Words.dayCount(fields, "day_count").orElse(null);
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
              type == Index.Type.SWAP
                  ? Index.swap(from, to, frequency)
                  : new Index(type, from, to, to - from, 1);
          LocalDate start = fixing.get().date();
          LocalDate stop = end.get().date();
          double fraction =
              dayCount == null
                  ? (type == Index.Type.SWAP ? index.payments() / frequency : to - from)
                  : start != null && stop != null
                      ? dayCount.yearFraction(start, stop)
                      : (to - from) * (dayCount == DayCount.ACT_360 ? 365.0 / 360 : 1);
          LocalDate today = context.today().date();
          boolean onCalendar =
              type != Index.Type.SWAP || 12 / frequency == Math.rint(12 / frequency);
          return new Rated(
              index.withYearFraction(fraction),
              today == null || start == null || stop == null || !onCalendar
                  ? null
                  : new DatedPeriods.Dated(
                      type,
                      today,
                      start,
                      stop,
                      step(suffix, type, frequency, start, stop),
                      index.payments(),
                      dayCount));
        });
  }

  private Tenor step(
      String suffix, Index.Type type, double frequency, LocalDate start, LocalDate end) {
    return type == Index.Type.SWAP
        ? new Tenor((int) (12 / frequency), 0)
        : Tenor.parse(String.valueOf(fields.clean().get("tenor" + suffix)))
            .orElseGet(() -> DatedPeriods.Dated.length(start, end));
  }
}

package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.arrears.contract.Currency;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.flow.Growth;
import org.arrears.model.InvalidInputException;
import org.arrears.term.MarketTerms;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a leg's index today, and when the rest becomes known.
 *
 * @param expiry for a swaption, the day from whose curves all later rates are read
 */
record Fixings(Terms terms, MarketIndex index, Denomination trade, @Nullable LocalDate expiry) {
  LocalDate today() {
    return trade.today();
  }

  Currency currency() {
    return trade.indexIn(terms);
  }

  /** The same for another index that the leg reads. */
  Fixings on(Terms.Projection other) {
    Terms own = terms.on(other);
    return new Fixings(own, own.index(), trade, expiry);
  }

  /** The bond that matures on one date, in units of the one that matures at a time. */
  Growth bond(double seen, LocalDate maturity, double base) {
    return Growth.bond(seen, time(maturity), base, currency());
  }

  /** Times are ACT/365F from today. */
  double time(LocalDate date) {
    return trade.time(date);
  }

  /** The fixing of a day. It must be there for a past day, and may be for today. */
  Optional<Double> known(LocalDate day) {
    Double rate = day.isAfter(today()) ? null : terms.get(MarketTerms.FIXINGS).get(day);
    if (rate == null && day.isBefore(today())) {
      throw new InvalidInputException(
          "fixings",
          index.name()
              + " fixed on "
              + day
              + ", and "
              + (terms.has(MarketTerms.FIXINGS)
                  ? "that fixing is missing; if the market was closed, add the day to the calendar"
                      + " from a file"
                  : "no fixings of it are given"));
    }
    return Optional.ofNullable(rate);
  }

  /** When a rate that fixes on one day and starts on another is read. */
  double seen(LocalDate fixing, LocalDate start) {
    return time(expiry != null && !start.isBefore(expiry) ? expiry : fixing);
  }

  Growth.Span span(double seen, LocalDate start, LocalDate end) {
    return new Growth.Span(seen, time(start), time(end));
  }

  /** The index's growth over some spans. */
  Growth growth(List<Growth.Span> spans) {
    return Growth.over(spans, terms.find(MarketTerms.INDEX_CURVE).orElse(null), currency());
  }
}

package org.arrears.internal.trade;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.contract.Trade;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.pricing.Pricers;
import org.arrears.internal.schedule.ExerciseSchedule;
import org.arrears.internal.schedule.SwapConventions;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.table.Fields;
import org.arrears.model.Curve;
import org.arrears.model.Model;
import org.arrears.term.MarketTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;

/**
 * Warns of trades that are legal, and seldom what is meant. It remembers whose each curve of a run
 * is.
 */
public final class LikelyMistakes {
  /** A trade from spot ends a few days after the pillar of its own length. */
  private static final double PAST_PILLAR = 0.1;

  private static final double MANY_TENORS = 2.5;
  private static final int SHORTEST_STUB_DAYS = 7;

  private static final double NEAR = 1.0 / 12;
  private static final double SMALLEST_SUSPECT = 0.004;

  private final MarketFiles files;
  private final Map<Object, String> currencyOfCurve = new HashMap<>();
  private final Map<Object, MarketIndex> indexOfCurve = new HashMap<>();

  private final IdentityHashMap<Map<LocalDate, Double>, Fields> compared = new IdentityHashMap<>();

  public LikelyMistakes(MarketFiles files) {
    this.files = files;
  }

  /** Records the warnings of a trade, given the row of each leg. */
  public void of(Model model, Trade trade, List<Fields> rows) {
    Fields whole = rows.get(0);
    for (int i = 0; i < rows.size(); i++) {
      Terms leg = trade.legs().get(i).terms();
      Fields row = rows.get(i);
      sharedCurves(leg, row, whole);
      fixedLeg(leg, row);
      smallFixings(leg, row, model, trade);
      if (leg.product().isSwaption()
          && leg.hasEarlyExercise()
          && !leg.has(OptionTerms.EXERCISE_DATES)) {
        firstExercise(leg, row);
      }
      if (leg.product().accrues()) {
        adjustedMaturity(leg, row);
      }
    }
    double last = 0;
    for (CashFlows.Line line : trade.cashFlows().lines()) {
      Rate rate = line.rate();
      last = Math.max(last, Math.max(line.dates().time(), rate == null ? 0 : rate.end()));
      if (rate != null
          && rate.kind() == Rate.Kind.TERM
          && line.accrual() > MANY_TENORS * rate.yearFraction()
          && Set.of("floating", "underlying").contains(line.type())) {
        whole.warn(
            "payment_frequency",
            "a period is many times as long as its index, and pays one fixing at simple interest;"
                + " if the fixings compound, give compounding");
      }
    }
    pastPillars(last, rows);
  }

  private static void firstExercise(Terms leg, Fields row) {
    LocalDate first = ExerciseSchedule.dates(leg).get(0);
    if (!first.equals(leg.get(OptionTerms.EXPIRY))) {
      row.warn(
          "expiry",
          "is not itself an exercise date, so the first is the next one, "
              + first
              + "; if that is not meant, give notice or exercise_dates");
    }
  }

  private void sharedCurves(Terms leg, Fields row, Fields whole) {
    Object discount = whole.clean().get("curve");
    Object projection = row.clean().get("index_curve");
    MarketIndex index =
        leg.projections().stream().map(Terms.Projection::index).findFirst().orElse(null);
    if (index == null) {
      return;
    }
    if (discount != null
        && !index.currency().isEmpty()
        && !whole.has("fx_volatility")
        && !whole.has("foreign_curve")) {
      String first = files.kept().known(currencyOfCurve, discount, curve -> index.currency());
      if (!first.equals(index.currency())) {
        whole.warn(
            "curve",
            discount
                + " discounts both "
                + first
                + " and "
                + index.currency()
                + "; a market gives each currency its own");
      }
    }
    if (projection != null && !projection.equals(discount) && index.type() != Index.Type.SWAP) {
      MarketIndex first = files.kept().known(indexOfCurve, projection, curve -> index);
      if (first.type() != index.type()) {
        row.warn(
            "index_curve",
            projection
                + " projects both "
                + first.name()
                + " and "
                + index.name()
                + ", an overnight and a term index; a market gives each its own");
      }
    }
  }

  /** Percentages below 0.1 pass for decimals, until they are set beside the curve. */
  private void smallFixings(Terms leg, Fields row, Model model, Trade trade) {
    LocalDate today = trade.valuationDate();
    Map<LocalDate, Double> fixings = leg.get(MarketTerms.FIXINGS);
    if (fixings.isEmpty() || !files.kept().known(compared, fixings, first -> row).equals(row)) {
      return;
    }
    double forward =
        -leg.find(MarketTerms.INDEX_CURVE)
                .map(curve -> curve.logDiscount(NEAR))
                .orElseGet(
                    () ->
                        Pricers.of(model)
                            .logDiscount(
                                trade.denomination().of(leg.indexCurrency().orElse("")), NEAR))
            / NEAR;
    fixings.entrySet().stream()
        .filter(
            fixing ->
                !fixing.getKey().isAfter(today) && fixing.getKey().isAfter(today.minusYears(1)))
        .max(Map.Entry.comparingByKey())
        .filter(
            last -> Math.abs(last.getValue()) > Math.max(SMALLEST_SUSPECT, 10 * Math.abs(forward)))
        .ifPresent(
            last ->
                row.warn(
                    "fixings",
                    String.format(
                        Locale.ROOT,
                        "the last of %s is read as %.3g%%, and the curve starts at %.3g%%; if they"
                            + " are in percent, write the sign, in the cells or the heading",
                        leg.get(RateTerms.INDEX).name(),
                        100 * last.getValue(),
                        100 * forward)));
  }

  private static void fixedLeg(Terms leg, Fields row) {
    if (!leg.product().hasTwoSides() || !leg.isOn(Index.Type.TERM)) {
      return;
    }
    MarketIndex index = leg.get(RateTerms.INDEX);
    SwapConventions.FixedLeg usual = SwapConventions.fixedLeg(index).orElse(null);
    Tenor length = leg.find(ScheduleTerms.FREQUENCY).orElse(index.tenor());
    DayCount count = leg.find(ScheduleTerms.DAY_COUNT).orElse(index.dayCount());
    if (usual != null
        && ((!leg.has(ScheduleTerms.FIXED_FREQUENCY) && !length.equals(usual.frequency()))
            || (!leg.has(ScheduleTerms.FIXED_DAY_COUNT) && count != usual.dayCount()))) {
      row.warn(
          leg.has(ScheduleTerms.FIXED_FREQUENCY) ? "fixed_day_count" : "fixed_frequency",
          "is not given, so the fixed leg follows the floating one; the market's usual one against "
              + index.name()
              + " has fixed_frequency: "
              + usual.frequency()
              + " and fixed_day_count: "
              + usual.dayCount());
    }
  }

  /**
   * Dates that are counted back from a maturity which was moved off a holiday leave a stub of a day
   * or two.
   */
  private static void adjustedMaturity(Terms leg, Fields row) {
    LocalDate start = leg.get(ScheduleTerms.START);
    LocalDate maturity = leg.get(ScheduleTerms.MATURITY);
    LocalDate whole =
        start.plusMonths(ChronoUnit.MONTHS.between(start, maturity.plusDays(SHORTEST_STUB_DAYS)));
    if (whole.isAfter(start.plusMonths(1))
        && !whole.equals(maturity)
        && leg.adjusted(whole).equals(maturity)
        && !leg.get(ScheduleTerms.END_OF_MONTH)
        && Stream.of(
                ScheduleTerms.ROLL_DAY, ScheduleTerms.FIRST_REGULAR, ScheduleTerms.LAST_REGULAR)
            .noneMatch(leg::has)
        && !Tenor.TERM.equals(leg.find(ScheduleTerms.FREQUENCY).orElse(null))) {
      row.warn(
          "maturity",
          "seems to be adjusted for a holiday already, which leaves a stub of a few days and may"
              + " move every date; give the unadjusted date, or roll_day");
    }
  }

  private void pastPillars(double last, List<Fields> rows) {
    for (Fields row : rows) {
      for (String key : Keys.CURVE_KEYS) {
        Object name = row.clean().get(key);
        List<Curve.Pillar> pillars = name == null ? List.of() : files.pillars(name.toString());
        if (pillars.size() > 1 && last > pillars.get(pillars.size() - 1).time() + PAST_PILLAR) {
          row.warn(
              key,
              String.format(
                  Locale.ROOT,
                  "a trade runs past the last pillar of %s, at %.1f years, from where the forward"
                      + " rate is held flat",
                  name,
                  pillars.get(pillars.size() - 1).time()));
        }
      }
    }
  }
}

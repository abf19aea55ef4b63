package org.arrears.internal.market;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.BadText;
import org.arrears.internal.published.Layout;
import org.arrears.internal.published.Observation;
import org.arrears.internal.published.Published;
import org.arrears.internal.published.Role;
import org.arrears.internal.published.Units;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Moment;
import org.jspecify.annotations.Nullable;

/**
 * The values of one curve on one day, out of a table that may have many.
 *
 * @param asOf the day, if the file gives it
 * @param datedPillars whether the column of dates holds the pillars', and not the day
 */
record CurveRows(
    List<Observation> points, String name, @Nullable LocalDate asOf, boolean datedPillars) {
  private static final int SLACK_DAYS = 9;
  private static final int ENOUGH_PILLARS = 5;

  static CurveRows of(Published table, List<Observation> all, Moment today) {
    Set<String> names =
        all.stream()
            .map(point -> point.text(Role.NAME))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    boolean byName =
        !table.pick().isEmpty()
            && (table.pickedColumn().isEmpty() || table.layout().across() != null);
    List<String> chosen =
        names.stream().filter(name -> !byName || Published.same(name, table.pick())).toList();
    if (all.isEmpty()) {
      throw new BadText("has no point after today");
    }
    if (chosen.size() != 1) {
      throw names.equals(Set.of(""))
          ? Published.several("columns", table.header(), table.pick())
          : Published.several("curves", names, byName ? table.pick() : "");
    }
    List<Observation> curve =
        all.stream().filter(point -> point.text(Role.NAME).equals(chosen.get(0))).toList();
    Set<Role> roles = table.roles().keySet();
    // No two pillars have one date, so dates that repeat beside tenors are the days of observation.
    boolean repeats =
        (roles.contains(Role.TENOR) || roles.contains(Role.TIME))
            && curve.stream().allMatch(point -> point.find(Role.DATE).isPresent())
            && (2 * curve.stream().map(point -> point.text(Role.DATE)).distinct().count()
                    <= curve.size()
                || (curve.size() == 1
                    && curve.get(0).text(Role.DATE).equals(String.valueOf(today.date()))));
    Role day = roles.contains(Role.AS_OF) ? Role.AS_OF : repeats ? Role.DATE : null;
    TreeMap<LocalDate, List<Observation>> days = new TreeMap<>();
    if (day != null) {
      for (Observation point : curve) {
        try {
          days.computeIfAbsent(DateText.require(point.get(day)), date -> new ArrayList<>())
              .add(point);
        } catch (BadText e) {
          throw new BadText(point.place().replaceFirst(".*, row", "row") + ": " + e.cause());
        }
      }
    } else if (table.dated().isEmpty()) {
      return new CurveRows(curve, chosen.get(0), null, true);
    } else {
      days.put(DateText.require(MarketFiles.clean(table.dated())), curve);
    }
    if (today.date() == null && days.size() > 1) {
      throw new BadText("has curves for " + days.size() + " days; set valuation_date to pick one");
    }
    LocalDate wanted = today.date() == null ? days.firstKey() : today.date();
    List<Observation> points = days.get(wanted);
    if (points == null) {
      throw new BadText(
          "has no curve for the valuation_date "
              + wanted
              + (days.size() == 1
                  ? "; it is as of " + days.firstKey()
                  : "; the nearest day is "
                      + Objects.requireNonNullElse(days.floorKey(wanted), days.firstKey())));
    }
    return new CurveRows(points, chosen.get(0), wanted, !repeats);
  }

  /**
   * Refuses pillars whose dates are their tenors after another day. A spot lag and holidays may
   * move them a little.
   */
  void requireFrom(Moment today, Published table) {
    LocalDate day = today.date();
    if (day == null || !datedPillars) {
      return;
    }
    List<Long> late = new ArrayList<>();
    for (Observation point : points) {
      Tenor.parse(point.text(Role.TENOR))
          .filter(tenor -> tenor.months() > 0)
          .ifPresent(
              tenor ->
                  DateText.unambiguous(point.text(Role.DATE))
                      .ifPresent(
                          date -> late.add(ChronoUnit.DAYS.between(tenor.after(day), date))));
    }
    Collections.sort(late);
    long nearest = late.stream().mapToLong(Math::abs).min().orElse(0);
    boolean exact =
        table.layout().fact(Layout.Fact.TENORS_FROM_TODAY).isPresent()
            && late.size() >= ENOUGH_PILLARS;
    if (nearest > SLACK_DAYS || (exact && (nearest > 0 || late.get(late.size() / 2) < 0))) {
      throw new BadText(
          "is not for the valuation_date "
              + day
              + ": its dates are their tenors after about "
              + day.plusDays(late.get(late.size() / 4)));
    }
  }

  /** The pillar's time, from the most exact of the ways in which its row gives it. */
  Moment when(Observation point, Published table, Moment today) {
    boolean counted = point.find(Role.TIME).isPresent() || point.find(Role.TENOR).isPresent();
    if (!counted || (datedPillars && today.date() != null && point.find(Role.DATE).isPresent())) {
      Cell date = point.get(Role.DATE);
      return today.then(
          date.text().matches("[3-7]\\d{4}") ? date.with(DateText.require(date).toString()) : date);
    }
    Role role = point.find(Role.TIME).isPresent() ? Role.TIME : Role.TENOR;
    return today.then(Units.tenor(point.get(role), point.text(Role.UNIT), table.heading(role)));
  }
}

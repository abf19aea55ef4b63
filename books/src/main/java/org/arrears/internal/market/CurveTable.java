package org.arrears.internal.market;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arrears.contract.DayCount;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.published.Layout.Fact;
import org.arrears.internal.published.Layouts;
import org.arrears.internal.published.Observation;
import org.arrears.internal.published.Published;
import org.arrears.internal.published.Role;
import org.arrears.internal.published.Units;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.table.TableReader;
import org.arrears.internal.table.Words;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads a file of discount factors, zero rates or par yields, and says how it was read. */
final class CurveTable {
  private static final Map<String, Role> KINDS =
      Map.of("discount", Role.DISCOUNT, "zero", Role.ZERO, "par", Role.PAR);
  private static final Map<String, String> KIND_NAMES =
      Map.of("discount", "discount factor", "zero", "zero rate", "par", "par yield");

  private static final Pattern DAY_COUNT =
      Pattern.compile("(?i)\\b(act(ual)?|30E?)/(36[05]F?|act(ual)?)\\b");

  private final Published table;
  private final CurveStyle style;
  private final Findings findings;
  private final String place;
  private final Set<String> manner = new LinkedHashSet<>();

  private CurveTable(Published table, CurveStyle style, Findings findings, String place) {
    this.table = table;
    this.style = style;
    this.findings = findings;
    this.place = place;
  }

  /**
   * The curve, or nothing after recording why not. The notice of how it was read has the run's name
   * for it.
   */
  static Optional<Curve> read(
      TableReader tables, Path file, String name, Moment today, CurveStyle style) {
    return tables.published(
        file,
        Layouts.CURVES,
        table -> {
          tables.account(table);
          return new CurveTable(table, style, tables.findings(), file.toString())
              .curve(name, today);
        });
  }

  private Curve curve(String name, Moment valuation) {
    Map<Role, Integer> roles = table.roles();
    Optional<Role> usual =
        Stream.concat(
                style.find(CurveStyle.RATES).map(KINDS::get).stream(),
                Stream.of(Role.DISCOUNT, Role.ZERO, Role.PAR, Role.VALUE))
            .filter(roles::containsKey)
            .findFirst();
    int column = table.pickedColumn().orElse(usual.map(roles::get).orElse(0));
    // A row that has no discount factor may have a zero rate in its place.
    boolean mixed =
        table.pickedColumn().isEmpty()
            && usual.equals(Optional.of(Role.DISCOUNT))
            && roles.containsKey(Role.ZERO);
    CurveRows rows =
        CurveRows.of(
            table,
            table.values(
                mixed ? List.of(column, roles.getOrDefault(Role.ZERO, column)) : List.of(column),
                findings),
            valuation);
    Moment today = rows.asOf() == null ? valuation : new Moment(0, rows.asOf());
    rows.requireFrom(today, table);
    String kind =
        KINDS.keySet().stream()
            .filter(known -> Objects.equals(roles.get(KINDS.get(known)), column))
            .findFirst()
            .or(
                () ->
                    setting(CurveStyle.RATES, new CurveKind(table, style).stated(rows), Fact.RATES))
            .orElseGet(
                () ->
                    new CurveKind(table, style)
                        .guess(rows.points().get(0), text -> findings.warning(place, text)));
    if (kind.equals("zero") && style.find(CurveStyle.RATES).filter("par"::equals).isPresent()) {
      findings.warning(
          place,
          "curve_rates: par is passed over, as the column is headed "
              + rows.points().get(0).heading());
    }
    NavigableMap<Double, Map.Entry<Moment, Observation>> points = inOrder(rows, today);
    List<Curve.Pillar> pillars = new ArrayList<>();
    int before = findings.faults();
    points
        .values()
        .forEach(
            point ->
                attempt(
                    point.getValue(),
                    () -> {
                      double discount =
                          discount(
                              mixed && point.getValue().heading().equals(table.heading(Role.ZERO))
                                  ? "zero"
                                  : kind,
                              point.getValue(),
                              today,
                              point.getKey(),
                              pillars);
                      if (point.getKey().years() != 0 || discount != 1) {
                        pillars.add(new Curve.Pillar(point.getKey().years(), discount));
                      }
                    }));
    if (pillars.isEmpty()) {
      throw new BadText(
          findings.faults() > before || points.isEmpty()
              ? "has no point that can be read"
              : "has no point after today");
    }
    findings.curveReading(
        name,
        "read as "
            + pillars.size()
            + " "
            + KIND_NAMES.get(kind)
            + (pillars.size() == 1 ? "" : "s")
            + describe(rows, column, points.lastKey()));
    return new Curve(pillars);
  }

  private NavigableMap<Double, Map.Entry<Moment, Observation>> inOrder(
      CurveRows rows, Moment today) {
    NavigableMap<Double, Map.Entry<Moment, Observation>> points = new TreeMap<>();
    rows.points()
        .forEach(
            point ->
                attempt(
                    point,
                    () -> {
                      Moment when = rows.when(point, table, today);
                      if (points.put(when.years(), Map.entry(when, point)) != null) {
                        throw new BadText("time: appears twice");
                      }
                    }));
    return points;
  }

  private String describe(CurveRows rows, int column, double last) {
    return (manner.isEmpty() ? "" : " (" + String.join(", ", manner) + ")")
        + (rows.name().isEmpty() ? "" : " of " + rows.name())
        + (table.layout().across() == null
            ? " from " + BadText.quote(table.header().get(column))
            : "")
        + String.format(Locale.ROOT, " out to %.1f years", last)
        + (rows.asOf() == null ? "" : ", as of " + rows.asOf())
        + (table.layout().name().isEmpty() ? "" : ", in " + table.layout().name() + " layout");
  }

  private double discount(
      String kind, Observation point, Moment today, Moment when, List<Curve.Pillar> earlier) {
    NumberText number = point.number();
    Optional<String> ownUnit =
        Units.OF_RATES
            .find(point.text(Role.UNIT))
            .or(() -> Units.in(point.heading(), Units.OF_RATES));
    if (kind.equals("discount")) {
      double discount = Units.rate(number, ownUnit.orElse("")).doubleValue();
      if (discount > 2) {
        findings.warning(
            point.place(),
            "discount_factor: " + discount + " is far above 1; is it a price in percent?");
      }
      return discount;
    }
    Optional<String> unit =
        number.unit().isEmpty()
            ? setting(CurveStyle.UNIT, ownUnit, Fact.UNIT)
            : Units.OF_RATES.find(number.unit());
    double rate = Units.rate(number, unit.orElse("")).doubleValue();
    if (unit.isEmpty() && Math.abs(rate) >= Units.LIKELY_PERCENT) {
      findings.warning(
          place,
          "has rates of 0.1 or more with no unit, which are read as 10% or more; set curve_unit to"
              + " percent, or to decimal if that is meant");
    }
    String compounding =
        setting(
                CurveStyle.COMPOUNDING,
                point
                    .find(Role.COMPOUNDING)
                    .map(Cell::text)
                    .or(
                        () ->
                            Units.in(point.heading(), CurveStyle.COMPOUNDINGS)
                                .filter(word -> table.layout().across() == null)),
                Fact.COMPOUNDING)
            .orElse("continuous");
    DayCount dayCount =
        setting(
                CurveStyle.DAY_COUNT,
                point
                    .find(Role.DAY_COUNT)
                    .map(Cell::text)
                    .or(
                        () ->
                            DAY_COUNT
                                .matcher(point.heading())
                                .results()
                                .map(MatchResult::group)
                                .findFirst()),
                null)
            .map(Words::dayCount)
            .orElse(null);
    manner.addAll(
        List.of(
            unit.orElse("decimal"),
            compounding,
            dayCount != null
                ? dayCount.toString()
                : kind.equals("par") ? "bootstrapped" : "ACT/365F"));
    return kind.equals("par") && when.years() > 0
        ? Yields.par(style.interpolation(), earlier, today, when, rate, compounding, dayCount)
        : Yields.discount(rate, compounding, Yields.fraction(today, when, dayCount));
  }

  /** The case's word, or else the file's, or else its publisher's. */
  private Optional<String> setting(String key, Optional<String> written, @Nullable Fact fact) {
    Optional<String> own =
        written
            .map(text -> CurveStyle.clean(key, text))
            .or(() -> Optional.ofNullable(fact).flatMap(table.layout()::fact));
    if (own.isPresent() && style.find(key).isPresent() && !own.equals(style.find(key))) {
      findings.warning(
          place,
          key
              + ": "
              + style.find(key).orElseThrow()
              + " is used, though the file's own is "
              + own.get());
    }
    return style.find(key).or(() -> own);
  }

  private void attempt(Observation point, Runnable step) {
    try {
      step.run();
    } catch (BadText e) {
      findings.rowError(point.place(), e.cause());
    } catch (InvalidInputException e) {
      findings.rowError(point.place(), e.key() + ": " + e.reason());
    }
  }
}

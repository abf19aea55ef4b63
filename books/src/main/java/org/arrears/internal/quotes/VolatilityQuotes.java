package org.arrears.internal.quotes;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.calibration.Volatilities;
import org.arrears.internal.format.BadText;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.SurfaceTable;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;
import org.arrears.model.Dynamics;
import org.jspecify.annotations.Nullable;

/**
 * Reads the table that {@code calibrate_to} names.
 *
 * @param prefix that of the keys of the model's side
 */
record VolatilityQuotes(Fields fields, Context context, String prefix) {
  /**
   * A bare normal volatility is a decimal under the first of these, and is in basis points from the
   * second.
   */
  private static final double LARGEST_DECIMAL = 0.1;

  private static final double FEWEST_BASIS_POINTS = 5;

  /** From here a bare lognormal volatility is in percent. */
  private static final double FEWEST_PERCENT = 3;

  /** The quotes, with any move of a sensitivity to all of them or to one. */
  Optional<Volatilities> read() {
    int before = fields.faults();
    String type =
        fields.has(prefix + "calibration_type")
            ? fields.choice(prefix + "calibration_type", SurfaceTable.KINDS).orElse("")
            : "";
    Double shift = Words.rate(fields, prefix + "calibration_shift");
    return context
        .file(
            fields,
            prefix + "calibrate_to",
            (cell, today) -> quotes(context.files().surface(cell, today), type, shift))
        .filter(quotes -> fields.faults() == before);
  }

  private Volatilities quotes(
      List<SurfaceTable.Point> points, String type, @Nullable Double shift) {
    if (points.isEmpty()
        || !points.stream().allMatch(point -> point.parameters().containsKey("volatility"))) {
      throw new BadText("must have a volatility in every row, and an expiry that is not past");
    }
    Set<String> kinds =
        Stream.concat(Stream.of(type), points.stream().map(SurfaceTable.Point::kind))
            .filter(kind -> !kind.isEmpty())
            .collect(Collectors.toCollection(TreeSet::new));
    boolean shifted =
        shift != null
            || points.stream()
                .anyMatch(point -> point.parameters().getOrDefault("shift", 0.0) != 0);
    if (shifted) {
      kinds.add("lognormal");
    }
    if (kinds.size() > 1 || kinds.contains("sabr")) {
      throw new BadText(
          "must have either normal or lognormal volatilities, but its vol_type, its shift and"
              + " calibration_type say "
              + String.join(" and ", kinds));
    }
    boolean lognormal = kinds.contains("lognormal");
    double unit =
        unit(
            points.stream().mapToDouble(VolatilityQuotes::volatility).max().orElseThrow(),
            lognormal,
            kinds.isEmpty());
    DoubleSummaryStatistics strikes =
        points.stream()
            .filter(point -> !point.offset())
            .map(SurfaceTable.Point::strike)
            .filter(Objects::nonNull)
            .mapToDouble(own -> own)
            .summaryStatistics();
    boolean offsets = strikes.getMin() < 0 && strikes.getMin() + strikes.getMax() == 0;
    if (offsets) {
      fields.notice(
          "calibrate_to: the strikes lie evenly about zero, and are read as offsets from the"
              + " forward");
    }
    List<Volatilities.Node> nodes = new ArrayList<>();
    for (SurfaceTable.Point point : points) {
      double volatility =
          volatility(point) * unit
              + fields.move(prefix + "volatility")
              + fields.move(prefix + node(point.expiry(), point.tenor()));
      if (!(volatility > 0)) {
        throw new BadText(
            String.format(
                Locale.ROOT,
                "has a volatility that is not above 0, at %.3g years into %.3g",
                point.expiry(),
                point.tenor()));
      }
      nodes.add(
          new Volatilities.Node(
              point.expiry(),
              point.tenor(),
              point.strike(),
              point.offset() || offsets,
              lognormal
                  ? new Dynamics.Black(volatility, shift(point, shift))
                  : new Dynamics.Normal(volatility)));
    }
    return new Volatilities(nodes);
  }

  /** The name under which a sensitivity moves the quotes of one expiry and tenor, both in years. */
  static String node(double expiry, double tenor) {
    return String.format(Locale.ROOT, "volatility %.6f %.6f", expiry, tenor);
  }

  private static double volatility(SurfaceTable.Point point) {
    return point.parameters().getOrDefault("volatility", 0.0);
  }

  private static double shift(SurfaceTable.Point point, @Nullable Double usual) {
    double shift = point.parameters().getOrDefault("shift", usual == null ? 0 : usual);
    if (shift >= Fields.SUSPECT_RATE) {
      throw new BadText("has a shift of " + shift + "; if that is in percent, write the sign");
    }
    return shift;
  }

  private double unit(double largest, boolean lognormal, boolean unsaid) {
    if (largest < (lognormal ? FEWEST_PERCENT : LARGEST_DECIMAL)) {
      if (lognormal && largest < LARGEST_DECIMAL / 4) {
        fields.warn(
            prefix + "calibrate_to",
            "is read as lognormal, though its volatilities are as small as normal ones");
      }
      return 1;
    }
    boolean basisPoints = !lognormal && largest >= FEWEST_BASIS_POINTS;
    if (unsaid && !basisPoints) {
      throw new BadText(
          "has volatilities of up to "
              + largest
              + ", which may be normal ones in percent or lognormal ones; set calibration_type to"
              + " normal or lognormal");
    }
    if (unsaid) {
      fields.warn(
          prefix + "calibrate_to",
          "is read as normal volatilities in bp; set calibration_type to normal, or to lognormal if"
              + " they are those in percent");
    } else {
      fields.notice(
          "calibrate_to: the volatilities are read in " + (basisPoints ? "bp" : "percent"));
    }
    return basisPoints ? 1e-4 : 1e-2;
  }
}

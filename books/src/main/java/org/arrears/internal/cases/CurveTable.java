package org.arrears.internal.cases;

import static java.lang.StrictMath.exp;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.model.Curve;

/** Reads a file of discount factors or zero rates. */
final class CurveTable {
  private static final Vocabulary COLUMNS =
      Vocabulary.of("time tenor date discount_factor zero_rate");

  private CurveTable() {}

  /** The curve, or nothing after recording why not. */
  static Optional<Curve> read(TableReader tables, Path file, Moment today) {
    TreeMap<Double, Curve.Pillar> pillars = new TreeMap<>();
    boolean sound =
        tables.each(
            file,
            COLUMNS,
            List::of,
            fields ->
                pillar(fields, today)
                    .filter(pillar -> pillars.put(pillar.time(), pillar) != null)
                    .ifPresent(pillar -> fields.fault("time", "appears twice")));
    if (sound && pillars.isEmpty()) {
      tables.findings().fileError(file, "has no point after today");
    }
    return sound && !pillars.isEmpty()
        ? Optional.of(new Curve(List.copyOf(pillars.values())))
        : Optional.empty();
  }

  /** Where a file gives a point's time in several ways, the key of the most exact one. */
  static String when(Fields fields, Moment today) {
    return fields.has("date")
            && (today.date() != null || !(fields.has("time") || fields.has("tenor")))
        ? "date"
        : fields.has("tenor") && !fields.has("time") ? "tenor" : "time";
  }

  private static Optional<Curve.Pillar> pillar(Fields fields, Moment today) {
    double time = fields.moment(when(fields, today), today).map(Moment::years).orElse(Double.NaN);
    boolean byRate = fields.has("zero_rate") && !fields.has("discount_factor");
    double discount =
        byRate
            ? exp(-fields.rate("zero_rate", ModelParser.SUSPECT_RATE) * time)
            : fields.number("discount_factor");
    if (discount > 2 && !byRate) {
      fields.warn("discount_factor", discount + " is far above 1; is it a price in percent?");
    }
    return time == 0 && discount == 1
        ? Optional.empty()
        : fields.make(0, "", () -> new Curve.Pillar(time, discount));
  }
}

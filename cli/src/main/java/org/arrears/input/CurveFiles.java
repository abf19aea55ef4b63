package org.arrears.input;

import static java.lang.StrictMath.exp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.arrears.model.Curve;
import org.jspecify.annotations.Nullable;

/** Reads each curve file once for each valuation date, or serves the curves that a run stored. */
final class CurveFiles {
  private final @Nullable TableReader tables;
  private final Map<String, Optional<Curve>> curves = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  CurveFiles(TableReader tables) {
    this.tables = tables;
  }

  CurveFiles(Map<String, List<Curve.Pillar>> stored) {
    tables = null;
    stored.forEach((name, pillars) -> curves.put(name, Optional.of(new Curve(pillars))));
  }

  /** The curves that were read, by the names that {@link #name} gave. */
  Map<String, List<Curve.Pillar>> all() {
    Map<String, List<Curve.Pillar>> all = new TreeMap<>();
    curves.forEach((name, curve) -> curve.ifPresent(c -> all.put(name, c.pillars())));
    return all;
  }

  /** The name as written, with a number if it has already stood for another file or date. */
  String name(Cell cell, Moment today) {
    if (tables == null) {
      return cell.text();
    }
    return names.computeIfAbsent(
        cell.asPath() + " " + today.date(),
        key -> {
          String name = cell.text();
          for (int n = 2; !taken.add(name); n++) {
            name = cell.text() + " (" + n + ")";
          }
          return name;
        });
  }

  Curve get(Cell cell, Moment today) {
    return curves
        .computeIfAbsent(
            name(cell, today),
            name -> tables == null ? Optional.empty() : read(tables, cell.asPath(), today))
        .orElseThrow(() -> new BadText(cell.text(), "could not be read as a curve"));
  }

  private static Optional<Curve> read(TableReader tables, Path file, Moment today) {
    Findings findings = tables.findings();
    int errors = findings.errors().size();
    List<Row> rows = tables.read(file, Vocabulary.CURVE);
    TreeMap<Double, Curve.Pillar> pillars = new TreeMap<>();
    int faults = 0;
    for (Row row : rows) {
      Fields fields = new Fields(row, row.place(), findings);
      pillar(fields, today)
          .filter(pillar -> pillars.put(pillar.time(), pillar) != null)
          .ifPresent(pillar -> fields.fault("time", "appears twice"));
      faults += fields.faults();
    }
    if (rows.isEmpty() || faults > 0 || findings.errors().size() > errors) {
      return Optional.empty();
    }
    if (pillars.isEmpty()) {
      findings.fileError(file, "has no point after today");
    }
    return pillars.isEmpty()
        ? Optional.empty()
        : Optional.of(new Curve(List.copyOf(pillars.values())));
  }

  /** Where a file gives a point in several ways, the most exact one counts. */
  private static Optional<Curve.Pillar> pillar(Fields fields, Moment today) {
    String when =
        fields.has("date") && (today.date() != null || !(fields.has("time") || fields.has("tenor")))
            ? "date"
            : fields.has("tenor") && !fields.has("time") ? "tenor" : "time";
    double time = fields.moment(when, today).map(Moment::years).orElse(Double.NaN);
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

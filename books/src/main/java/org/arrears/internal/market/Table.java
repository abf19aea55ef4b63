package org.arrears.internal.market;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.published.Layouts;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.TableReader;

/**
 * The kinds of table, other than curves, that a key may name. Each is kept as rows in clean
 * spelling.
 */
public enum Table {
  /** Its layouts are those of {@link Layouts#FIXINGS}. */
  FIXINGS("fixings", new Vocabulary(List.of())),
  NOTIONALS("notionals", Vocabulary.of("date notional")),
  STEPS("steps", StepsTable.COLUMNS),
  EXERCISE_DATES("exercise dates", ExerciseTable.COLUMNS),
  PERIOD_DATES("periods", PeriodTable.COLUMNS),
  VOLATILITIES("volatilities", Vocabulary.of("time tenor date volatility " + SurfaceTable.DAY)),
  SURFACE("parameters by expiry and tenor", SurfaceTable.COLUMNS),
  HOLIDAYS("holidays", new Vocabulary(List.of("date|holiday|holidays|dates", "calendar"), 0));

  private final String content;

  @SuppressWarnings("ImmutableEnumChecker") // A vocabulary does not change once it is made.
  private final Vocabulary columns;

  Table(String content, Vocabulary columns) {
    this.content = content;
    this.columns = columns;
  }

  /** The kind that one of {@link Keys#TABLE_KEYS} names. */
  static Table of(String key) {
    return key.endsWith("calendar")
        ? HOLIDAYS
        : key.endsWith("volatility_curve")
            ? VOLATILITIES
            : key.equals("volatility_surface") || key.endsWith("calibrate_to")
                ? SURFACE
                : valueOf(key.replace("fixed_", "").toUpperCase(Locale.ROOT));
  }

  String content() {
    return content;
  }

  /**
   * The rows, or nothing after recording why not. A row may repeat another, but not contradict it.
   */
  Optional<List<Map<String, Object>>> read(TableReader tables, Path file, Moment today) {
    if (this == FIXINGS) {
      return tables.published(
          file,
          Layouts.FIXINGS,
          table -> {
            tables.account(table);
            return FixingsTable.rows(table, tables.findings());
          });
    }
    Map<List<Object>, Map<String, Object>> rows = new LinkedHashMap<>();
    TreeSet<LocalDate> otherDays = new TreeSet<>();
    boolean sound =
        tables.each(
            file,
            columns,
            this == SURFACE ? SurfaceTable::nodes : List::of,
            fields -> {
              Optional<LocalDate> day =
                  fields.optional("valuation_date", DateText::require, (cell, date) -> "");
              fields.clean().remove("valuation_date");
              if (day.isPresent()
                  && !day.get().equals(Objects.requireNonNullElse(today.date(), day.get()))) {
                otherDays.add(day.get());
                return;
              }
              List<Object> key = parse(fields, today);
              Map<String, Object> earlier =
                  fields.faults() > 0 || key.isEmpty()
                      ? null
                      : rows.putIfAbsent(key, fields.clean());
              if (earlier != null && !earlier.equals(fields.clean())) {
                fields.fault(
                    this == VOLATILITIES
                        ? when(fields, today)
                        : this == SURFACE ? "expiry" : this == PERIOD_DATES ? "start" : "date",
                    "appears twice, with different values");
              }
            });
    if (sound && rows.isEmpty()) {
      tables
          .findings()
          .fileError(
              file,
              "has no "
                  + content
                  + (otherDays.isEmpty()
                      ? ""
                      : " for the valuation_date "
                          + today.date()
                          + "; its last day is "
                          + otherDays.last()));
    }
    return sound && !rows.isEmpty() ? Optional.of(List.copyOf(rows.values())) : Optional.empty();
  }

  /** Reads one row, and gives what tells it from the others, or nothing if it holds nothing. */
  private List<Object> parse(Fields fields, Moment today) {
    return switch (this) {
      case FIXINGS -> List.of();
      case NOTIONALS -> {
        fields.number("notional");
        yield List.of(fields.date("date"));
      }
      case VOLATILITIES -> {
        fields.rate("volatility", Fields.SUSPECT_RATE);
        yield List.of(fields.moment(when(fields, today), today).map(Moment::years));
      }
      case STEPS -> StepsTable.parse(fields);
      case EXERCISE_DATES -> ExerciseTable.parse(fields);
      case PERIOD_DATES -> PeriodTable.parse(fields);
      case SURFACE -> SurfaceTable.parse(fields, today);
      case HOLIDAYS ->
          List.of(fields.has("calendar") ? fields.text("calendar") : "", fields.date("date"));
    };
  }

  /** Where a file gives a point's time in several ways, the key of the most exact one. */
  private static String when(Fields fields, Moment today) {
    return fields.has("date")
            && (today.date() != null || !(fields.has("time") || fields.has("tenor")))
        ? "date"
        : fields.has("tenor") && !fields.has("time") ? "tenor" : "time";
  }
}

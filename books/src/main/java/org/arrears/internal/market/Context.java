package org.arrears.internal.market;

import java.util.Optional;
import java.util.function.BiFunction;
import org.arrears.contract.BusinessCalendar;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Row;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.table.Fields;
import org.arrears.model.Curve;
import org.arrears.term.CurrencyPair;
import org.jspecify.annotations.Nullable;

/**
 * What all the rows of one case share.
 *
 * @param legs how many of those rows are legs
 * @param pair the trade's, if it has one
 */
public record Context(
    MarketFiles files,
    Moment today,
    CurveStyle style,
    int legs,
    @Nullable CurrencyPair pair,
    QuotedCurves quoted) {

  /** That of a case with no quotes. */
  public Context(
      MarketFiles files, Moment today, CurveStyle style, int legs, @Nullable CurrencyPair pair) {
    this(files, today, style, legs, pair, QuotedCurves.NONE);
  }

  /** The same, with other curves from quotes. */
  public Context with(QuotedCurves others) {
    return new Context(files, today, style, legs, pair, others);
  }

  /** The curve that a key names, if the key is there. */
  public Optional<Curve> curve(Fields fields, String key) {
    QuotedCurves.Named named = quoted.find(fields.peek(key)).orElse(null);
    if (named != null) {
      return fields.get(key, cell -> named.curve().get(), (cell, curve) -> named.name());
    }
    return file(fields, key, (cell, day) -> files.curve(cell, this))
        .map(curve -> curve.with(style.interpolation()));
  }

  /** The calendar that a key gives, if the key is there. */
  public Optional<BusinessCalendar> calendar(Fields fields, String key) {
    return file(fields, key, files::calendar);
  }

  /** What the file that a key names holds, if the key is there. */
  public <T> Optional<T> file(Fields fields, String key, BiFunction<Cell, Moment, T> reader) {
    return fields.optional(
        key, cell -> reader.apply(cell, today), (cell, content) -> files.name(key, cell, this));
  }

  /** All that a file's reading depends on, beside the file. */
  public String reading() {
    return today.date() + " " + style.said();
  }

  /** That of a case whose first row is in clean spelling. */
  public static Context of(MarketFiles files, Row clean) {
    Fields fields = new Fields(clean, "", new Findings());
    return new Context(
        files,
        new Moment(
            0, fields.has("valuation_date") ? fields.date("valuation_date").orElse(null) : null),
        CurveStyle.of(fields),
        1,
        null);
  }
}

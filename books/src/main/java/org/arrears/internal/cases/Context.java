package org.arrears.internal.cases;

import java.util.Optional;
import org.arrears.contract.BusinessCalendar;
import org.arrears.internal.format.Findings;
import org.arrears.internal.spelling.Moment;
import org.arrears.model.Curve;

/** What all the rows of one case share. */
record Context(MarketFiles files, Moment today, CurveStyle style) {
  /** The curve that a key names, if the key is there. */
  Optional<Curve> curve(Fields fields, String key) {
    return fields
        .file(key, this, (cell, day) -> files.curve(cell, this))
        .map(curve -> curve.with(style.interpolation()));
  }

  /** The calendar that a key gives, if the key is there. */
  Optional<BusinessCalendar> calendar(Fields fields, String key) {
    return fields.file(key, this, files::calendar);
  }

  /** All that a file's reading depends on, beside the file. */
  String reading() {
    return today.date() + " " + style.said();
  }

  /** That of a case whose first row is in clean spelling. */
  static Context of(MarketFiles files, Row clean) {
    Fields fields = new Fields(clean, "", new Findings());
    return new Context(
        files,
        new Moment(
            0, fields.has("valuation_date") ? fields.date("valuation_date").orElse(null) : null),
        CurveStyle.of(fields));
  }
}

package org.arrears.internal.cases;

import java.util.Optional;
import org.arrears.contract.BusinessCalendar;
import org.arrears.internal.spelling.Moment;
import org.arrears.model.Curve;

/**
 * What all the rows of one case share.
 *
 * @param interpolation that of all the case's curves
 */
record Context(MarketFiles files, Moment today, Curve.Interpolation interpolation) {
  /** The curve that a key names, if the key is there. */
  Optional<Curve> curve(Fields fields, String key) {
    return fields.file(key, files, today, files::curve).map(curve -> curve.with(interpolation));
  }

  /** The calendar that a key gives, if the key is there. */
  Optional<BusinessCalendar> calendar(Fields fields, String key) {
    return fields.file(key, files, today, files::calendar);
  }
}

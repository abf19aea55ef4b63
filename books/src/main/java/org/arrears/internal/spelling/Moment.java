package org.arrears.internal.spelling;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Limits;
import org.jspecify.annotations.Nullable;

/** A time in ACT/365F years from today, with its date if it has one. */
public record Moment(double years, @Nullable LocalDate date) {

  private static final Pattern DECIMAL_YEARS =
      Pattern.compile("(.*\\d) ?y", Pattern.CASE_INSENSITIVE);

  /** The moment that a date names, or that a number of years or a tenor reaches from this one. */
  public Moment then(Cell cell) {
    Optional<LocalDate> named = DateText.parse(cell.text(), cell.dialect().order());
    if (named.isPresent()) {
      if (date == null) {
        throw new BadText(
            cell.text(), "is a date, which needs a valuation_date (the key, or --valuation-date)");
      }
      return on(date, named.get());
    }
    boolean plain = NumberText.isPlain(cell.text());
    Tenor tenor = plain ? null : Tenor.parse(cell.text()).orElse(null);
    if (tenor != null) {
      return date == null
          ? new Moment(years + tenor.months() / 12.0 + tenor.days() / 365.0, null)
          : on(date, tenor.after(date));
    }
    Matcher suffixed = DECIMAL_YEARS.matcher(cell.text());
    NumberText number =
        NumberText.parse(
            !plain && suffixed.matches() ? suffixed.group(1) : cell.text(), cell.dialect().mark());
    double length = number.value().doubleValue();
    if (!number.unit().isEmpty() || Math.abs(length) > Limits.YEARS) {
      throw new BadText(
          cell.text(),
          "is not a date, a tenor such as 6M, or a number of years up to "
              + Limits.YEARS
              + (cell.text().matches("[3-7]\\d{4}")
                  ? "; if it is a spreadsheet's day number, format the column as dates"
                  : ""));
    }
    return new Moment(years + length, null);
  }

  /** The ISO date if there is one, and otherwise the years. */
  public Object spelling() {
    return date == null ? years : date.toString();
  }

  private Moment on(LocalDate from, LocalDate to) {
    double later = (Math.rint(years * 365) + ChronoUnit.DAYS.between(from, to)) / 365;
    if (Math.abs(later) > Limits.YEARS) {
      throw new BadText(
          to.toString(), "is more than " + Limits.YEARS + " years from the valuation date");
    }
    return new Moment(later, to);
  }
}

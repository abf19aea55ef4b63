package org.arrears.input;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** How the length of an index's period is counted. */
enum DayCount {
  ACT_360,
  ACT_365F,
  THIRTY_360;

  static DayCount parse(String text) {
    return switch (Vocabulary.squeeze(text).replace("actual", "act").replace("/", "")) {
      case "act360", "a360" -> ACT_360;
      case "act365f", "act365", "act365fixed", "a365f", "a365" -> ACT_365F;
      case "30360" -> THIRTY_360;
      default -> throw new BadText(text, "is not one of ACT/360, ACT/365F, 30/360");
    };
  }

  /** 30/360 is the bond basis. Without dates it leaves the length as it is. */
  double yearFraction(Moment start, Moment end) {
    LocalDate from = start.date();
    LocalDate to = end.date();
    if (from == null || to == null) {
      return (end.years() - start.years()) * (this == ACT_360 ? 365.0 / 360 : 1);
    }
    if (this != THIRTY_360) {
      return ChronoUnit.DAYS.between(from, to) / (this == ACT_360 ? 360.0 : 365.0);
    }
    int fromDay = Math.min(30, from.getDayOfMonth());
    int toDay = fromDay == 30 ? Math.min(30, to.getDayOfMonth()) : to.getDayOfMonth();
    return (360 * (to.getYear() - from.getYear())
            + 30 * (to.getMonthValue() - from.getMonthValue())
            + toDay
            - fromDay)
        / 360.0;
  }
}

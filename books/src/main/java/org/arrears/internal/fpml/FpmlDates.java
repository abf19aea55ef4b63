package org.arrears.internal.fpml;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.Xml;
import org.arrears.internal.schedule.Conventions;
import org.arrears.internal.schedule.DateShift;

/** FpML's dates, offsets and calendars. */
final class FpmlDates {
  private static final Map<String, BusinessDay> RULES =
      Map.of(
          "FOLLOWING",
          BusinessDay.FOLLOWING,
          "MODFOLLOWING",
          BusinessDay.MODIFIED_FOLLOWING,
          "PRECEDING",
          BusinessDay.PRECEDING,
          "MODPRECEDING",
          BusinessDay.MODIFIED_PRECEDING,
          "NONE",
          BusinessDay.UNADJUSTED,
          "NotApplicable",
          BusinessDay.UNADJUSTED);

  private FpmlDates() {}

  /** A date as it is written, and how it moves off a holiday. */
  record Adjustable(LocalDate unadjusted, DateShift shift) {
    LocalDate adjusted() {
      return shift.of(unadjusted);
    }
  }

  /** A date may have a time zone after it. */
  static LocalDate date(Xml element) {
    return element.as(text -> LocalDate.parse(text.replaceFirst("(Z|[-+]\\d\\d:\\d\\d)$", "")));
  }

  static BusinessCalendar calendar(Xml holder) {
    return holder
        .find("businessCenters")
        .or(() -> holder.find("businessCentersReference").map(Xml::target))
        .map(
            centres ->
                new BusinessCalendar(
                    centres.all("businessCenter").stream()
                        .map(centre -> centre.as(Conventions::market))
                        .toList(),
                    Set.of()))
        .orElse(DateShift.EVERY_DAY);
  }

  /** The move of an element that has a convention and centres. */
  static DateShift adjustment(Xml holder) {
    Xml convention = holder.get("businessDayConvention");
    return DateShift.off(
        Optional.ofNullable(RULES.get(convention.text()))
            .orElseThrow(() -> convention.fault(convention.text() + " is not carried")),
        calendar(holder));
  }

  private static DateShift adjustmentOf(Xml date) {
    return date.pass("adjustedDate")
        .find("dateAdjustments")
        .or(() -> date.find("dateAdjustmentsReference").map(Xml::target))
        .map(FpmlDates::adjustment)
        .orElse(DateShift.NONE);
  }

  /** The length of a period, which is {@link Tenor#TERM} for the whole term. */
  static Tenor length(Xml interval) {
    String unit = interval.get("period").text();
    return interval
        .get("periodMultiplier")
        .as(count -> unit.equals("T") ? Tenor.TERM : Tenor.of(count + unit));
  }

  /**
   * The move of an offset in days, which is then adjusted. Business days are those of the
   * adjustment's centres.
   */
  static DateShift offset(Xml offset, DateShift adjustment) {
    int count = offset.get("periodMultiplier").as(Integer::valueOf);
    String type = offset.optional("dayType").orElse("Calendar");
    if ((!offset.get("period").text().equals("D") && count != 0)
        || !Set.of("Business", "Calendar").contains(type)) {
      throw offset.fault("is carried only in business or calendar days");
    }
    return adjustment.after(
        count, type.equals("Business") ? adjustment.closed() : DateShift.EVERY_DAY);
  }

  /** The same, for an offset that holds its own convention and centres. */
  static DateShift offset(Xml offset) {
    return offset(offset, adjustment(offset));
  }

  /** An adjustable date, a date that is relative to another, or an element that holds either. */
  static Adjustable adjustable(Xml element) {
    return adjustable(element, 0);
  }

  private static Adjustable adjustable(Xml element, int depth) {
    Optional<Xml> inner = element.find("adjustableDate").or(() -> element.find("relativeDate"));
    if (depth > 10) {
      throw element.fault("is relative to itself");
    }
    if (inner.isPresent()) {
      return adjustable(inner.get(), depth + 1);
    }
    if (element.children().isEmpty()) {
      return new Adjustable(date(element), DateShift.NONE);
    }
    if (element.find("dateRelativeTo").isEmpty()) {
      return element.find("unadjustedDate").isEmpty()
          ? new Adjustable(date(element.get("adjustedDate")), DateShift.NONE)
          : new Adjustable(date(element.get("unadjustedDate")), adjustmentOf(element));
    }
    Xml target = element.get("dateRelativeTo").target();
    return relative(
        element, adjustable(target.find("expirationDate").orElse(target), depth + 1).adjusted());
  }

  /** The date that an offset gives from another. */
  static Adjustable relative(Xml offset, LocalDate from) {
    DateShift own = adjustment(offset.pass("adjustedDate", "dateRelativeTo"));
    Optional<DateShift> later = offset.find("relativeDateAdjustments").map(FpmlDates::adjustment);
    if (offset.get("period").text().equals("D")) {
      return new Adjustable(offset(offset, own).of(from), later.orElse(DateShift.NONE));
    }
    LocalDate date = length(offset.pass("dayType")).after(from);
    return later
        .map(shift -> new Adjustable(own.of(date), shift))
        .orElse(new Adjustable(date, own));
  }

  /** The dates of an element that lists them, adjusted. */
  static List<LocalDate> listed(Xml dates) {
    DateShift shift = adjustmentOf(dates);
    return dates.all("unadjustedDate").stream().map(date -> shift.of(date(date))).sorted().toList();
  }
}

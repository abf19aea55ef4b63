package org.arrears.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConvention;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import com.opengamma.strata.basics.schedule.StubConvention;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arrears.term.RollDay;
import org.arrears.term.ScheduleTerms;
import org.junit.jupiter.api.Test;

/** Random schedules against Strata's resolver. */
class ScheduleTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 15);
  private static final List<String> RULES = List.of("ModifiedFollowing", "Following", "Preceding");
  private static final List<BusinessDay> OURS =
      List.of(BusinessDay.MODIFIED_FOLLOWING, BusinessDay.FOLLOWING, BusinessDay.PRECEDING);

  @Test
  void rollDaysStubsAtBothEndsAndUnadjustedAccrualsGiveStratasDates() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      RollDay day =
          new RollDay(random.nextInt(3) == 0 ? 31 * random.nextInt(2) : random.nextInt(32));
      int months = List.of(1, 3, 6, 12).get(random.nextInt(4));
      LocalDate first = day.in(TODAY.plusMonths(20 + random.nextInt(60)));
      LocalDate last = day.in(first.plusMonths((long) months * (2 + random.nextInt(12))));
      boolean front = random.nextBoolean();
      boolean back = random.nextBoolean();
      LocalDate start = front ? first.minusDays(7 + random.nextInt(40 * months)) : first;
      LocalDate end = back ? last.plusDays(7 + random.nextInt(40 * months)) : last;
      if ((front && isNear(start, day)) || (back && isNear(end, day))) {
        // Strata takes such a date for an adjusted roll day, where we take it as it is written.
        continue;
      }
      int rule = random.nextInt(RULES.size());
      boolean unadjusted = random.nextBoolean();
      Leg leg =
          Leg.floating("EURIBOR-3M")
              .from(start)
              .to(end)
              .withFrequency(new Tenor(months, 0))
              .withBusinessDay(OURS.get(rule))
              .with(ScheduleTerms.ROLL_DAY, day)
              .with(ScheduleTerms.UNADJUSTED_ACCRUAL, unadjusted);
      PeriodicSchedule.Builder theirs =
          PeriodicSchedule.builder()
              .startDate(start)
              .endDate(end)
              .frequency(Frequency.ofMonths(months))
              .rollConvention(convention(day))
              .businessDayAdjustment(
                  BusinessDayAdjustment.of(
                      BusinessDayConvention.of(RULES.get(rule)), HolidayCalendarIds.EUTA));
      if (front != back && random.nextBoolean()) {
        boolean isLong = random.nextBoolean();
        leg =
            leg.withStub(
                front
                    ? (isLong ? Stub.LONG_FIRST : Stub.SHORT_FIRST)
                    : (isLong ? Stub.LONG_LAST : Stub.SHORT_LAST));
        theirs.stubConvention(
            StubConvention.of((isLong ? "Long" : "Short") + (front ? "Initial" : "Final")));
      } else {
        leg = front ? leg.with(ScheduleTerms.FIRST_REGULAR, first) : leg;
        leg = back ? leg.with(ScheduleTerms.LAST_REGULAR, last) : leg;
        theirs.firstRegularStartDate(front ? first : null).lastRegularEndDate(back ? last : null);
      }
      assertThat(
              leg.asOf(TODAY).cashFlows().lines().stream()
                  .map(
                      line ->
                          line.dates().start()
                              + " "
                              + line.dates().end()
                              + " "
                              + line.dates().payment()))
          .as("%s", leg)
          .containsExactlyElementsOf(
              theirs.build().createSchedule(ReferenceData.standard()).getPeriods().stream()
                  .map(period -> dates(period, unadjusted))
                  .toList());
    }
  }

  private static boolean isNear(LocalDate date, RollDay day) {
    return IntStream.rangeClosed(-1, 1)
        .anyMatch(
            months ->
                Math.abs(date.toEpochDay() - day.in(date.plusMonths(months)).toEpochDay()) < 6);
  }

  private static RollConvention convention(RollDay day) {
    return day.equals(RollDay.IMM) ? RollConventions.IMM : RollConvention.ofDayOfMonth(day.day());
  }

  private static String dates(SchedulePeriod period, boolean unadjusted) {
    return (unadjusted
            ? period.getUnadjustedStartDate() + " " + period.getUnadjustedEndDate()
            : period.getStartDate() + " " + period.getEndDate())
        + " "
        + period.getEndDate();
  }
}

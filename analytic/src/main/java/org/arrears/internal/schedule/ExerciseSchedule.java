package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arrears.model.InvalidInputException;
import org.arrears.term.ExerciseDate;
import org.arrears.term.OptionTerms;
import org.arrears.term.Term;

/**
 * The days on which a leg's right may still be exercised, each with the period from which it acts.
 */
public final class ExerciseSchedule {
  private static final int USUAL_NOTICE = 2;

  /** One such day. */
  record Occasion(LocalDate date, Schedule.Bound start, ExerciseDate terms) {}

  private ExerciseSchedule() {}

  /** Every day, past or not, from whatever {@code expiry} or {@code first_call} on. */
  public static List<LocalDate> dates(Terms terms) {
    return after(terms, LocalDate.MIN).stream().map(Occasion::date).toList();
  }

  /** Days up to today have passed unexercised. */
  static List<Occasion> after(Terms terms, LocalDate today) {
    List<Schedule.Bound> starts =
        new Schedule(terms)
            .periods(terms.product().hasTwoSides() || terms.product() == Product.FIXED).stream()
                .map(Schedule.Accrual::from)
                .toList();
    List<Occasion> all =
        terms.has(OptionTerms.EXERCISE_DATES) ? listed(terms, starts) : byRule(terms, starts);
    return all.stream().filter(occasion -> occasion.date.isAfter(today)).toList();
  }

  private static List<Occasion> byRule(Terms terms, List<Schedule.Bound> starts) {
    List<Occasion> all = new ArrayList<>();
    boolean swaption = terms.product().isSwaption();
    for (Schedule.Bound start : starts) {
      LocalDate date =
          terms
              .days()
              .shift(start.adjusted(), -terms.find(OptionTerms.NOTICE).orElse(USUAL_NOTICE));
      if (swaption
          ? !date.isBefore(terms.get(OptionTerms.EXPIRY))
          : !start.later().isBefore(terms.find(OptionTerms.FIRST_CALL).orElse(LocalDate.MIN))) {
        all.add(new Occasion(date, start, ExerciseDate.of(date)));
      }
    }
    if (all.isEmpty()) {
      throw new InvalidInputException(
          swaption ? "expiry" : "first_call",
          "leaves no date to exercise on: the last period starts on "
              + starts.get(starts.size() - 1).adjusted());
    }
    return all;
  }

  private static List<Occasion> listed(Terms terms, List<Schedule.Bound> starts) {
    List<Occasion> all = new ArrayList<>();
    List<ExerciseDate> dates = new ArrayList<>(terms.get(OptionTerms.EXERCISE_DATES));
    dates.sort(Comparator.comparing(ExerciseDate::date));
    for (ExerciseDate listed : dates) {
      Schedule.Bound start =
          starts.stream()
              .filter(bound -> !bound.later().isBefore(listed.date()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "exercise_dates",
                          "has " + listed.date() + ", and no period starts on or after it"));
      LocalDate date =
          terms
              .days()
              .shift(
                  listed.date().isAfter(start.adjusted()) ? start.adjusted() : listed.date(),
                  -terms.find(OptionTerms.NOTICE).orElse(0));
      if (!all.isEmpty() && !date.isAfter(all.get(all.size() - 1).date)) {
        throw new InvalidInputException("exercise_dates", "has two rows for " + date);
      }
      all.add(new Occasion(date, start, listed));
    }
    for (Term<LocalDate> first : List.of(OptionTerms.EXPIRY, OptionTerms.FIRST_CALL)) {
      if (terms.find(first).filter(dates.get(0).date()::isBefore).isPresent()) {
        throw new InvalidInputException(
            first.name(),
            "is after the first of exercise_dates, " + dates.get(0).date() + "; give one of them");
      }
    }
    return all;
  }
}

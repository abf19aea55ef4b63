package org.arrears.internal.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arrears.contract.Trade;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.CheckStatus;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Case;
import org.arrears.validation.CashFlowValue;
import org.arrears.validation.Claim;

/**
 * Gives the records of a finished run their trades' periods: the worst failures first, and in a
 * small book all that are cheap to value.
 */
public final class Periods {
  private static final int MOST_ROWS = 15_000;
  private static final int SMALL_BOOK = 300;

  private Periods() {}

  /** The records, in their order. */
  public static List<CaseRecord> onto(List<CaseRecord> records, Batch book) {
    boolean small = records.size() <= SMALL_BOOK;
    List<CaseRecord> wanted =
        records.stream()
            .filter(
                own ->
                    hasFailed(own)
                        || (small
                            && own.exercise() == null
                            && own.check("exact").map(CheckRecord::value).isPresent()))
            .sorted(
                Comparator.comparing(Periods::hasFailed)
                    .thenComparingDouble(Periods::error)
                    .reversed())
            .toList();
    if (wanted.isEmpty()) {
      return records;
    }
    Map<String, Case> cases = new HashMap<>();
    book.entries().stream()
        .map(Batch.Entry::subject)
        .filter(subject -> subject.sensitivity() == null && subject.contract() instanceof Trade)
        .forEach(subject -> cases.put(subject.id(), subject));
    Map<String, CaseRecord> listed = new HashMap<>();
    int rows = 0;
    for (CaseRecord record : wanted) {
      Case subject = cases.get(record.id());
      if (subject != null && rows < MOST_ROWS) {
        List<CashFlowValue> periods = of(subject);
        rows += periods.size();
        listed.put(record.id(), record.withPeriods(periods));
      }
    }
    return records.stream().map(record -> listed.getOrDefault(record.id(), record)).toList();
  }

  private static boolean hasFailed(CaseRecord record) {
    return record.standing().compareTo(CheckStatus.NOT_REFUTED) <= 0;
  }

  private static double error(CaseRecord record) {
    return Math.abs(
        record.check(Claim.NAME).map(CheckRecord::value).orElse(record.estimate())
            - record.estimate());
  }

  private static List<CashFlowValue> of(Case subject) {
    try {
      return CashFlowValue.of(subject.model(), subject.contract());
    } catch (InvalidInputException overflow) {
      return List.of();
    }
  }
}

package org.arrears.internal.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.arrears.internal.flows.Reconciliation;
import org.arrears.validation.Check;
import org.arrears.validation.Expectation;
import org.arrears.validation.Verdict;
import org.jspecify.annotations.Nullable;

/** One verdict. The value and the difference are null for a formula that is not applicable. */
public record CheckRecord(
    String formula,
    String kind,
    @Nullable Double value,
    @Nullable Double differenceBp,
    Verdict verdict,
    Expectation expected,
    List<String> notes,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String cause) {
  /** Checks that no part is missing. */
  public CheckRecord {
    Objects.requireNonNull(formula, "formula is missing");
    Objects.requireNonNull(kind, "kind is missing");
    Objects.requireNonNull(verdict, "verdict is missing");
    Objects.requireNonNull(expected, "expected is missing");
    notes = List.copyOf(Objects.requireNonNull(notes, "notes is missing"));
  }

  static CheckRecord of(Check check) {
    boolean valued = check.verdict() != Verdict.NOT_APPLICABLE;
    return new CheckRecord(
        check.formula(),
        check.kind().name().toLowerCase(Locale.ROOT),
        valued ? check.value() : null,
        valued ? CaseRecord.finite(check.differenceBp()) : null,
        check.verdict(),
        check.expectation(),
        check.notes(),
        check.cause());
  }

  /** The verdict, read against the expectation. */
  public CheckStatus standing() {
    return CheckStatus.of(verdict, expected);
  }

  /** That of another system's periods, which has no value. */
  static CheckRecord of(Reconciliation flows) {
    return new CheckRecord(
        Reconciliation.NAME,
        Reconciliation.NAME,
        null,
        null,
        flows.agrees() ? Verdict.PASS : Verdict.FAIL,
        Expectation.PASS,
        flows.notes(),
        null);
  }

  CheckRecord noting(Optional<String> note) {
    return new CheckRecord(
        formula,
        kind,
        value,
        differenceBp,
        verdict,
        expected,
        Stream.concat(notes.stream(), note.stream()).toList(),
        cause);
  }
}

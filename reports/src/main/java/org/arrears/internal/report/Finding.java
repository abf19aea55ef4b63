package org.arrears.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.CheckStatus;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * One case as every report shows it.
 *
 * @param check the one that stands for it: its worst if any needs attention, and otherwise its
 *     claim, or else its first
 */
record Finding(CaseRecord subject, @Nullable CheckRecord check) {
  static Finding of(CaseRecord subject) {
    CheckRecord check =
        subject.checks().stream()
            .filter(own -> own.standing().needsAttention())
            .min(
                Comparator.comparing(CheckRecord::standing)
                    .thenComparing(own -> !own.formula().equals(Claim.NAME)))
            .or(() -> subject.check(Claim.NAME))
            .or(
                () ->
                    subject.checks().stream()
                        .filter(own -> !own.kind().equals("exact"))
                        .findFirst())
            .or(() -> subject.checks().stream().findFirst())
            .orElse(null);
    return new Finding(subject, check);
  }

  CheckStatus standing() {
    return check == null ? CheckStatus.NOT_APPLICABLE : check.standing();
  }

  /**
   * Whether a check only says that our own closed form is sound, beside a price that is the
   * subject.
   */
  static boolean isAside(CaseRecord subject, CheckRecord check) {
    return check.formula().equals("exact")
        && !check.standing().needsAttention()
        && subject.inputs().containsKey(Claim.NAME)
        && Collections.disjoint(subject.inputs().keySet(), Keys.LIST_KEYS);
  }

  /** A trade of several legs names each kind once. */
  static String product(CaseRecord subject) {
    return subject.origin().rows().stream()
        .map(row -> Objects.toString(row.get("product"), ""))
        .distinct()
        .collect(Collectors.joining(" + "));
  }

  /** The largest, in the value's currency; null if the value is not money. */
  static @Nullable Double notional(CaseRecord subject) {
    if (!subject.priced()) {
      return subject.inputs().get("notional") instanceof Double given ? Math.abs(given) : null;
    }
    return Tally.isMoney(subject)
        ? new BigDecimal(1e4 * subject.basisPoint(), new MathContext(14)).doubleValue()
        : null;
  }

  /** The ISO code of its value, or an empty text. */
  static String currency(CaseRecord subject) {
    return Currencies.code(subject.inputs()).map(PlainText::inert).orElse("");
  }

  /** The claim, the value and the error of a check that has them, in money. */
  static Optional<String> inMoney(CaseRecord subject, CheckRecord check) {
    return Optional.ofNullable(Tally.error(subject, check))
        .map(
            error ->
                "claim "
                    + Tally.money(subject.estimate() + error, "", subject.estimate())
                    + ", value "
                    + Tally.money(subject.estimate(), "", subject.estimate())
                    + ", error "
                    + Tally.money(error, "+", subject.estimate())
                    + (" " + currency(subject)).stripTrailing());
  }

  /** What its checks that need attention say, or else what its own does. */
  String cause() {
    return subject.checks().stream()
        .filter(own -> own.standing().needsAttention() || own.equals(check))
        .flatMap(
            own ->
                own.notes().stream()
                    .map(note -> own.equals(check) ? note : own.formula() + ": " + note))
        .collect(Collectors.joining("; "));
  }
}

package org.arrears.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.arrears.simulation.Estimate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * No verdict on a {@link RandomPayoff} is wrong, by an oracle that shares no code with the product.
 */
class RandomPayoffsTest {
  /** What the oracle's own quadrature may be off by, as a share of the tolerance. */
  private static final double ORACLE = 1e-3;

  @Test
  void aFewHundredGetNoWrongVerdict() {
    assertThat(undecided(0, 200, 1 << 20)).isLessThan(0.25);
  }

  @Test
  @Tag("slow")
  void fiveThousandGetNoWrongVerdict() {
    double share = undecided(1000, 5000, 1 << 22);
    System.out.printf("Of 5,000 random payoffs, %.1f%% are inconclusive%n", 100 * share);
    assertThat(share).isLessThan(0.1);
  }

  /** Checks some payoffs, and gives the share of their true claims that stay INCONCLUSIVE. */
  private static double undecided(int first, int count, long paths) {
    Validator validator =
        Validator.defaults().withMaxPaths(paths).withRunSize(count).withThreads(1);
    List<Verdict> verdicts =
        LongStream.range(first, first + count)
            .parallel()
            .mapToObj(number -> verdict(validator, new RandomPayoff(number)))
            .toList();
    return verdicts.stream().filter(Verdict.INCONCLUSIVE::equals).count() / (double) count;
  }

  /** An interval that holds the true value can neither fail it, nor pass a false one such as 0. */
  private static Verdict verdict(Validator validator, RandomPayoff payoff) {
    CaseResult result = validator.validate(payoff.subject);
    Estimate estimate = result.estimate();
    String name = payoff.subject.id() + ": " + payoff.text;
    assertThat(Math.abs(estimate.value() - payoff.truth))
        .as(name)
        .isLessThanOrEqualTo(estimate.halfWidth() + ORACLE * payoff.subject.tolerance());
    assertThat(result.checks()).as(name).noneMatch(check -> check.verdict() == Verdict.FAIL);
    return result.check("claimed").verdict();
  }
}

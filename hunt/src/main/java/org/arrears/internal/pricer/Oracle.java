package org.arrears.internal.pricer;

import java.util.Collections;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.arrears.formula.Formula;
import org.arrears.formula.NotApplicableException;
import org.arrears.hunt.Fault;
import org.arrears.hunt.Question;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.PricerRequest;
import org.arrears.internal.market.MarketData;
import org.arrears.model.InvalidInputException;

/** Anything that gives claims. One thread asks it. */
public interface Oracle {
  /**
   * The answer for one case.
   *
   * @throws BrokenPricer if no further answer could be trusted
   */
  Answer ask(Batch.Entry entry, Supplier<MarketData> market);

  /**
   * Says that the last question has been asked.
   *
   * @throws BrokenPricer if the answers so far cannot be trusted
   */
  default void finish() {}

  /** The question for a case. */
  static Question question(Batch.Entry entry) {
    return new Question(
        Collections.unmodifiableMap(PricerRequest.keys(entry)),
        entry.subject().model(),
        entry.subject().contract());
  }

  /** A pricer in this JVM. */
  static Oracle of(ToDoubleFunction<Question> pricer) {
    return (entry, market) -> {
      Question question = question(entry);
      try {
        return Answer.of(pricer.applyAsDouble(question), 0);
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        return Answer.failed(Fault.ERROR, "the pricer threw " + e);
      }
    };
  }

  /** A formula, which may say that a case is not one of its own. */
  static Oracle of(Formula formula) {
    return (entry, market) -> {
      try {
        return Answer.of(entry.subject().valueOf(formula), 0);
      } catch (NotApplicableException e) {
        return new Answer(null, null, formula.name() + " does not apply: " + e.getMessage());
      } catch (InvalidInputException e) {
        return Answer.failed(Fault.NOT_A_NUMBER, e.reason());
      }
    };
  }
}

package org.arrears.hunt;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.arrears.formula.Formula;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.pricer.Oracle;
import org.arrears.internal.search.Hunter;
import org.arrears.internal.spelling.Span;
import org.arrears.internal.suite.BookReader;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Validator;
import org.jspecify.annotations.Nullable;

/**
 * Searches ranges of parameters for where a pricer is wrong. A hunt is immutable, and the same seed
 * gives the same findings.
 *
 * <pre>{@code
 * Hunt.empty().with("model", "vasicek").with("product", "bond").with("r0", 0.03).with("long_run_mean", 0.04)
 *     .range("mean_reversion", 0, 1).range("volatility", 0, 0.02).range("payment", 0.1, 30)
 *     .run(question -> myBond(question.number("mean_reversion"), ...))
 *     .assertNothingFound();
 * }</pre>
 */
public final class Hunt {
  private final List<Path> files;
  private final Map<String, List<String>> keys;
  private final long seed;
  private final @Nullable Integer budget;

  private Hunt(
      List<Path> files, Map<String, List<String>> keys, long seed, @Nullable Integer budget) {
    this.files = files;
    this.keys = keys;
    this.seed = seed;
    this.budget = budget;
  }

  /** The hunt over the cases of some suites. */
  public static Hunt over(Path... suites) {
    return new Hunt(List.of(suites), Map.of(), Validator.DEFAULT_SEED, null);
  }

  /** A hunt over one case, whose keys are still to be given. */
  public static Hunt empty() {
    return over();
  }

  /** With one value for a key, or several to choose among. */
  public Hunt with(String key, Object... choices) {
    if (choices.length == 0 || !files.isEmpty()) {
      throw new InvalidInputException(
          key,
          files.isEmpty()
              ? "needs at least one value"
              : "belongs in the suite that this hunt is over");
    }
    Map<String, List<String>> more = new LinkedHashMap<>(keys);
    more.put(key, Arrays.stream(choices).map(Object::toString).toList());
    return new Hunt(files, more, seed, budget);
  }

  /** With a key anywhere between two numbers. */
  public Hunt range(String key, double from, double to) {
    return with(key, Span.text(from, to, "linear"));
  }

  /** The same, with each power of ten searched alike. */
  public Hunt logRange(String key, double from, double to) {
    return with(key, Span.text(from, to, "log"));
  }

  /** With another seed. */
  public Hunt withSeed(long other) {
    return new Hunt(files, keys, other, budget);
  }

  /** With at most this many calls of the pricer. The default is 20,000 for each case. */
  public Hunt withBudget(int calls) {
    return new Hunt(files, keys, seed, calls);
  }

  /**
   * Hunts a pricer, on the calling thread. Whatever it throws is a finding.
   *
   * @throws org.arrears.book.BookException if the keys are at fault, or no point in the ranges is a
   *     valid case
   */
  public HuntResult run(ToDoubleFunction<Question> pricer) {
    return run(Oracle.of(pricer));
  }

  /** Maps where a formula is outside the tolerance. */
  public HuntResult run(Formula formula) {
    return run(Oracle.of(formula));
  }

  private HuntResult run(Oracle oracle) {
    BookReader reader =
        new BookReader(Reading.PLAIN.with(Columns.NONE, Reading.Claims.UNUSED), subject -> {});
    return new HuntResult(
        Hunter.hunt(
            reader,
            reader.areas(files, keys),
            oracle,
            Validator.defaults().withSeed(seed),
            budget));
  }
}

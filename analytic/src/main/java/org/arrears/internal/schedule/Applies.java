package org.arrears.internal.schedule;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;

/**
 * The legs on which a term has a meaning. A suite's default reaches only those.
 *
 * @param refusal why any other leg must not have it; empty where it does no harm
 * @param passedOver the legs whose row may give it all the same, and gets a warning
 */
public record Applies(
    Predicate<Terms> test, Function<Terms, Optional<String>> refusal, Predicate<Terms> passedOver) {
  public static final Applies ALWAYS = harmless(terms -> true);
  public static final Applies PAID = harmless(terms -> terms.product() != Product.FUTURE);
  public static final Applies SCHEDULED =
      harmless(terms -> terms.product().accrues() || terms.product() == Product.FRA);
  public static final Applies PERIODIC = harmless(terms -> terms.product().accrues());
  public static final Applies INDEXED = harmless(terms -> terms.product().readsIndex());

  public static final Applies FIXED_SIDE =
      products(product -> product.hasTwoSides() || product == Product.FIXED, "has no fixed leg")
          .orPassedOver(terms -> true);

  public static final Applies COUPON =
      only(
          terms -> terms.product().readsIndex() && terms.product() != Product.FUTURE,
          terms ->
              terms.product() == Product.FUTURE
                  ? "a future is the plain mean of its index, in the index's own currency"
                  : terms.product() == Product.FIXED
                      ? "a fixed leg has no index for it to apply to"
                      : "the product " + terms.product() + " has no index");

  public static final Applies RESET = COUPON.orPassedOver(terms -> !terms.product().readsIndex());

  public static final Applies OVERNIGHT =
      onIndex(
          terms -> terms.isOn(Index.Type.OVERNIGHT),
          index -> "applies to an overnight index, and " + index + " is not one");

  public static final Applies ONE_FIXING =
      onIndex(
          terms -> !terms.isOn(Index.Type.OVERNIGHT),
          index -> index + " fixes day by day; lookback moves its days");

  public static final Applies TERM_IN_ADVANCE =
      onIndex(
          terms -> terms.isOn(Index.Type.TERM) && !terms.get(RateTerms.IN_ARREARS),
          index -> "only a term index that resets in advance can run over the accrual period");

  public static final Applies SECOND_INDEX = harmless(terms -> terms.has(OptionTerms.INDEX_2));

  public static final Applies WRITTEN = products(Product::isWritten, "does not read it");

  public static final Applies VALUED =
      products(product -> product != Product.FUTURE, "is a rate, with no amounts");
  public static final Applies ACCRUING = products(Product::accrues, "has no schedule of periods");
  public static final Applies ONE_STREAM =
      products(Product::isOneStream, "is not one floating, fixed or custom leg");
  public static final Applies STREAMS =
      products(
          product -> product.isOneStream() || product == Product.SWAP,
          "has no principal; give it a leg of its own");
  public static final Applies TWO_SIDES =
      products(Product::hasTwoSides, "has no fixed side beside a floating one");
  public static final Applies SWAPTION = products(Product::isSwaption, "is not a swaption");

  public static final Applies CANCELLABLE =
      products(
          product -> product.accrues() && !product.isSwaption(),
          "has no periods that could be cancelled");
  public static final Applies CANCELLED =
      only(
          terms -> terms.has(OptionTerms.CANCELLABLE),
          terms -> "needs cancellable on the same row: us or them");
  public static final Applies EXERCISABLE =
      only(
          terms -> terms.product().isSwaption() || CANCELLED.test.test(terms),
          terms ->
              "applies to a swaption, or to a leg that is cancellable, and the product "
                  + terms.product()
                  + " here is neither");
  public static final Applies NOTICE = EXERCISABLE.orPassedOver(terms -> true);
  public static final Applies STREAMS_OR_OPTIONS =
      products(
          product -> product.accrues() && !product.isWritten(),
          "has no periods that could be cut into parts");

  public static final Applies STUB =
      only(
          terms ->
              (terms.product().accrues() || terms.product() == Product.FRA)
                  && terms.product().readsIndex(),
          terms -> "the product " + terms.product() + " has no floating periods");

  public static final Applies EACH_DAY =
      only(
          terms -> terms.isOn(Index.Type.OVERNIGHT) && terms.product() != Product.FUTURE,
          terms ->
              "applies to coupons on an overnight index, and the product "
                  + terms.product()
                  + terms
                      .find(RateTerms.INDEX)
                      .map(index -> " on the index " + index.name())
                      .orElse("")
                  + " has none");

  private static Applies harmless(Predicate<Terms> test) {
    return new Applies(test, terms -> Optional.empty(), terms -> true);
  }

  private static Applies only(Predicate<Terms> test, Function<Terms, String> refusal) {
    return new Applies(test, refusal.andThen(Optional::of), terms -> false);
  }

  private static Applies products(Predicate<Product> test, String refusal) {
    return only(
        terms -> test.test(terms.product()),
        terms -> "the product " + terms.product() + " " + refusal);
  }

  /** A book gives an index's conventions on its fixed legs too. */
  private static Applies onIndex(Predicate<Terms> test, UnaryOperator<String> refusal) {
    return new Applies(
        INDEXED.test.and(test),
        terms ->
            terms
                .find(RateTerms.INDEX)
                .filter(index -> INDEXED.test.test(terms))
                .map(MarketIndex::name)
                .map(refusal),
        INDEXED.test.negate());
  }

  private Applies orPassedOver(Predicate<Terms> legs) {
    return new Applies(test, refusal, legs);
  }
}

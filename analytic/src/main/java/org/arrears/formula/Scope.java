package org.arrears.formula;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.Currency;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.Struck;
import org.arrears.model.Model;
import org.arrears.model.Vasicek;

/** A set of cases, in words and as a test. */
record Scope(String description, BiPredicate<Model, Contract> test) {
  static final Scope ONE_RATE =
      coupon("one rate", c -> c.payoff() instanceof AdjustedRate || c.payoff() instanceof Struck);
  static final Scope LINEAR =
      coupon("rate or fra", c -> c.payoff() instanceof AdjustedRate || c.payoff() instanceof Fra);
  static final Scope OPTION =
      coupon(
          "caplet, floorlet or digital",
          c -> c.payoff() instanceof Struck && !(c.payoff() instanceof Fra));
  static final Scope TERM = coupon("term index", c -> c.index().type() == Index.Type.TERM);
  static final Scope SWAP = coupon("swap index", c -> c.index().type() == Index.Type.SWAP);
  static final Scope TERM_OR_SWAP =
      coupon("term or swap index", c -> c.index().type() != Index.Type.OVERNIGHT);
  static final Scope IN_ARREARS =
      coupon("paid at the fixing", c -> c.payment() == c.index().fixing());
  static final Scope SINGLE =
      coupon("one period, yet to fix", c -> c.periods() == 1 && c.index().fixing() >= 0);
  static final Scope DOMESTIC = coupon("domestic", c -> c.currency() == Currency.DOMESTIC);
  static final Scope QUANTO = coupon("quanto", c -> c.currency() == Currency.FOREIGN);
  static final Scope VASICEK = model("vasicek", m -> m instanceof Vasicek);
  static final Scope TERM_IN_ARREARS = TERM.and(IN_ARREARS).and(DOMESTIC);

  static Scope coupon(String description, Predicate<Coupon> test) {
    return new Scope(
        description, (model, contract) -> contract instanceof Coupon coupon && test.test(coupon));
  }

  static Scope model(String description, Predicate<Model> test) {
    return new Scope(description, (model, contract) -> test.test(model));
  }

  Scope and(Scope other) {
    return new Scope(description + "; " + other.description, test.and(other.test));
  }
}

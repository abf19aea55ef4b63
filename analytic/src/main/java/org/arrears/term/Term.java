package org.arrears.term;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arrears.internal.schedule.Applies;
import org.arrears.internal.schedule.Form;
import org.jspecify.annotations.Nullable;

/**
 * One term of a leg, under the key that files give it.
 *
 * <pre>{@code
 * Leg leg = Leg.floating("EURIBOR-3M").with(ScheduleTerms.STUB, Stub.LONG_LAST);
 * }</pre>
 *
 * <p>How it is read, stored, offered for a misspelt heading and listed in the schema all follow
 * from its declaration.
 */
public final class Term<T> {
  private final String name;
  private final Form<T> form;
  private final @Nullable T otherwise;
  private final Applies applies;
  private final List<String> headings;
  private final boolean ofTrade;

  private Term(
      String name,
      Form<T> form,
      @Nullable T otherwise,
      Applies applies,
      List<String> headings,
      boolean ofTrade) {
    this.ofTrade = ofTrade;
    this.name = name;
    this.form = form;
    this.otherwise = otherwise;
    this.applies = applies;
    this.headings = headings;
  }

  static <T> Term<T> of(String name, Form<T> form, Applies applies) {
    return new Term<>(name, form, null, applies, List.of(), false);
  }

  Term<T> orElse(T value) {
    return new Term<>(name, form, value, applies, headings, ofTrade);
  }

  /** With the headings that other systems give it, parted by spaces. */
  Term<T> headed(String others) {
    return new Term<>(name, form, otherwise, applies, List.of(others.split(" ")), ofTrade);
  }

  Term<T> ofTrade() {
    return new Term<>(name, form, otherwise, applies, headings, true);
  }

  /** Whether it holds for a whole trade, whichever leg gives it. */
  public boolean isOfTrade() {
    return ofTrade;
  }

  /** This term, added to those of its subject. They are read in that order. */
  Term<T> in(List<Term<?>> subject) {
    subject.add(this);
    return this;
  }

  /** Every term. */
  public static List<Term<?>> all() {
    return Stream.of(
            AmountTerms.ALL,
            ScheduleTerms.ALL,
            RateTerms.ALL,
            OptionTerms.ALL,
            CurrencyTerms.ALL,
            MarketTerms.ALL)
        .flatMap(List::stream)
        .toList();
  }

  /** Its key. */
  public String name() {
    return name;
  }

  /** Its value where a leg does not give it, if there is such a value. */
  public Optional<T> otherwise() {
    return Optional.ofNullable(otherwise);
  }

  /** The headings that other systems' exports give it. */
  public List<String> headings() {
    return headings;
  }

  /** Internal: how its value is written. */
  public Form<T> form() {
    return form;
  }

  /** Internal: the legs that have it. */
  public Applies applies() {
    return applies;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term<?> term && name.equals(term.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}

package org.arrears.internal.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.arrears.contract.Tenor;
import org.arrears.internal.market.Context;
import org.arrears.internal.schedule.Form;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cells;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;
import org.arrears.term.AmountTerms;
import org.arrears.term.StubRate;
import org.arrears.term.Term;

/** Reads a row's terms by their declarations. */
public record TermReader(Fields fields, Context context) {
  private static final List<Term<?>> ALL = Term.all();
  private static final Map<String, Vocabulary> WORDS = new ConcurrentHashMap<>();

  /**
   * The terms, with each that the row gives and that has a plain form. A suite's default that the
   * leg has no use for is passed over.
   */
  public Terms onto(Terms known) {
    Terms terms = known;
    for (Term<?> term : ALL) {
      if (fields.has(term.name())
          && !saysNone(term)
          && (term.applies().test().test(terms)
              || (fields.owns(term.name()) && !term.applies().passedOver().test(terms)))) {
        terms = with(terms, term);
      }
    }
    return terms;
  }

  /**
   * Whether the cell only says that the leg has no such term, in a word that is none of the term's
   * values.
   */
  private boolean saysNone(Term<?> term) {
    String text = fields.peek(term.name());
    boolean none =
        switch (term.form().kind()) {
          case TABLE, DEPENDENT, DERIVED, CURVE, CALENDAR, FREQUENCY, DAY_COUNT -> false;
          case WORD -> Cells.saysNone(text) && words(term.form()).find(text).isEmpty();
          case TEXT, DATE, STUB_RATE, NUMBER, RATE, AMOUNT, DAYS ->
              Cells.saysNone(text)
                  && !term.equals(AmountTerms.NAME)
                  && !term.equals(AmountTerms.NOTIONAL);
        };
    if (none) {
      fields.skip(term.name());
    }
    return none;
  }

  /** A tenor alone stands for the leg's own index of that tenor. */
  private Optional<StubRate> stubRate(String key) {
    if (!Pattern.compile("(?i)[a-z]")
        .matcher(fields.peek(key).replaceFirst("(?i)bps?$|e[-+]?\\d+$", ""))
        .find()) {
      return Optional.of(fields.rate(key, Fields.SUSPECT_RATE))
          .filter(rate -> !rate.isNaN())
          .map(StubRate::of);
    }
    String family = String.valueOf(fields.clean().get("index")).replaceFirst("\\d+[WMY]$", "");
    return fields.get(
        key,
        cell ->
            StubRate.of(
                Arrays.stream(cell.text().split("[+/;,&]"))
                    .map(String::strip)
                    .map(name -> Tenor.parse(name).isPresent() ? family + name : name)
                    .toArray(String[]::new)),
        (cell, rate) -> rate.toString());
  }

  /** The value of a term that is one of some words, in any of their spellings. */
  public static <T> T word(Term<T> term, String text) {
    return term.form().parser().apply(words(term.form()).require(text));
  }

  private static Vocabulary words(Form<?> form) {
    return WORDS.computeIfAbsent(form.words(), Vocabulary::of);
  }

  private <T> Terms with(Terms terms, Term<T> term) {
    return read(term.name(), term.form())
        .flatMap(value -> fields.make(fields.faults(), "", () -> terms.with(term, value)))
        .orElse(terms);
  }

  /** The value of a key in some form, if the key is there and can be read. */
  @SuppressWarnings("unchecked") // Each kind's constant in Form has the type that is read here.
  public <T> Optional<T> read(String key, Form<T> form) {
    if (!fields.has(key)) {
      return Optional.empty();
    }
    return (Optional<T>)
        switch (form.kind()) {
          case WORD -> fields.choice(key, words(form)).map(form.parser());
          case TEXT ->
              fields.get(
                  key, cell -> form.parser().apply(cell.text()), (cell, value) -> value.toString());
          case DATE -> fields.date(key);
          case NUMBER, AMOUNT -> Optional.of(fields.number(key)).filter(number -> !number.isNaN());
          case RATE ->
              Optional.of(fields.rate(key, Fields.SUSPECT_RATE)).filter(rate -> !rate.isNaN());
          case DAYS -> Words.days(fields, key);
          case FREQUENCY -> Words.frequency(fields, key);
          case DAY_COUNT -> Words.dayCount(fields, key);
          case CALENDAR -> context.calendar(fields, key);
          case STUB_RATE -> stubRate(key);
          case CURVE -> context.curve(fields, key);
          case TABLE, DEPENDENT, DERIVED -> Optional.empty();
        };
  }
}

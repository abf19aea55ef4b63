package org.arrears.internal.schedule;

import static org.arrears.model.InvalidInputException.requireFinite;

import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Function;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.DayCount;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;

/**
 * How the value of a term is written in a file.
 *
 * @param words for {@link Kind#WORD}, the choices, parted by spaces, each with its other spellings
 *     after bars
 * @param parser for a word or a text, its value
 */
public record Form<T>(Kind kind, String words, Function<String, T> parser) {
  public static final Form<Boolean> YES_NO = either("no|n|false|0|off", "yes|y|true|1|on");
  public static final Form<LocalDate> DATE = of(Kind.DATE);
  public static final Form<Double> NUMBER = of(Kind.NUMBER);
  public static final Form<Double> RATE = of(Kind.RATE);
  public static final Form<Double> AMOUNT = of(Kind.AMOUNT);
  public static final Form<Integer> DAYS = of(Kind.DAYS);
  public static final Form<Tenor> FREQUENCY = of(Kind.FREQUENCY);
  public static final Form<DayCount> DAY_COUNT = of(Kind.DAY_COUNT);
  public static final Form<BusinessCalendar> CALENDAR = of(Kind.CALENDAR);
  public static final Form<Curve> CURVE = of(Kind.CURVE);

  /** The ways of writing a value. */
  public enum Kind {
    WORD,
    TEXT,
    DATE,
    NUMBER,
    RATE,
    AMOUNT,
    /** A number of business days. */
    DAYS,
    FREQUENCY,
    DAY_COUNT,
    CALENDAR,
    /** A rate, or one or two indices. */
    STUB_RATE,
    /** The name of a curve's file. */
    CURVE,
    /** The name of a table's file, which the reader of legs reads in a way of its own. */
    TABLE,
    /** Something whose meaning depends on other keys, which the reader of legs reads likewise. */
    DEPENDENT,
    /** Something that files do not write, and that follows from other keys. */
    DERIVED
  }

  /** The form of a kind that needs no words or parser. */
  public static <T> Form<T> of(Kind kind) {
    return new Form<>(
        kind,
        "",
        text -> {
          throw new IllegalStateException(kind + " has no parser");
        });
  }

  /** One of two words, which stand for false and true. */
  public static Form<Boolean> either(String no, String yes) {
    return new Form<>(Kind.WORD, no + " " + yes, word -> (yes + "|").startsWith(word + "|"));
  }

  /** The name of one of an enum's constants. */
  public static <E extends Enum<E>> Form<E> words(Class<E> type, String words) {
    return new Form<>(Kind.WORD, words, word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT)));
  }

  /** A text that the value's {@code toString} gives back. */
  public static <T> Form<T> text(Function<String, T> parser) {
    return new Form<>(Kind.TEXT, "", parser);
  }

  /** Refuses a value that is out of range. */
  void require(String key, T value) {
    if (value instanceof Double number) {
      requireFinite(key, number);
    } else if (kind == Kind.DAYS
        && value instanceof Integer days
        && (days < 0 || days > MarketIndex.MAX_LAG)) {
      throw new InvalidInputException(
          key, "must be from 0 to " + MarketIndex.MAX_LAG + " business days, but is " + days);
    } else if (kind == Kind.FREQUENCY
        && value instanceof Tenor length
        && ((length.months() > 0 && length.days() > 0) || length.months() > 12_000)) {
      throw new InvalidInputException(
          key, "must be in whole months up to 1,000 years, or in weeks or days, not " + length);
    }
  }
}

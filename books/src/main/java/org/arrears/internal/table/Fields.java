package org.arrears.internal.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Span;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.model.InvalidInputException;

/**
 * Typed access to one row. A fault is recorded and reading goes on, so that one run lists them all.
 * Each value read is also kept in clean spelling, from which the case can be built again.
 */
public final class Fields {
  /** From here a rate, or a volatility in units of rate, is more likely a percentage. */
  public static final double SUSPECT_RATE = 0.5;

  /** The same for a volatility that is relative to its rate. */
  public static final double SUSPECT_RELATIVE = 2;

  private static final Set<String> NON_NEGATIVE =
      Set.of(
          "volatility", "volatility_2", "foreign_volatility", "fx_volatility", "stub_volatility");

  private final Row written;
  private Row row;
  private final Findings findings;
  private final String place;
  private final Map<String, Object> clean = new LinkedHashMap<>(32);
  private final Set<String> read = new HashSet<>(32);
  private final Set<String> movable = new HashSet<>();
  private int faults;
  private Map<String, Double> moves = Map.of();

  public Fields(Row row, String place, Findings findings) {
    this.row = row;
    written = row;
    this.place = place;
    this.findings = findings;
  }

  public Map<String, Object> clean() {
    return clean;
  }

  /** The same row, to be read again with one number moved. */
  public Fields moved(String key, double amount, Findings others) {
    Fields moved = new Fields(written, "", others);
    moved.moves = Map.of(key, amount);
    return moved;
  }

  /** How far a number is moved from what is written. */
  public double move(String key) {
    movable.add(key);
    return moves.getOrDefault(key, 0.0);
  }

  /** Whether the key has been read as a number, or has had its numbers read from a table. */
  public boolean isMovable(String key) {
    return movable.contains(key);
  }

  /** Whether it is being read again for a sensitivity. */
  public boolean isMoved() {
    return !moves.isEmpty();
  }

  /** The cell of a key, as it was written. It does not count as read. */
  public Optional<Cell> cell(String key) {
    return Optional.ofNullable(row.cells().get(key));
  }

  /** Where the row is. */
  public String place() {
    return place;
  }

  public int faults() {
    return faults;
  }

  public Set<String> keys() {
    return row.cells().keySet();
  }

  public boolean isLeg() {
    return row.isLeg();
  }

  public boolean has(String key) {
    return row.cells().containsKey(key);
  }

  /**
   * A key's text as it was written, which is empty if the row does not have the key. It does not
   * count as read.
   */
  public String peek(String key) {
    Cell cell = row.cells().get(key);
    return cell == null ? "" : cell.text();
  }

  /** Whether the case itself gives the key, and not its suite's defaults. */
  public boolean owns(String key) {
    return has(key) && !row.defaulted().contains(key);
  }

  /** The keys that the case itself gives, and that nothing has asked for. */
  public List<String> unread() {
    List<String> unread = new ArrayList<>();
    for (String key : row.cells().keySet()) {
      if (!read.contains(key) && owns(key)) {
        unread.add(key);
      }
    }
    return unread;
  }

  /** Goes on as if the row did not have a key. */
  public void drop(String key) {
    row = row.without(key);
  }

  /** Goes on as if the row gave one key's value for another too. */
  public void copy(String key, String other) {
    row = row.overriddenBy(Map.of(other, Objects.requireNonNull(row.cells().get(key))));
  }

  /** Marks a key as one that needs no reading here. */
  public void skip(String key) {
    read.add(key);
  }

  /** Keeps a key's clean value under another of its names. */
  public void rename(String key, String other) {
    Optional.ofNullable(clean.remove(key)).ifPresent(value -> clean.put(other, value));
  }

  /** Whether the case itself gives the key, and nothing has asked for it. */
  public boolean isUnread(String key) {
    return owns(key) && !read.contains(key);
  }

  public void fault(String key, String cause) {
    faults++;
    Cell cell = row.cells().get(key);
    findings.rowError(
        place,
        key
            + ": "
            + cause
            + (cell == null || cell.place().equals(row.place())
                ? ""
                : " (set at " + cell.place() + ")"));
  }

  public void notice(String text) {
    findings.notice(place, text);
  }

  public void warn(String key, String text) {
    Cell cell = row.cells().get(key);
    findings.warning(cell == null ? place : cell.place(), key + ": " + text);
  }

  /** The key's value, or nothing after recording that it is missing or unreadable. */
  public <T> Optional<T> get(
      String key, Function<Cell, T> parser, BiFunction<Cell, T, Object> spelling) {
    read.add(key);
    Cell cell = row.cells().get(key);
    if (cell == null) {
      fault(key, "is missing");
      return Optional.empty();
    }
    if (Span.isIn(cell)) {
      fault(key, "is a range, which only the command hunt takes");
      return Optional.empty();
    }
    try {
      T value = parser.apply(cell);
      clean.put(key, spelling.apply(cell, value));
      return Optional.of(value);
    } catch (BadText e) {
      if (e.isReported()) {
        faults++;
        findings.rowError(place, key, e);
      } else {
        fault(key, e.cause());
      }
      return Optional.empty();
    } catch (InvalidInputException e) {
      fault(key, e.reason());
      return Optional.empty();
    }
  }

  public Optional<String> choice(String key, Vocabulary choices) {
    return get(key, cell -> choices.require(cell.text()), (cell, name) -> name);
  }

  /** The value of a key that may be left out, if it is there and can be read. */
  public <T> Optional<T> optional(
      String key, Function<Cell, T> parser, BiFunction<Cell, T, Object> spelling) {
    return has(key) ? get(key, parser, spelling) : Optional.empty();
  }

  /** Whether a key that may be left out has the given one of its choices. */
  public boolean is(String key, Vocabulary choices, String choice) {
    return has(key) && choice(key, choices).filter(choice::equals).isPresent();
  }

  public String text(String key) {
    return get(key, Cell::text, (cell, text) -> text).orElse("");
  }

  public Optional<LocalDate> date(String key) {
    return get(key, DateText::require, (cell, date) -> date.toString());
  }

  public Optional<NumberText> written(String key) {
    return get(
        key,
        cell ->
            Keys.isAmount(key)
                ? NumberText.amount(cell.text(), cell.dialect().mark())
                : NumberText.parse(cell.text(), cell.dialect().mark()),
        (cell, number) -> value(key, number));
  }

  /** A number, or NaN after a fault. */
  public double number(String key) {
    return value(key, written(key));
  }

  public double number(String key, double otherwise) {
    return has(key) ? number(key) : otherwise;
  }

  /** A rate or a volatility, with a warning from the size at which it looks like a percentage. */
  public double rate(String key, double suspect) {
    Optional<NumberText> number = written(key);
    double value = value(key, number);
    if (value < 0 && NON_NEGATIVE.contains(key)) {
      fault(key, "must not be negative, but is " + value);
    } else if (Math.abs(value) >= suspect && number.orElseThrow().unit().isEmpty()) {
      BigDecimal written = number.orElseThrow().written();
      warn(
          key,
          written.toPlainString()
              + " is read as "
              + written.movePointRight(2).toPlainString()
              + "%; if you mean "
              + written.toPlainString()
              + "%, write the percent sign");
    }
    return value;
  }

  public double correlation(String key) {
    double value = number(key);
    if (Math.abs(value) > 1) {
      fault(key, "must lie between -1 and 1, but is " + value);
    }
    return value;
  }

  public Optional<Moment> moment(String key, Moment from) {
    return get(
        key,
        from::then,
        (cell, moment) -> {
          if (key.startsWith("tenor")) {
            return DateText.parse(cell.text(), cell.dialect().order())
                .<Object>map(LocalDate::toString)
                .orElseGet(() -> tenor(cell));
          }
          return moment.spelling();
        });
  }

  /** Which of two keys that say the same thing is given. */
  public String either(String key, String other) {
    if (has(key) && has(other)) {
      read.add(other);
      fault(other, "cannot stand beside " + key + "; give one of them");
    } else if (!has(key) && !has(other)) {
      fault(key, "is missing; give it or " + other);
      return "";
    }
    return has(key) ? key : other;
  }

  /**
   * Makes a record, unless there have been faults since {@code before}, and records its refusal.
   */
  public <T> Optional<T> make(int before, String prefix, Supplier<T> maker) {
    try {
      return faults > before ? Optional.empty() : Optional.of(maker.get());
    } catch (InvalidInputException e) {
      fault(prefix + e.key(), e.reason());
      return Optional.empty();
    }
  }

  private static Object tenor(Cell cell) {
    Moment length = new Moment(0, LocalDate.EPOCH).then(cell);
    return length.date() == null ? length.years() : cell.text();
  }

  /** Reading a number has kept its value as its clean spelling. */
  private double value(String key, Optional<NumberText> number) {
    return number.isPresent() && clean.get(key) instanceof Double value ? value : Double.NaN;
  }

  private double value(String key, NumberText number) {
    boolean inBasisPoints = key.equals("tolerance_bp") && !number.unit().isEmpty();
    return number.value().scaleByPowerOfTen(inBasisPoints ? 4 : 0).doubleValue() + move(key);
  }
}

package org.arrears.internal.published;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;

/** The units of published rates and tenors. */
public final class Units {
  /** From this size up, a market rate with no unit is more likely a percentage than a decimal. */
  public static final double LIKELY_PERCENT = 0.1;

  /** The units of a rate. */
  public static final Vocabulary OF_RATES =
      Vocabulary.of("decimal|decimals|fraction percent|%|pct|percentage bp|bps|basis_points");

  private static final Vocabulary OF_TIME =
      Vocabulary.of(
          "D|day|days|dy W|wk|wks|week|weeks M|mo|mos|mth|mths|month|months Y|yr|yrs|year|years");
  private static final Map<String, String> SHORT_DATES =
      Map.of(
          "on",
          "1D",
          "o/n",
          "1D",
          "overnight",
          "1D",
          "tn",
          "2D",
          "t/n",
          "2D",
          "sn",
          "3D",
          "s/n",
          "3D");
  private static final Map<String, Double> A_YEAR =
      Map.of("D", 365.0, "W", 365.0 / 7, "M", 12.0, "Y", 1.0);
  private static final Pattern LENGTH = Pattern.compile("([\\d.,]+) ?([A-Za-z]*)");

  private Units() {}

  /** The first of some names that a heading has as a word. */
  public static Optional<String> in(String heading, Vocabulary names) {
    return Arrays.stream(
            heading
                .replace("%", " % ")
                .replaceAll("(?i)semi[ -]", "semi")
                .split("[\\s_,;()\\[\\]]+"))
        .flatMap(word -> names.find(word).stream())
        .findFirst();
  }

  /** A rate as a decimal. A unit that is written with the number wins. */
  public static BigDecimal rate(NumberText number, String unit) {
    return number.unit().isEmpty()
        ? number.written().movePointLeft(unit.equals("percent") ? 2 : unit.equals("bp") ? 4 : 0)
        : number.value();
  }

  /** A tenor in the spelling of a case's keys, with the unit that its row or its heading gives. */
  public static Cell tenor(Cell cell, String unit, String heading) {
    Matcher length = LENGTH.matcher(cell.text());
    if (!length.matches()) {
      return cell.with(SHORT_DATES.getOrDefault(cell.text().toLowerCase(Locale.ROOT), cell.text()));
    }
    if (length.group(2).isEmpty() && !unit.isEmpty() && OF_RATES.find(unit).isEmpty()) {
      OF_TIME.require(unit);
    }
    Optional<String> own =
        !length.group(2).isEmpty()
            ? OF_TIME.find(length.group(2))
            : OF_TIME.find(unit).or(() -> in(heading, OF_TIME).filter(named -> !named.equals("Y")));
    if (own.isEmpty()) {
      return cell;
    }
    double count = NumberText.parse(length.group(1), cell.dialect().mark()).value().doubleValue();
    return new Cell(
        count == Math.rint(count)
            ? (long) count + own.get()
            : Double.toString(count / A_YEAR.getOrDefault(own.get(), 1.0)),
        Dialect.CLEAN,
        cell.file(),
        cell.place());
  }
}

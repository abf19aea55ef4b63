package org.arrears.internal.ore;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.DayCount;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.Xml;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Words;

/** ORE's spellings of dates and conventions. */
final class OreWords {
  private static final Vocabulary RULES =
      Vocabulary.of(
          "following|F modified_following|MF|MODFOLLOWING preceding|P"
              + " modified_preceding|MP|MODPRECEDING unadjusted|U|NONE|INDIFF"
              + " half_month_modified_following|HMMF");

  private static final Vocabulary ANSWERS = Vocabulary.of("true|y|yes|1 false|n|no|0");

  private OreWords() {}

  static LocalDate date(String text) {
    return DateText.require(
        new Cell(
            text, new Dialect(Dialect.DecimalMark.POINT, Dialect.DateOrder.DMY), Path.of(""), ""));
  }

  static BusinessDay rule(String text) {
    return BusinessDay.valueOf(RULES.require(text).toUpperCase(Locale.ROOT));
  }

  static DayCount dayCount(String text) {
    return Words.dayCount(text.replaceFirst("^(T360|ACT/nACT)$", "30/360").replace("(Fixed)", "F"));
  }

  static boolean says(Xml holder, String name) {
    return holder
        .find(name)
        .map(own -> own.as(ANSWERS::require))
        .filter("true"::equals)
        .isPresent();
  }

  static int days(String text) {
    return Integer.parseInt(text.replaceFirst("[Dd]$", ""));
  }

  static Tenor length(String text) {
    return text.matches("0+[DWMYdwmy]|1T") ? Tenor.TERM : Tenor.of(text);
  }
}

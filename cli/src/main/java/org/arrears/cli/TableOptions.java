package org.arrears.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.spelling.Dialect;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how tables are spelled. */
final class TableOptions {
  @Option(
      names = "--valuation-date",
      paramLabel = "DATE",
      description = "Today, for times given as dates.")
  @Nullable String valuationDate;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "Settles numbers such as 1,250.")
  Dialect.@Nullable DecimalMark decimalMark;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Settles dates such as 03/04/2027.")
  Dialect.@Nullable DateOrder dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of text that is not Unicode, such as Shift_JIS or windows-1251.")
  @Nullable String encoding;

  @Option(
      names = "--map",
      paramLabel = "KEY=COLUMN",
      description =
          "Reads a key from the column of another heading, as in claimed=NPV. May be repeated.")
  List<String> mappings = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "COLUMN",
      description = "A column that plays no part, whatever it looks like. May be repeated.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Refuses any column that is not a key, bookkeeping or ignored.")
  boolean strict;

  @Option(names = "--party", paramLabel = "ID", description = "Which party we are, in FpML.")
  String party = "";

  /** The keys that these flags set on every case. */
  Map<String, String> overrides() {
    return valuationDate == null ? Map.of() : Map.of("valuation_date", valuationDate);
  }

  Reading reading(Reading.Claims claims) {
    return new Reading(
        new Dialect(decimalMark, dateOrder),
        columns(),
        claims,
        List.of(),
        null,
        Map.of(),
        charset(),
        List.of(),
        List.of(),
        null,
        Reading.FitUse.NEEDED,
        new Reading.Others(party, List.of()));
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "--encoding: "
              + encoding
              + " is not known; usual ones are windows-1250, windows-1251, Shift_JIS, GBK, Big5 and"
              + " EUC-KR");
    }
  }

  private Columns columns() {
    Columns columns = strict ? Columns.NONE.strictly() : Columns.NONE;
    for (String mapping : mappings) {
      String[] parts = mapping.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new Refusal("--map: takes KEY=COLUMN, such as claimed=NPV, not " + mapping);
      }
      try {
        columns = columns.mapping(parts[0].strip(), parts[1].strip());
      } catch (InvalidInputException e) {
        throw new Refusal("--" + e.getMessage());
      }
    }
    for (String heading : ignored) {
      columns = columns.ignoring(heading.strip());
    }
    return columns;
  }
}

package org.arrears.internal.spelling;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading, parted from the unit that it gives its column: {@code Spread (bps)}, {@code Notional
 * (mm)}, {@code NPV USD}.
 *
 * @param unit as a cell would have it after its number; empty if there is none
 */
public record HeadingUnit(String name, String unit) {
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?i)(.*?[a-z0-9])(?:(?: *[(\\[] *|[ _,]+)(?:in[ _])?(?<word>%|pct|percent|bps?|basis"
              + " points|mm|mn|mio|millions?|k|'?000s?|thousands|[a-z]{3}) *[)\\]]?|%)");
  private static final Pattern BARE =
      Pattern.compile("[-+(\u2212]?[\\d.,][\\d.,' ]*([eE][-+]?\\d+)?[-)]?");
  private static final Vocabulary UNITS =
      Vocabulary.of(
          "%|pct|percent bp|bps|basis_points mm|mn|mio|million|millions"
              + " k|000|000s|'000|'000s|thousands");

  public static HeadingUnit of(String heading) {
    Matcher parts = SHAPE.matcher(heading.length() > 200 ? "" : heading);
    if (!parts.matches()) {
      return new HeadingUnit(heading, "");
    }
    String word = Objects.requireNonNullElse(parts.group("word"), "%");
    return UNITS
        .find(word)
        .or(() -> Optional.of(word.toUpperCase(Locale.ROOT)).filter(Money::isCode))
        .map(unit -> new HeadingUnit(parts.group(1), unit))
        .orElse(new HeadingUnit(heading, ""));
  }

  /** Whether the unit is one of rates, and not a size or a currency. */
  public boolean isOfRates() {
    return unit.equals("%") || unit.equals("bp");
  }

  /** A cell's text with this unit, unless it has one of its own or is no number. */
  public String onto(String text) {
    if (unit.isEmpty() || !BARE.matcher(text).matches()) {
      return text;
    }
    boolean ledger = text.endsWith(")") || text.endsWith("-");
    return (ledger ? "-" + text.replaceAll("[()]|-$", "") : text.replace('\u2212', '-'))
        + (isOfRates() ? "" : " ")
        + unit;
  }
}

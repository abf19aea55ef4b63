package org.arrears.internal.spelling;

import java.util.regex.Pattern;

/** What a cell says by itself, under any heading. */
public final class Cells {
  private static final Pattern BLANK = Pattern.compile("(?i)|-+|n/?a|null|nil|not applicable");
  private static final Pattern NONE =
      Pattern.compile(
          "(?i)no?|none|false|european|physical|bullet|vanilla|plain( vanilla)?|constant|standard");
  private static final Pattern ZERO = Pattern.compile("(?i)0+([.,]0*)? ?(%|bps?|b?d)?");
  private static final Pattern RATE =
      Pattern.compile("(?i)[-+]?\\d*[.,]?\\d+ ?(%|bps?)|[-+]?0[.,]0\\d{1,5}");
  private static final Pattern TERM =
      Pattern.compile(
          "bermud(a|an)|american|.*callable|.*cancell?able|put+able|extendible|pay(er)?(fixed|float(ing)?)?|rec(eive|eiver)?(fixed|float(ing)?)?"
              + "|buy|sell|bought|sold|long|short|straddle|strangle|collar|cap(ped)?|floor(ed)?|digital|imm|eom|endofmonth|(in)?arrears|inadvance"
              + "|amorti[sz]ing|accreting|rollercoaster|stepup|zerocoupon|cash(settled|settlement|price|paryield|irr)|paryield|compound(ed|ing)?|flat|straight"
              + "|spreadexclusive|averag(e|ed|ing)|arithmetic|weighted|(un)?adjusted|(mod(ified)?)?(following|preceding)|(short|long)(first|last|initial|final|front|back)"
              + "|(semi)?annual(ly)?|quarterly|monthly|(1|3|6|12)m|(a|act|actual|30[eu]?)/(36[05]|act).*|knock(in|out)|quanto|inverse(floater)?|rangeaccrual|cms");

  private Cells() {}

  /** Whether it gives no answer at all. */
  public static boolean isBlank(String cell) {
    return BLANK.matcher(cell).matches();
  }

  /** Whether it gives none, or says that the trade is the plain one. */
  public static boolean saysNone(String cell) {
    return isBlank(cell) || NONE.matcher(cell).matches();
  }

  public static boolean isZero(String cell) {
    return ZERO.matcher(cell).matches();
  }

  /** Whether it is a rate, or a word of a term sheet. */
  public static boolean looksLikeTerm(String cell) {
    return cell.length() < 60
        && ((RATE.matcher(cell).matches() && !isZero(cell))
            || TERM.matcher(Vocabulary.squeeze(cell)).matches());
  }
}

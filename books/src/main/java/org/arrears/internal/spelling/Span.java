package org.arrears.internal.spelling;

import static java.lang.StrictMath.pow;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.BadText;

/** A range of numbers, which stands in place of one in a hunt. */
public record Span(double from, double to, boolean log) {
  private static final Pattern SHAPE =
      Pattern.compile(
          "\\{ *from: *(.+?), *to: *(.+?)(?:, *scale: *(\\w+))? *}", Pattern.CASE_INSENSITIVE);
  private static final Vocabulary SCALES = Vocabulary.of("linear log|logarithmic");

  /** Checks the ends. */
  public Span {
    if (!(from < to) || Double.isInfinite(to - from)) {
      throw new BadText(
          "a range must run from a number to a larger one, but this is from " + from + " to " + to);
    }
    if (log && !(from > 0 || to < 0)) {
      throw new BadText(
          "a range with scale: log cannot hold 0; start it at a small number, such as 1e-9");
    }
  }

  /** The text of a cell that holds a range. */
  public static String text(Object from, Object to, String scale) {
    return "{from: " + from + ", to: " + to + ", scale: " + scale + "}";
  }

  /** Whether a cell holds one. */
  public static boolean isIn(Cell cell) {
    return cell.text().startsWith("{") && SHAPE.matcher(cell.text()).matches();
  }

  /** The range in a cell. An end is a number, or a length such as 6M. */
  public static Span parse(Cell cell) {
    Matcher parts = SHAPE.matcher(cell.text());
    if (!parts.matches()) {
      throw new BadText(cell.text(), "is not a range");
    }
    return new Span(
        end(cell.with(parts.group(1))),
        end(cell.with(parts.group(2))),
        parts.group(3) != null && SCALES.require(parts.group(3)).equals("log"));
  }

  /** The number that is a share of the way along. */
  public double at(double share) {
    return share >= 1 ? to : clamp(log ? from * pow(to / from, share) : from + share * (to - from));
  }

  /** How far along a number is. */
  public double share(double value) {
    return log
        ? StrictMath.log(value / from) / StrictMath.log(to / from)
        : (value - from) / (to - from);
  }

  /** The nearest number in the range. */
  public double clamp(double value) {
    return Math.max(from, Math.min(to, value));
  }

  private static double end(Cell cell) {
    return Tenor.parse(cell.text()).isPresent()
        ? new Moment(0, null).then(cell).years()
        : NumberText.parse(cell.text(), cell.dialect().mark()).value().doubleValue();
  }
}

package org.arrears.validation;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.StrictMath.log10;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.arrears.validation.ConditionalIntegral.Band;
import org.arrears.validation.ConditionalIntegral.Factor;

/**
 * A random written payoff, or its sensitivity, with its true value. It has tests on single rates
 * and on spreads, corridors down to a millionth of a deviation, spikes with no test in them, and
 * far strikes, each in one of several spellings. It is scaled until a claim of 0 is plainly wrong.
 */
final class RandomPayoff {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final SplittableRandom random;
  private final RandomMarket market;
  private final JointNormalLaw law;
  private final List<Factor> factors = new ArrayList<>();
  private final List<String> tests = new ArrayList<>();
  private final List<String> amounts = new ArrayList<>();
  private final boolean far;

  /** The case, with its true value as its claim. */
  final Case subject;

  final double truth;
  final String text;

  RandomPayoff(long number) {
    random = new SplittableRandom(number);
    market = new RandomMarket(random);
    law = market.law(0);
    int size = market.names.size();
    far = size == 1 && random.nextInt(5) == 0;
    for (int i = 0; i < size; i++) {
      factors.add(new Factor());
      if (!market.names.contains(RandomMarket.OBSERVED)) {
        addFactor(i);
      } else if (i == size - 1) {
        double[] others = new double[i];
        Arrays.fill(others, 1);
        addBand(i, "(" + size + " * average(rate))", others);
      }
    }
    boolean sensitivity = !far && random.nextInt(3) == 0;
    double bump = Sensitivity.DEFAULT_BUMP;
    double price = value(0);
    double scale =
        pow(
            10,
            Math.max(
                0,
                Math.min(far ? 40 : sensitivity ? 2 : 4, Math.ceil(-4 - log10(Math.abs(price))))));
    truth = scale * (sensitivity ? (value(bump) - value(-bump)) / 2 : price);
    amounts.add(0, String.valueOf(scale));
    text = joined();
    Case own = Case.of("payoff-" + number, market.model(0), market.paying(text));
    subject =
        (sensitivity ? own.withSensitivity(Sensitivity.to("parameter", market::model)) : own)
            .withClaim(truth);
  }

  private double value(double bump) {
    return market.annuity(bump)
        * new ConditionalIntegral(market.law(bump), factors, far ? 16 : 8.5).mean();
  }

  private void addFactor(int number) {
    String name = market.names.get(number);
    boolean spread = number > 0 && !name.equals("fx") && !market.names.get(number - 1).equals("fx");
    if (spread && random.nextInt(3) > 0) {
      double[] earlier = new double[number];
      earlier[number - 1] = random.nextBoolean() ? -1 : random.nextDouble(-1.5, 1);
      addBand(
          number,
          "("
              + name
              + " + "
              + text(earlier[number - 1])
              + " * "
              + market.names.get(number - 1)
              + ")",
          earlier);
      if (random.nextBoolean()) {
        return;
      }
    }
    Factor factor = factors.get(number);
    double place = law.rate(number, law.deviation(number) * random.nextDouble(-2, 2));
    double width = width(number) * pow(10, random.nextDouble(-4, -0.5));
    String distance = "((" + name + " - " + text(place) + ") / " + text(width) + ")";
    switch (far ? -1 : random.nextInt(number == market.names.size() - 1 ? 8 : 6)) {
      case 0 -> {
        amounts.add("max(" + name + " - " + text(place) + ", 0)");
        factor.function = rate -> Math.max(rate - place, 0);
        factor.breaks.add(place);
      }
      case 6 -> {
        amounts.add("exp(-" + distance + "^2)");
        factor.function = rate -> exp(-pow((rate - place) / width, 2));
        addBreaks(factor, place, width, -7, -4, -2, 0, 2, 4, 7);
      }
      case 7 -> {
        amounts.add("1 / (1 + " + distance + "^20)");
        factor.function = rate -> 1 / (1 + pow((rate - place) / width, 20));
        addBreaks(factor, place, width, -8, -3, -1.6, -1.2, -1, -0.8, 0, 0.8, 1, 1.2, 1.6, 3, 8);
      }
      default -> addBand(number, name, new double[0]);
    }
  }

  private static void addBreaks(Factor factor, double place, double width, double... steps) {
    for (double step : steps) {
      factor.breaks.add(place + step * width);
    }
  }

  /** About one deviation of a rate. */
  private double width(int number) {
    return law.rate(number, law.deviation(number)) - law.rate(number, 0);
  }

  private void addBand(int number, String x, double[] earlier) {
    double deviations = far ? random.nextDouble(6, 12) : random.nextDouble(-1.5, 1.5);
    double low = law.rate(number, law.deviation(number) * deviations);
    for (int i = 0; i < earlier.length; i++) {
      low += earlier[i] * law.rate(i, 0);
    }
    double high = low + width(number) * pow(10, random.nextDouble(far ? -2 : -6, 0.3));
    int shape = random.nextInt(4);
    String from = text(low);
    String to = text(high);
    String offset = "(" + x + " - " + text((low + high) / 2) + ")";
    String half = text((high - low) / 2);
    String above = "(" + x + " - " + from + ")";
    String below = "(" + to + " - " + x + ")";
    boolean falling = shape == 1 && !far;
    tests.add(
        falling
            ? pick(x + " < " + to, below + "^3 > 0", "not (" + x + " >= " + to + ")")
            : shape < 2
                ? pick(
                    x + " > " + from,
                    above + "^3 > 0",
                    "max(" + above + ", 0) > 0",
                    "exp(" + x + ") > " + text(exp(low)))
                : pick(
                    x + " > " + from + " and " + x + " < " + to,
                    "abs" + offset + " < " + half,
                    offset + "^2 < " + half + "^2",
                    above + " * " + below + " > 0",
                    "min(" + above + ", " + below + ") > 0"));
    factors
        .get(number)
        .bands
        .add(new Band(earlier, falling ? -NONE : low, shape < 2 && !falling ? NONE : high));
  }

  private String joined() {
    String amount = String.join(" * ", amounts);
    if (tests.isEmpty()) {
      return amount;
    }
    return pick(
        "if((" + String.join(") and (", tests) + "), " + amount + ", 0)",
        "(" + String.join(") * (", tests) + ") * " + amount,
        "if(not (" + String.join(") or not (", tests) + "), 0, " + amount + ")",
        "((" + String.join(") + (", tests) + ") >= " + tests.size() + ") * " + amount);
  }

  private String pick(String... spellings) {
    return spellings[random.nextInt(spellings.length)];
  }

  private static String text(double number) {
    return "(" + number + ")";
  }
}

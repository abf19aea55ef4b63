package org.arrears.internal.cases;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.arrears.contract.WrittenPayoff;
import org.arrears.model.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parser, on texts that are nearly payoffs. Jazzer goes on from the same target. */
class PayoffTextTest {
  private static final List<String> PIECES =
      List.of(
          "rate",
          "rate_2",
          "fx",
          "previous",
          "total",
          "period",
          "strike",
          "2%",
          "25bp",
          "0",
          "1e308",
          ".5",
          "+",
          "-",
          "*",
          "/",
          "^",
          "<",
          ">=",
          "==",
          " and ",
          " or ",
          "not ",
          "(",
          ")",
          ")",
          ",",
          "max(",
          "if(",
          "log(",
          "exp(",
          "sqrt(",
          "abs(",
          "average(",
          " ",
          "%",
          "\u20ac",
          "\ud83d");
  private static final List<String> SOUND =
      List.of(
          "max(rate - strike, 0)",
          "min(max(9% - 2 * rate, 0), (6% - total) / accrual)",
          "5% * average(if(rate > 2% and rate_2 < 4%, 1, 0))",
          "abs(previous - rate) ^ 2");

  @Test
  void anyTextIsAPayoffOrAClearFault() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder(SOUND.get(i % SOUND.size()));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            Math.min(text.length(), at + random.nextInt(5)),
            PIECES.get(random.nextInt(PIECES.size())));
      }
      assertThatCode(() -> ReaderFuzzer.readPayoff(text.toString()))
          .as(text.toString())
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max(rate - , 0)|character 12, expected a number",
        "max(rate - 0,03, 0)|character 13, this may be a decimal comma",
        "2% < rate < 3%|character 11, comparisons do not chain",
        "libor + 1|character 1, 'libor' is not one of the names",
        "1 + system(1)|character 5, 'system' is not one of the functions",
        "if(rate, 1, 0)|character 4, expected a test",
        "abs(1, 2)|abs takes 1 argument, not 2",
        "average(average(rate))|character 9, an average cannot stand inside another",
        "(rate|character 6, expected ')', but the payoff ends"
      })
  void aFaultPointsAtItsCharacter(String text, String message) {
    assertThatThrownBy(() -> WrittenPayoff.of(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void lengthAndDepthAreLimited() {
    assertThatThrownBy(() -> WrittenPayoff.of("1+".repeat(1000) + "1"))
        .hasMessageContaining("limit of 2000");
    assertThatThrownBy(() -> WrittenPayoff.of("(".repeat(41) + "1" + ")".repeat(41)))
        .hasMessageContaining("limit of 40");
    assertThatThrownBy(() -> WrittenPayoff.of("-".repeat(1000) + "1"))
        .hasMessageContaining("limit of 40");
    ReaderFuzzer.readPayoff("rate*".repeat(399) + "rate");
    ReaderFuzzer.readPayoff("abs(".repeat(39) + "rate-1%" + ")".repeat(39));
  }
}

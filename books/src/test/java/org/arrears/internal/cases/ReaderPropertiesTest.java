package org.arrears.internal.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.NumberText;

/** What holds for every number, date and file. */
class ReaderPropertiesTest {
  private static final String SEED = "1";
  private static final String SIGNS = "0123456789,;.:-+%e \n\t\"'[]{}&*#aMY";

  @Property(seed = SEED)
  void everyDoubleReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    if (Double.isFinite(value) && value != 0) {
      assertThat(
              NumberText.parse(Double.toString(value), Dialect.DecimalMark.POINT)
                  .value()
                  .doubleValue())
          .isEqualTo(value);
    }
  }

  @Property(seed = SEED)
  void aLocalNumberIsReadRightOrCalledAmbiguous(
      @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long digits,
      @ForAll @IntRange(max = 8) int decimals,
      @ForAll @IntRange(max = 3) int place) {
    BigDecimal value = BigDecimal.valueOf(digits, decimals);
    Locale locale =
        List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))
            .get(place);
    String text =
        Sheet.tidy(
            new DecimalFormat("#,##0.########", DecimalFormatSymbols.getInstance(locale))
                .format(value));
    try {
      assertThat(NumberText.parse(text, null).value()).isEqualByComparingTo(value);
    } catch (BadText e) {
      assertThat(text).matches("-?\\d{1,3}[.,]\\d{3}");
      assertThat(e.cause()).contains("--decimal-mark");
    }
  }

  @Property(seed = SEED)
  void aDateIsReadRightOrCalledAmbiguous(
      @ForAll @IntRange(max = 36_000) int day, @ForAll @IntRange(max = 6) int style) {
    LocalDate date = LocalDate.of(2000, 1, 1).plusDays(day);
    String pattern =
        List.of(
                "yyyy-MM-dd",
                "yyyyMMdd",
                "d/M/yyyy",
                "MM/dd/yy",
                "dd.MM.yyyy",
                "d-MMM-yy",
                "MMMM d, yyyy")
            .get(style);
    try {
      assertThat(DateText.parse(date.format(DateTimeFormatter.ofPattern(pattern, Locale.US)), null))
          .contains(date);
    } catch (BadText e) {
      assertThat(pattern).contains("/");
      assertThat(date.getDayOfMonth()).isLessThanOrEqualTo(12);
      assertThat(e.cause()).contains("--date-order");
    }
  }

  @Property(seed = SEED, tries = 200)
  void aDamagedFileGivesCasesOrAClearError(
      @ForAll boolean suite,
      @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 1 << 24) Integer> slips)
      throws IOException {
    StringBuilder text =
        new StringBuilder(
            Files.readString(
                Path.of("..", suite ? "examples/in-arrears.yaml" : "reference/cms.csv")));
    slips.forEach(
        slip -> text.setCharAt(slip % text.length(), SIGNS.charAt(slip / 7 % SIGNS.length())));
    assertThatCode(
            () -> ReaderFuzzer.fuzzerTestOneInput(text.toString().getBytes(StandardCharsets.UTF_8)))
        .doesNotThrowAnyException();
  }

  @Property(seed = SEED, tries = 100)
  void aMarkBeforeAnExponentIsADecimalMark(
      @ForAll @IntRange(min = 1000, max = 9999) int digits, @ForAll boolean comma) {
    String text =
        digits / 1000 + (comma ? "," : ".") + Integer.toString(digits).substring(1) + "E-02";
    assertThat(NumberText.parse(text, null).value())
        .isEqualByComparingTo(BigDecimal.valueOf(digits, 5));
  }
}

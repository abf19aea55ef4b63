package org.arrears.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlainTextTest {
  @Test
  void aControlCharacterIsSpeltOut() {
    assertThat(PlainText.inert("a\u001b[2Jb")).isEqualTo("a<U+001B>[2Jb");
  }

  @Test
  void wrappedLinesFitTheTerminalAndKeepEveryWord() {
    String text = "convexity ".repeat(40).strip();
    String wrapped = PlainText.wrap("note: ", text);
    assertThat(wrapped.lines())
        .allMatch(line -> line.length() <= PlainText.WIDTH)
        .hasSizeGreaterThan(1);
    assertThat(wrapped).isEqualToIgnoringWhitespace("note: " + text);
  }

  @Test
  void aTextThatASpreadsheetWouldRunIsQuotedAndANumberIsNot() {
    assertThat(CsvReport.text("=1+1")).isEqualTo("'=1+1");
    assertThat(CsvReport.text("-1.5")).isEqualTo("-1.5");
  }
}

package org.arrears.release1;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;

class ProgramTest {
  @Test
  void aProgramWrittenForTheFirstReleaseStillWorks() {
    assertThatCode(() -> Program.main(new String[0])).doesNotThrowAnyException();
  }
}

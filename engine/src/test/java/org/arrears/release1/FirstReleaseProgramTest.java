package org.arrears.release1;

import static org.assertj.core.api.Assertions.assertThatCode;

import org.junit.jupiter.api.Test;

class FirstReleaseProgramTest {
  @Test
  void aProgramWrittenForTheFirstReleaseStillWorks() {
    assertThatCode(() -> FirstReleaseProgram.main(new String[0])).doesNotThrowAnyException();
  }
}

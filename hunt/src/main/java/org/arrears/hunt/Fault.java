package org.arrears.hunt;

/** How a pricer can go wrong on a valid case. */
public enum Fault {
  /** Its value is outside the tolerance. */
  WRONG("wrong"),
  /** Its value is NaN or infinite. */
  NOT_A_NUMBER("not a number"),
  /** It answers with an error, or throws. */
  ERROR("an error"),
  /** Its process ends. */
  CRASH("a crash"),
  /** It prints what is not an answer. */
  NOISE("something else printed"),
  /** It does not answer in time. */
  HANG("no answer");

  private final String words;

  Fault(String words) {
    this.words = words;
  }

  @Override
  public String toString() {
    return words;
  }
}

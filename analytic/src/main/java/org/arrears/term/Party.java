package org.arrears.term;

/** Who holds the right to cancel a trade. */
public enum Party {
  /** Nobody. */
  NONE,
  /** We, whose side the legs give. */
  US,
  /** The counterparty. */
  THEM
}

package org.arrears.contract;

/** The currency in which a contract pays and is valued. Its index is always domestic. */
public enum Currency {
  DOMESTIC,
  FOREIGN
}

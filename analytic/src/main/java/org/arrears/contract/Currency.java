package org.arrears.contract;

/**
 * The currency in which a contract pays and is valued. An index is domestic, unless a trade's pair
 * says otherwise.
 */
public enum Currency {
  DOMESTIC,
  FOREIGN
}

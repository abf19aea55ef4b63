package org.arrears.internal.pricer;

/** A pricer that does not keep to the protocol, so that nothing can be said of its prices. */
public final class BrokenPricer extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BrokenPricer(String message) {
    super(message, null, false, false);
  }
}

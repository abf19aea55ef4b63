package org.arrears.input;

/** Text that cannot be read. The message is the cause; whoever catches it knows the place. */
final class BadText extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN = 40;

  BadText(String cause) {
    super(cause, null, false, false);
  }

  BadText(String text, String cause) {
    this(quote(text) + " " + cause);
  }

  static String quote(String text) {
    return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text) + "'";
  }

  String cause() {
    return String.valueOf(getMessage());
  }
}

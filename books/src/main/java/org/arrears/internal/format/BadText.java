package org.arrears.internal.format;

/** Text that cannot be read. The message is the cause; whoever catches it knows the place. */
public final class BadText extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN = 40;

  public BadText(String cause) {
    super(cause, null, false, false);
  }

  public BadText(String text, String cause) {
    this(quote(text) + " " + cause);
  }

  public static String quote(String text) {
    return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text) + "'";
  }

  public String cause() {
    return String.valueOf(getMessage());
  }
}

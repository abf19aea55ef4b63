package org.arrears.internal.format;

/** Text that cannot be read. The message is the cause; whoever catches it knows the place. */
public final class BadText extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN = 40;

  private final boolean reported;

  public BadText(String cause) {
    this(cause, false);
  }

  private BadText(String cause, boolean reported) {
    super(cause, null, false, false);
    this.reported = reported;
  }

  /**
   * For a file whose own fault has been recorded, so that those who name it add no further error.
   */
  public static BadText following(String file, String cause) {
    return new BadText(quote(file) + " " + cause, true);
  }

  /** Whether it only follows from a fault that has been recorded. */
  public boolean isReported() {
    return reported;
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

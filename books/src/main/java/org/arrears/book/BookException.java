package org.arrears.book;

import java.util.List;

/**
 * The files of a book have faults. The message has one line for each, with its file, place and
 * cause.
 */
public final class BookException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Internal: with a line for each fault. */
  public BookException(List<String> faults) {
    super(String.join("\n", faults));
  }
}

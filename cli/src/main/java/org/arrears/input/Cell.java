package org.arrears.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * One value as it was written.
 *
 * @param file the file that holds it, against which a path in it is resolved
 * @param place the file and the row or line, for messages
 */
record Cell(String text, Dialect dialect, Path file, String place) {
  /** The text with no-break and thin spaces made plain, and none at its ends. */
  static String tidy(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ').replace('\u2009', ' ').strip();
  }

  Path asPath() {
    try {
      return file.resolveSibling(text.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw new BadText(text, "is not a file name");
    }
  }
}

package org.arrears.internal.spelling;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.arrears.internal.format.BadText;

/**
 * One value as it was written.
 *
 * @param file the file that holds it, against which a path in it is resolved
 * @param place the file and the row or line, for messages
 */
public record Cell(String text, Dialect dialect, Path file, String place) {
  /** Another text from the same place. */
  public Cell with(String other) {
    return new Cell(other, dialect, file, place);
  }

  public Path asPath() {
    try {
      return file.resolveSibling(text.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw new BadText(text, "is not a file name");
    }
  }
}

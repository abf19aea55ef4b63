package org.arrears.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A path that may end in {@code #PART}, to pick a sheet, a column or a curve.
 *
 * @param part empty if there is none, or if a file has the whole name
 */
public record NamedFile(Path file, String part) {
  public static NamedFile of(Path named) {
    String name = String.valueOf(named.getFileName());
    int mark = Files.exists(named) ? -1 : name.indexOf('#', 1);
    return mark < 0
        ? new NamedFile(named, "")
        : new NamedFile(named.resolveSibling(name.substring(0, mark)), name.substring(mark + 1));
  }
}

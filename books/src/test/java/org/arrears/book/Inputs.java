package org.arrears.book;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arrears.formula.Catalogue;

/** Writes input files, and values what they hold. */
final class Inputs {
  private Inputs() {}

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Each case's exact value, by its id and in order. */
  static Map<String, Double> values(Book book) {
    Map<String, Double> values = new LinkedHashMap<>();
    book.cases().forEach(subject -> values.put(subject.id(), subject.valueOf(Catalogue.EXACT)));
    return values;
  }

  static List<Double> prices(Book book) {
    return List.copyOf(values(book).values());
  }
}

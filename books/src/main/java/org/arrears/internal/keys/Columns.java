package org.arrears.internal.keys;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.arrears.internal.format.Headings;
import org.arrears.internal.spelling.HeadingUnit;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.model.InvalidInputException;

/**
 * What the user has said about the columns of tables of cases.
 *
 * @param mapped for each key, the heading of the column that holds it
 * @param ignored the headings of columns that are to play no part
 * @param strict whether a column that is neither a key nor known as bookkeeping is an error
 */
public record Columns(Map<String, String> mapped, Set<String> ignored, boolean strict) {
  /** Nothing said. */
  public static final Columns NONE = new Columns(Map.of(), Set.of(), false);

  /**
   * With a key in the column of another heading.
   *
   * @throws InvalidInputException if there is no such key, or the key or the column is mapped
   *     already
   */
  public Columns mapping(String key, String heading) {
    String known =
        Keys.CASE
            .find(key)
            .orElseThrow(() -> new InvalidInputException("map", Keys.CASE.refusal(key)));
    if (mapped.containsKey(known) || keyOf(heading).isPresent()) {
      throw new InvalidInputException(
          "map", (mapped.containsKey(known) ? known : heading) + " is mapped twice");
    }
    Map<String, String> more = new TreeMap<>(mapped);
    more.put(known, heading);
    return new Columns(more, ignored, strict);
  }

  /** With one more column ignored. */
  public Columns ignoring(String heading) {
    Set<String> more = new TreeSet<>(ignored);
    more.add(heading);
    return new Columns(mapped, more, strict);
  }

  /** With every column to be accounted for. */
  public Columns strictly() {
    return new Columns(mapped, ignored, true);
  }

  /** These, and what {@code lower} says of other keys and columns. */
  public Columns over(Columns lower) {
    Columns all = lower.strict ? strictly() : this;
    for (Map.Entry<String, String> entry : lower.mapped.entrySet()) {
      if (!mapped.containsKey(entry.getKey())
          && keyOf(entry.getValue()).isEmpty()
          && !ignores(entry.getValue())) {
        all = all.mapping(entry.getKey(), entry.getValue());
      }
    }
    for (String heading : lower.ignored) {
      all = keyOf(heading).isPresent() ? all : all.ignoring(heading);
    }
    return all;
  }

  /** Those of these mappings that {@code other} has too. */
  public Columns onlyOf(Columns other) {
    Map<String, String> both = new TreeMap<>(mapped);
    both.entrySet().retainAll(other.mapped.entrySet());
    return new Columns(both, Set.of(), false);
  }

  public boolean ignores(String heading) {
    return ignored.stream().anyMatch(name -> same(name, heading));
  }

  /** The key that a heading is mapped to. */
  public Optional<String> keyOf(String heading) {
    return mapped.entrySet().stream()
        .filter(entry -> same(entry.getValue(), heading))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * Each column's key, or an empty text. A mapped column takes its key from any that is named for
   * it.
   */
  public List<String> keys(List<String> headings, Vocabulary vocabulary) {
    List<String> claimed = headings.stream().map(heading -> keyOf(heading).orElse("")).toList();
    return IntStream.range(0, headings.size())
        .mapToObj(
            i ->
                ignores(headings.get(i))
                    ? ""
                    : !claimed.get(i).isEmpty()
                        ? claimed.get(i)
                        : find(headings.get(i), vocabulary)
                            .filter(key -> !claimed.contains(key))
                            .orElse(""))
        .toList();
  }

  /**
   * In a table of cases, a heading with a unit counts as a usual name, and so only where its key
   * has no column.
   */
  private static Optional<String> find(String heading, Vocabulary vocabulary) {
    return vocabulary
        .find(heading)
        .or(
            () ->
                vocabulary.equals(Keys.CASE)
                    ? Optional.empty()
                    : vocabulary.find(HeadingUnit.of(heading).name()));
  }

  /** A vocabulary's names, with the mapped headings counted among them. */
  public Headings headings(Vocabulary vocabulary) {
    return new Headings() {
      @Override
      public long known(List<String> texts) {
        return vocabulary.known(
            texts.stream()
                .map(
                    text ->
                        keyOf(text)
                            .or(
                                () ->
                                    vocabulary.equals(Keys.CASE)
                                        ? UsualNames.find(text)
                                        : find(text, vocabulary))
                            .orElse(text))
                .toList());
      }

      @Override
      public int fewest() {
        return vocabulary.fewest();
      }

      @Override
      public Collection<String> names() {
        return vocabulary.names();
      }
    };
  }

  private static boolean same(String first, String second) {
    return Vocabulary.squeeze(first).equals(Vocabulary.squeeze(second));
  }
}

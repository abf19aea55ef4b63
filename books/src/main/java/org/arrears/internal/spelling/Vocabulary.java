package org.arrears.internal.spelling;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Headings;

/** A set of names, matched in any letter case and with any spaces, hyphens or underscores. */
public final class Vocabulary implements Headings {
  private static final Set<String> TWO_FACED = Set.of("theta", "b", "foreigntheta", "foreignb");
  private static final int LONGEST = 64;

  private final Map<String, String> bySqueezed = new LinkedHashMap<>();

  private final Map<String, String> aliases = new HashMap<>();
  private final int fewest;
  private final Predicate<String> further;

  public Vocabulary(Collection<String> names) {
    this(names, 2);
  }

  /** A vocabulary whose tables' headers have at least {@code fewest} of the names. */
  public Vocabulary(Collection<String> names, int fewest) {
    this(names, fewest, text -> false);
  }

  /** This vocabulary, in which each text that meets a test is a name too. */
  public Vocabulary with(Predicate<String> test) {
    Vocabulary more = new Vocabulary(List.of(), fewest, test);
    more.bySqueezed.putAll(bySqueezed);
    more.aliases.putAll(aliases);
    return more;
  }

  private Vocabulary(Collection<String> names, int fewest, Predicate<String> further) {
    this.further = further;
    this.fewest = fewest;
    for (String entry : names) {
      String[] spellings = entry.split("\\|", -1);
      bySqueezed.put(squeeze(spellings[0]), spellings[0]);
      aliases.put(spellings[0], spellings[0]);
      Arrays.stream(spellings).forEach(spelling -> aliases.put(squeeze(spelling), spellings[0]));
    }
  }

  /** The vocabulary of the words in a text. Further spellings of a word follow it after bars. */
  public static Vocabulary of(String text) {
    return new Vocabulary(words(text));
  }

  public static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  public static String squeeze(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
      if (c != ' ' && c != '-' && c != '_' && c != '\n') {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  @Override
  public long known(List<String> texts) {
    return texts.stream().flatMap(text -> find(text).stream()).distinct().count();
  }

  @Override
  public int fewest() {
    return fewest;
  }

  @Override
  public Collection<String> names() {
    return bySqueezed.values();
  }

  public Optional<String> find(String text) {
    String name = aliases.get(text);
    return Optional.ofNullable(
        name != null
            ? name
            : aliases.getOrDefault(squeeze(text), further.test(text) ? text : null));
  }

  /** The name that the text spells, or else an error that offers the choices. */
  public String require(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new BadText(
                    text,
                    names().size() <= 12
                        ? "is not one of " + String.join(", ", names())
                        : "is not known; the nearest name is " + nearest(text)));
  }

  /** Why a key is refused. */
  public String refusal(String text) {
    return TWO_FACED.contains(squeeze(text))
        ? BadText.quote(text)
            + " is refused, as the literature uses it for two things: write drift_intercept (c in"
            + " dr = (c - a r) dt) or long_run_mean (c / a)"
        : "unknown key "
            + BadText.quote(text)
            + (remoteness(squeeze(text), squeeze(nearest(text))) <= Math.max(2, text.length() / 3)
                ? "; did you mean " + nearest(text) + "?"
                : "");
  }

  /** Whether an unknown header is more likely a slip for a key than a column of the user's own. */
  public boolean isNearMiss(String text, Collection<String> present) {
    String squeezed = squeeze(text);
    if (TWO_FACED.contains(squeezed)) {
      return true;
    }
    String nearest = nearest(text);
    String key = squeeze(nearest);
    int distance = distance(squeezed, key);
    boolean absent = !present.contains(nearest);
    if (key.length() <= 3) {
      return absent && distance == 1 && squeezed.length() == key.length();
    }
    return distance <= (key.length() > 7 ? 2 : 1) || (absent && isAbbreviation(squeezed, key));
  }

  private String nearest(String text) {
    String squeezed = squeeze(text);
    return bySqueezed.entrySet().stream()
        .map(name -> Map.entry(name.getValue(), remoteness(squeezed, name.getKey())))
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private static double remoteness(String text, String key) {
    return isAbbreviation(text, key) || text.equals(key + "date")
        ? 1 + key.length() / 100.0
        : distance(text, key);
  }

  private static boolean isAbbreviation(String text, String key) {
    return text.length() >= 3 && key.startsWith(text);
  }

  private static int distance(String text, String key) {
    // A date is no slip for a rate, however alike the two words are.
    return text.length() > LONGEST || (text.endsWith("date") && key.endsWith("rate"))
        ? LONGEST
        : new DamerauLevenshteinDistance().apply(text, key);
  }
}

package org.arrears.internal.published;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.spelling.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of file is laid out. Patterns match whole headings, in any case, without their
 * brackets, and with no spaces or punctuation.
 *
 * @param columns for each role, its headings, the likeliest first
 * @param needs groups of roles; a header has one of each group
 * @param across what the headings that have no role stand for
 * @param facts what the publisher documents, and the file does not say
 */
public record Layout(
    String name,
    Map<Role, List<Pattern>> columns,
    List<Set<Role>> needs,
    @Nullable Across across,
    Map<Fact, String> facts) {
  private static final Pattern NOISE = Pattern.compile("(?<=[ _])(pct|percent|bps?)$|[^a-z0-9]");
  private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|%");

  /** Something that is known of a layout. */
  public enum Fact {
    /** A pattern that the header, joined by commas, must have in it. */
    SIGNATURE,
    /** A pattern for the name of the sheet to read in a workbook. */
    SHEET,
    /** For a file with no header: a pattern for its lines, whose cells spaces may part. */
    LINE,
    /** The header that such a file would have. */
    HEADER,
    /** A pattern for the tenors of the rows to read. Its group is the tenor. */
    ROWS,
    /** The sheet whose first date is the day of a file that has no column for it. */
    DATED_IN,
    /** A pattern for a code under the header, whose groups are the file's day, month and year. */
    DATED_BY,
    /** Set if each date is its tenor after the file's day, with no spot lag. */
    TENORS_FROM_TODAY,
    DATE_ORDER,
    RATES,
    UNIT,
    COMPOUNDING
  }

  /** Columns that each hold the values of one tenor or one name, which is the pattern's group. */
  public record Across(Role role, Pattern heading) {}

  static Layout of(String name) {
    return new Layout(name, Map.of(), List.of(), null, Map.of());
  }

  /** With a column that may be there, under any of some headings that spaces part. */
  Layout may(Role role, String headings) {
    Map<Role, List<Pattern>> more = new EnumMap<>(Role.class);
    more.putAll(columns);
    more.put(role, Vocabulary.words(headings).stream().map(Pattern::compile).toList());
    return new Layout(name, more, needs, across, facts);
  }

  Layout has(Role role, String headings) {
    return may(role, headings).needsOneOf(role);
  }

  Layout needsOneOf(Role... roles) {
    return new Layout(
        name,
        columns,
        Stream.concat(needs.stream(), Stream.of(Set.of(roles))).toList(),
        across,
        facts);
  }

  /** The pattern here is for headings as they are written. */
  Layout across(Role role, String heading) {
    return new Layout(
        name,
        columns,
        needs,
        new Across(role, Pattern.compile(heading, Pattern.CASE_INSENSITIVE)),
        facts);
  }

  Layout with(Fact fact, String value) {
    Map<Fact, String> more = new HashMap<>(facts);
    more.put(fact, value);
    return new Layout(name, columns, needs, across, more);
  }

  public Optional<String> fact(Fact fact) {
    return Optional.ofNullable(facts.get(fact));
  }

  /** The column of each role that a header has. */
  Map<Role, Integer> roles(List<String> header) {
    List<String> plain = header.stream().map(Layout::plain).toList();
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    columns.forEach(
        (role, patterns) ->
            patterns.stream()
                .flatMap(
                    pattern ->
                        IntStream.range(0, plain.size())
                            .filter(i -> pattern.matcher(plain.get(i)).matches())
                            .boxed())
                .filter(column -> !roles.containsValue(column))
                .findFirst()
                .ifPresent(column -> roles.put(role, column)));
    return roles;
  }

  /** The tenor or the name of each column that holds values across the table. */
  Map<Integer, String> labels(List<String> header) {
    Map<Integer, String> labels = new TreeMap<>();
    Collection<Integer> taken = roles(header).values();
    for (int i = 0; across != null && i < header.size(); i++) {
      Matcher heading = across.heading().matcher(withoutBrackets(header.get(i)));
      if (!taken.contains(i) && heading.matches()) {
        labels.put(i, heading.group(1));
      }
    }
    return labels;
  }

  boolean fits(List<String> header) {
    if (fact(Fact.SIGNATURE)
        .filter(sign -> !Pattern.compile(sign).matcher(String.join(",", header)).find())
        .isPresent()) {
      return false;
    }
    Set<Role> found = roles(header).keySet();
    return needs.stream().noneMatch(group -> Collections.disjoint(group, found))
        && (across == null || !labels(header).isEmpty());
  }

  static String plain(String heading) {
    return NOISE.matcher(withoutBrackets(heading).toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static String withoutBrackets(String heading) {
    return BRACKETS.matcher(heading).replaceAll("").strip();
  }
}

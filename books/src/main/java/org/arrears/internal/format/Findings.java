package org.arrears.internal.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Everything that reading found to say. Each message is kept once. */
public final class Findings {
  private static final int MOST_PLACES = 3;
  private static final int MOST_NOTICES = 1000;

  private final Set<String> errors = new LinkedHashSet<>();

  /** The places of each notice, by its level and text. */
  private final Map<List<String>, Set<String>> notices = new LinkedHashMap<>();

  private final Set<Notice> topics = new LinkedHashSet<>();
  private boolean fileBroken;
  private int faults;

  /** How many faults have been recorded, with each repeat counted. */
  public int faults() {
    return faults;
  }

  /** The faults, each with its file, place and cause. */
  public List<String> errors() {
    return List.copyOf(errors);
  }

  /**
   * Warnings and then notices, which do not stop a run. One that holds in many places names the
   * first.
   */
  public List<String> notices() {
    List<String> lines = new ArrayList<>();
    notices.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().get(0).equals("notice")))
        .limit(MOST_NOTICES)
        .forEach(
            entry -> {
              Set<String> places = entry.getValue();
              boolean many = places.size() > MOST_PLACES;
              (many
                      ? Stream.of(
                          places.iterator().next() + " and " + (places.size() - 1) + " more")
                      : places.stream())
                  .forEach(
                      place ->
                          lines.add(
                              entry.getKey().get(0) + ": " + place + ": " + entry.getKey().get(1)));
            });
    if (notices.size() > MOST_NOTICES) {
      lines.add(
          "notice: "
              + (notices.size() - MOST_NOTICES)
              + " more warnings and notices are not listed");
    }
    return lines;
  }

  /** Whether a fault lies in a whole file, so that its rows cannot be told good from bad. */
  public boolean fileBroken() {
    return fileBroken;
  }

  public void fileError(Object place, String cause) {
    fileBroken = true;
    faults++;
    errors.add(place + ": " + cause);
  }

  /** Marks the faults so far as ones that --keep-going cannot pass over. */
  public void breakRun() {
    fileBroken = true;
  }

  public void rowError(String place, String cause) {
    faults++;
    errors.add(place + ": " + cause);
  }

  /** Records a row's fault. If it only follows from a file's own, the row is named in a warning. */
  public void rowError(String place, String key, BadText fault) {
    if (fault.isReported()) {
      faults++;
      warning(place, "is not run, as its " + key + " " + fault.cause());
    } else {
      rowError(place, key + ": " + fault.cause());
    }
  }

  /** Names a column that was not read, and that may or may not matter. */
  public void unreadColumn(Object place, String heading) {
    topics.add(new Notice(Notice.Topic.UNREAD_COLUMN, place.toString(), heading));
  }

  /** Records the faults of some rows that were read apart. */
  public void addErrors(Findings others) {
    faults += others.faults;
    errors.addAll(others.errors);
    if (others.faults > 0 && others.errors.isEmpty()) {
      addNotices(others);
    }
  }

  /** Records the warnings and notices of some rows that were read apart. */
  public void addNotices(Findings others) {
    others.notices.forEach(
        (text, places) ->
            notices.computeIfAbsent(text, key -> new LinkedHashSet<>()).addAll(places));
    topics.addAll(others.topics);
  }

  public void notice(Object place, String text) {
    notices
        .computeIfAbsent(List.of("notice", text), key -> new LinkedHashSet<>())
        .add(place.toString());
  }

  /** Those of the warnings and notices that a report shows in a place of their own. */
  public List<Notice> topics() {
    return topics.stream().limit(MOST_NOTICES).toList();
  }

  /** Says how a curve was read. It has a line of its own, however many others say the same. */
  public void curveReading(String curve, String text) {
    notices.put(List.of("notice", text, curve), Set.of(curve));
    topics.add(new Notice(Notice.Topic.CURVE_READING, curve, text));
  }

  /** Warns of prices that belong to no case. */
  public void unjudgedPrices(String place, String text) {
    warning(place, text);
    topics.add(new Notice(Notice.Topic.UNJUDGED_PRICES, place, text));
  }

  public void warning(String place, String text) {
    notices.computeIfAbsent(List.of("warning", text), key -> new LinkedHashSet<>()).add(place);
  }
}

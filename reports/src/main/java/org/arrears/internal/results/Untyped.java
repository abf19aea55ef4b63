package org.arrears.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.internal.format.Notice;
import org.arrears.validation.Claim;

/**
 * Migrates results that have their notices and causes only as sentences, as releases 1 and 2 write
 * them. The wording that it matches is theirs, and so never changes.
 */
final class Untyped {
  private static final Pattern READING = Pattern.compile("notice: (.*?): (read as .*)");
  private static final Pattern UNJUDGED = Pattern.compile("warning: (.*?): (.*not judged.*)");

  private Untyped() {}

  static List<Notice> topics(List<String> notices) {
    List<Notice> topics = new ArrayList<>();
    for (String line : notices) {
      Matcher reading = READING.matcher(line);
      Matcher unjudged = UNJUDGED.matcher(line);
      if (reading.matches()) {
        topics.add(new Notice(Notice.Topic.CURVE_READING, reading.group(1), reading.group(2)));
      } else if (unjudged.matches()) {
        topics.add(new Notice(Notice.Topic.UNJUDGED_PRICES, unjudged.group(1), unjudged.group(2)));
      }
    }
    return topics;
  }

  static CaseRecord withCause(CaseRecord subject) {
    return subject.withChecks(subject.checks().stream().map(Untyped::withCause).toList());
  }

  private static CheckRecord withCause(CheckRecord check) {
    return new CheckRecord(
        check.formula(),
        check.kind(),
        check.value(),
        check.differenceBp(),
        check.verdict(),
        check.expected(),
        check.notes(),
        check.notes().stream()
            .filter(note -> check.formula().equals(Claim.NAME) && note.startsWith("the claim "))
            .map(note -> note.replaceFirst("(?<=digits) for .*", ""))
            .findFirst()
            .orElse(null));
  }
}

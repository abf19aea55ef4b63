package org.arrears.internal.format;

import java.util.Objects;

/** Something that reading found, and that a report shows in a place of its own. */
public record Notice(Topic topic, String place, String text) {
  /** What it is about. */
  public enum Topic {
    /** How a curve's file was read. The place is the curve's name. */
    CURVE_READING,
    /** Prices that belong to no case, and so were not judged. */
    UNJUDGED_PRICES,
    /** A column that is neither a key nor known as bookkeeping. The text is its heading. */
    UNREAD_COLUMN
  }

  /** Checks that no part is missing. */
  public Notice {
    Objects.requireNonNull(topic, "topic is missing");
    Objects.requireNonNull(place, "place is missing");
    Objects.requireNonNull(text, "text is missing");
  }
}

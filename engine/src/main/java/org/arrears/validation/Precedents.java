package org.arrears.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run's diagnoses have found so far. A few failures each get the whole search. Many mostly
 * share a cause, which is then tried first, and where the search keeps finding nothing it is made
 * for a sample alone. Only explanations depend on this.
 */
final class Precedents {
  /**
   * So many whole searches are made before any is cut short, and so many in a row must fail before
   * any is skipped.
   */
  private static final int THOROUGH = 100;

  private static final int SAMPLE = 64;
  private static final int MOST_KEPT = 6;

  private final Deque<String> recent = new ArrayDeque<>();
  private long searches;
  private long fruitless;
  private long asked;

  /** The causes to try before the whole search, the latest first. */
  synchronized List<String> likely() {
    return searches < THOROUGH ? List.of() : List.copyOf(recent);
  }

  /** Whether the next failure is to get the whole search. */
  synchronized boolean isWorthASearch() {
    return fruitless < THOROUGH || ++asked % SAMPLE == 0;
  }

  /** Records what a whole search has found. */
  synchronized void searched(@Nullable String cause) {
    searches++;
    fruitless = cause == null ? fruitless + 1 : 0;
    if (cause != null) {
      explained(cause);
    }
  }

  /** Records that a cause has explained one more failure. */
  synchronized void explained(String cause) {
    recent.remove(cause);
    recent.addFirst(cause);
    if (recent.size() > MOST_KEPT) {
      recent.removeLast();
    }
  }
}

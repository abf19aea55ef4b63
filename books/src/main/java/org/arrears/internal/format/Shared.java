package org.arrears.internal.format;

import org.jspecify.annotations.Nullable;

/**
 * Hands out one copy of the values that keep coming, so that a large book holds each once. Threads
 * that race at worst keep two.
 */
public final class Shared {
  private final @Nullable Object[] recent = new Object[1 << 14];

  /** An equal value that came lately, or else this one. */
  @SuppressWarnings("unchecked") // Equal values here are of one type.
  public <T> T of(T value) {
    int hash = value.hashCode() * 0x9E3779B1;
    Object earlier = recent[hash >>> 18];
    if (earlier != null && value.equals(earlier)) {
      return (T) earlier;
    }
    recent[hash >>> 18] = value;
    return value;
  }
}

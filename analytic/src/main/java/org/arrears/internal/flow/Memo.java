package org.arrears.internal.flow;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A pure function that remembers its recent values. Any number of threads may use it. */
public final class Memo<K, V> {
  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final int most;
  private final Function<K, V> function;

  /** It forgets everything when it holds {@code most} values. */
  public Memo(int most, Function<K, V> function) {
    this.most = most;
    this.function = function;
  }

  /** The function's value. */
  public V get(K key) {
    V value = values.get(key);
    if (value == null) {
      value = function.apply(key);
      if (values.size() >= most) {
        values.clear();
      }
      values.put(key, value);
    }
    return value;
  }
}

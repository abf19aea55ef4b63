package org.arrears.internal.format;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An unchanging map, in order, that shares its keys with others. It takes a fifth of a linked map's
 * memory.
 */
public final class Packed<V> extends AbstractMap<String, V> {
  private final List<String> keys;
  private final List<V> values;

  private Packed(List<String> keys, List<V> values) {
    this.keys = keys;
    this.values = values;
  }

  public static <V> Map<String, V> of(Map<String, V> map, Shared shared) {
    if (map.isEmpty()) {
      return Map.of();
    }
    List<V> values = new ArrayList<>(map.size());
    for (V value : map.values()) {
      values.add(shared.of(value));
    }
    return new Packed<>(shared.of(List.copyOf(map.keySet())), List.copyOf(values));
  }

  @Override
  public boolean containsKey(Object key) {
    return keys.contains(key);
  }

  @Override
  public @Nullable V get(Object key) {
    int at = keys.indexOf(key);
    return at < 0 ? null : values.get(at);
  }

  @Override
  public Set<Entry<String, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return keys.size();
      }

      @Override
      public Iterator<Entry<String, V>> iterator() {
        List<Entry<String, V>> entries = new ArrayList<>(keys.size());
        for (int i = 0; i < keys.size(); i++) {
          entries.add(Map.entry(keys.get(i), values.get(i)));
        }
        return Collections.unmodifiableList(entries).iterator();
      }
    };
  }
}

package org.arrears.internal.format;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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
    return map.isEmpty()
        ? Map.of()
        : new Packed<>(
            shared.of(List.copyOf(map.keySet())), map.values().stream().map(shared::of).toList());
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
        return IntStream.range(0, keys.size())
            .mapToObj(i -> Map.entry(keys.get(i), values.get(i)))
            .iterator();
      }
    };
  }
}

package org.arrears.internal.market;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.model.Curve;

/**
 * The curves and tables of a run, by the names that its cases give them. Most are read from files.
 * Others are made by the run itself, and a {@link #cell} names those.
 */
public final class Kept {
  /** Stands for the file of a cell whose text is already the run's name for something. */
  private static final Path NO_FILE = Path.of("(kept)");

  final Map<String, Optional<Curve>> curves = new HashMap<>();
  final Map<String, Optional<List<Map<String, Object>>>> tables = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<Object, Object> shared = new HashMap<>();

  private volatile boolean frozen;

  /** Says that something would have to be read or made while all is {@linkplain #frozen frozen}. */
  public static final class NotYet extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private NotYet() {
      super(null, null, false, false);
    }
  }

  /**
   * Runs a job during which nothing is added, so that several threads may read. Whatever would add
   * throws {@link NotYet}. Names and notices so come in the order of the book, however many threads
   * there are.
   */
  public void frozen(Runnable job) {
    frozen = true;
    try {
      job.run();
    } finally {
      frozen = false;
    }
  }

  void requireOpen() {
    if (frozen) {
      throw new NotYet();
    }
  }

  /** The value of a key in one of the run's maps, which is made if this is its first use. */
  public <K, V> V known(Map<K, V> map, K key, Function<K, V> maker) {
    V value = map.get(key);
    if (value == null) {
      requireOpen();
      value = maker.apply(key);
      map.put(key, value);
    }
    return value;
  }

  /** A value in clean spelling, in which any name is one of these. */
  public static Cell cell(Object value, String place) {
    return new Cell(value.toString(), Dialect.CLEAN, NO_FILE, place);
  }

  /** Whether a cell is one that {@link #cell} made. */
  public static boolean isName(Cell cell) {
    return cell.file().equals(NO_FILE);
  }

  /** A name that nothing else has: the wanted one, or that with a number. */
  public String reserve(String wanted) {
    requireOpen();
    String name = wanted;
    for (int n = 2; !taken.add(name); n++) {
      name = wanted + " (" + n + ")";
    }
    return name;
  }

  public void put(String name, Curve curve) {
    requireOpen();
    curves.put(name, Optional.of(new Curve(curve.pillars())));
  }

  public void put(String name, List<Map<String, Object>> rows) {
    requireOpen();
    tables.put(name, Optional.of(rows));
  }

  public Optional<Curve> curve(String name) {
    return curves.getOrDefault(name, Optional.empty());
  }

  public Optional<List<Map<String, Object>>> table(String name) {
    return tables.getOrDefault(name, Optional.empty());
  }

  /**
   * The name of a curve with these pillars, which is kept under the wanted one if there is none
   * yet.
   */
  public String nameOf(Curve curve, String wanted) {
    return curves.entrySet().stream()
        .filter(own -> own.getValue().map(Curve::pillars).equals(Optional.of(curve.pillars())))
        .map(Map.Entry::getKey)
        .sorted()
        .findFirst()
        .orElseGet(
            () -> {
              String name = reserve(wanted);
              put(name, curve);
              return name;
            });
  }

  /** The name of a table with these rows, likewise. */
  public String nameOf(List<Map<String, Object>> rows, String wanted) {
    return once(
        rows,
        String.class,
        () -> {
          String name = reserve(wanted);
          put(name, rows);
          return name;
        });
  }

  /** Something that a run works out once, for all its cases. */
  public <T> T once(Object key, Class<T> type, Supplier<T> maker) {
    requireOpen();
    Object value = shared.get(List.of(type, key));
    if (value == null) {
      value = maker.get();
      shared.put(List.of(type, key), value);
    }
    return type.cast(value);
  }
}

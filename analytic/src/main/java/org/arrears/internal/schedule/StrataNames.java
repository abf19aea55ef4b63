package org.arrears.internal.schedule;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.opengamma.strata.basics.index.FloatingRateName;
import com.opengamma.strata.basics.index.IborIndex;
import com.opengamma.strata.basics.index.OvernightIndex;
import com.opengamma.strata.basics.index.RateIndex;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Strata's indices by their squeezed names. Readers ask about every cell that might be a heading,
 * so a miss must be cheap. Each table is built at its first use.
 */
final class StrataNames {
  private StrataNames() {}

  /** The one overnight index with this name, with or without its currency. */
  static Optional<OvernightIndex> overnight(String squeezed) {
    return only(Overnight.BY_NAME, squeezed);
  }

  /** The one term index with this name, with or without its currency. */
  static Optional<IborIndex> term(String squeezed) {
    return only(Term.BY_NAME, squeezed);
  }

  /** ISDA's floating rate options, each after its squeezed name. */
  static List<Map.Entry<String, FloatingRateName>> options() {
    return Options.ALL;
  }

  private static <T> Optional<T> only(Map<String, List<T>> byName, String name) {
    return Optional.ofNullable(byName.get(name))
        .filter(matches -> matches.size() == 1)
        .map(matches -> matches.get(0));
  }

  private static <T extends RateIndex> Map<String, List<T>> byName(Collection<T> all) {
    return all.stream()
        .flatMap(
            index ->
                Stream.of(index.getName(), index.getName().substring(4))
                    .map(name -> Map.entry(Indices.squeeze(name), index)))
        .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
  }

  private static final class Overnight {
    static final Map<String, List<OvernightIndex>> BY_NAME =
        byName(OvernightIndex.extendedEnum().lookupAllNormalized().values());
  }

  private static final class Term {
    static final Map<String, List<IborIndex>> BY_NAME =
        byName(IborIndex.extendedEnum().lookupAllNormalized().values());
  }

  private static final class Options {
    static final List<Map.Entry<String, FloatingRateName>> ALL =
        FloatingRateName.extendedEnum().lookupAll().values().stream()
            .map(option -> Map.entry(Indices.squeeze(option.getName()), option))
            .toList();
  }
}

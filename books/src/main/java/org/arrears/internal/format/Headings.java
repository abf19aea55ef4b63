package org.arrears.internal.format;

import java.util.Collection;
import java.util.List;

/** The names that a table's header may have, by which it is told from titles above it. */
public interface Headings {
  /** How many different names the texts spell. */
  long known(List<String> texts);

  /** The fewest that a header has. With none, a table may have no header. */
  int fewest();

  /** The names, the most telling first. */
  Collection<String> names();
}

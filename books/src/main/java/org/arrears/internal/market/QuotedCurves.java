package org.arrears.internal.market;

import java.util.Optional;
import java.util.function.Supplier;
import org.arrears.model.Curve;

/** The curves that a case takes from quotes, and not from files. */
public interface QuotedCurves {
  /** Those of a case with no quotes. */
  QuotedCurves NONE = text -> Optional.empty();

  /** A curve, with the run's name for it. It is built when it is first asked for. */
  record Named(String name, Supplier<Curve> curve) {}

  /** The one that a key's value names, if it names one of these. */
  Optional<Named> find(String text);
}

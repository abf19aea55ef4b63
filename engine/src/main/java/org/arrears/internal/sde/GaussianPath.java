package org.arrears.internal.sde;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;

/** Steps an SDE's deviation from its mean through the dates that matter, dropping unread state. */
public final class GaussianPath {
  /** A bridge counts no step as shorter than this, or it would lose that step's digits. */
  public static final double INSTANT = 1e-6;

  private final LinearSde sde;
  private final ProgramBuilder program;
  private final boolean[] kept;
  private final boolean whole;
  private final TreeSet<Double> dates = new TreeSet<>();
  private final TreeMap<Double, List<Quantity>> states = new TreeMap<>();

  /**
   * A path that can give any of the functionals.
   *
   * @param whole whether it is all that the program draws, so that a sampler may take care over its
   *     steps
   */
  public GaussianPath(
      LinearSde sde, ProgramBuilder program, List<Functional> functionals, boolean whole) {
    this.whole = whole;
    this.sde = sde;
    this.program = program;
    kept = new boolean[sde.size()];
    for (Functional functional : functionals) {
      for (int k = 0; k < functional.dates.length; k++) {
        for (int i = 0; i < kept.length; i++) {
          if (functional.dates[k] > 0 && functional.rows[k][i] != 0) {
            dates.add(functional.dates[k]);
            keep(i);
          }
        }
      }
    }
    states.put(0.0, Collections.nCopies(kept.length, Quantity.of(0)));
  }

  private void keep(int variable) {
    kept[variable] = true;
    for (int other = 0; other < kept.length; other++) {
      if (!kept[other] && sde.reads(variable, other)) {
        keep(other);
      }
    }
  }

  /** One of the functionals, less its mean. */
  public Quantity deviation(Functional functional) {
    Quantity sum = Quantity.of(0);
    for (int k = 0; k < functional.dates.length; k++) {
      double date = Math.max(0, functional.dates[k]);
      while (states.lastKey() < date) {
        advance();
      }
      List<Quantity> state = Objects.requireNonNull(states.get(date));
      for (int i = 0; date > 0 && i < kept.length; i++) {
        sum = program.add(sum, functional.rows[k][i], state.get(i));
      }
    }
    return sum;
  }

  private void advance() {
    Map.Entry<Double, List<Quantity>> last = states.lastEntry();
    double date = Objects.requireNonNull(dates.higher(last.getKey()));
    Step step = sde.over(last.getKey(), date);
    List<Quantity> next = new ArrayList<>(Collections.nCopies(kept.length, Quantity.of(0)));
    for (int i = 0; i < kept.length; i++) {
      for (int j = 0; kept[i] && j < kept.length; j++) {
        next.set(i, next.get(i).plus(step.transition[i][j], last.getValue().get(j)));
      }
    }
    int driver = 0;
    for (double[] column : Factorisation.columns(step.covariance, kept)) {
      Quantity normal =
          whole
              ? program.shock(driver++, Math.max(INSTANT, date - last.getKey()), date)
              : program.noise();
      for (int i = 0; i < kept.length; i++) {
        next.set(i, next.get(i).plus(column[i], normal));
      }
    }
    next.replaceAll(program::settle);
    states.put(date, next);
  }
}

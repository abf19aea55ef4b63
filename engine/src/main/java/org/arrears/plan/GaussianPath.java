package org.arrears.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.arrears.program.ProgramBuilder;
import org.arrears.program.Quantity;
import org.arrears.sde.Cholesky;
import org.arrears.sde.Functional;
import org.arrears.sde.LinearSde;
import org.ejml.simple.SimpleMatrix;

/** Steps an SDE's deviation from its mean through the dates that matter, dropping unread state. */
final class GaussianPath {
  private final LinearSde sde;
  private final ProgramBuilder program;
  private final boolean[] kept;
  private final TreeSet<Double> dates = new TreeSet<>();
  private final TreeMap<Double, List<Quantity>> states = new TreeMap<>();

  GaussianPath(LinearSde sde, ProgramBuilder program, List<Functional> functionals) {
    this.sde = sde;
    this.program = program;
    kept = new boolean[sde.size()];
    for (Functional functional : functionals) {
      functional
          .readings()
          .forEach(
              (date, row) -> {
                for (int i = 0; i < kept.length; i++) {
                  if (date > 0 && row.get(i) != 0) {
                    dates.add(date);
                    keep(i);
                  }
                }
              });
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
  Quantity deviation(Functional functional) {
    Quantity sum = Quantity.of(0);
    for (Map.Entry<Double, SimpleMatrix> reading : functional.readings().entrySet()) {
      if (!dates.contains(reading.getKey())) {
        continue;
      }
      while (states.lastKey() < reading.getKey()) {
        advance();
      }
      List<Quantity> state = Objects.requireNonNull(states.get(reading.getKey()));
      for (int i = 0; i < kept.length; i++) {
        sum = sum.plus(reading.getValue().get(i), state.get(i));
      }
    }
    return sum;
  }

  private void advance() {
    Map.Entry<Double, List<Quantity>> last = states.lastEntry();
    double date = Objects.requireNonNull(dates.higher(last.getKey()));
    LinearSde.Step step = sde.over(date - last.getKey());
    int[] variables = IntStream.range(0, kept.length).filter(i -> kept[i]).toArray();
    SimpleMatrix covariance = new SimpleMatrix(variables.length, variables.length);
    List<Quantity> next = new ArrayList<>(Collections.nCopies(kept.length, Quantity.of(0)));
    for (int row = 0; row < variables.length; row++) {
      int i = variables[row];
      for (int column = 0; column < variables.length; column++) {
        int j = variables[column];
        covariance.set(row, column, step.covariance().get(i, j));
        next.set(i, next.get(i).plus(step.transition().get(i, j), last.getValue().get(j)));
      }
    }
    for (SimpleMatrix column : Cholesky.columns(covariance)) {
      Quantity normal = program.normal();
      for (int row = 0; row < variables.length; row++) {
        next.set(variables[row], next.get(variables[row]).plus(column.get(row), normal));
      }
    }
    next.replaceAll(program::settle);
    states.put(date, next);
  }
}

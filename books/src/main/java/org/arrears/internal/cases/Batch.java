package org.arrears.internal.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arrears.internal.flows.Flows;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.Limits;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.ReportHeader;
import org.arrears.internal.market.MarketData;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * The cases of a run, and all that reading them found.
 *
 * @param unpriced the trades that have no case, and that no scenario reaches
 * @param scenarios those that are still to be laid over the entries
 * @param files the SHA-256 of each file that was read
 */
public record Batch(
    List<Entry> entries,
    List<Unpriced> unpriced,
    List<Scenario> scenarios,
    MarketData market,
    Map<String, String> files,
    Findings findings,
    ReportHeader brief) {
  /** The most cases that files may give, and that a run holds in memory. */
  public static final int MOST_HELD = Limits.CASES;

  /** A case, where it came from, and any other system's periods for it. */
  public record Entry(Case subject, Origin origin, @Nullable Flows flows) {
    /** The same entry, with a claim from elsewhere than its file. */
    public Entry claiming(Claim claim) {
      Map<String, Object> inputs = new LinkedHashMap<>(origin.inputs());
      inputs.put(Claim.NAME, claim.value());
      return new Entry(
          subject.withClaim(claim),
          new Origin(origin.source(), inputs, origin.legs(), origin.extra(), origin.sweep()),
          flows);
    }

    /** A fault that shows only later, worded like those found in reading. */
    public String fault(String cause) {
      return place() + ": " + cause;
    }

    /** Its file, row and id. */
    public String place() {
      return Origin.place(origin.source(), subject.id());
    }
  }

  /** How many cases there are, over all the scenarios. */
  public long size() {
    return (long) entries.size() * Math.max(1, scenarios.size()) + unpriced.size();
  }

  /** The book of other entries, with no scenarios. */
  public Batch with(List<Entry> others) {
    return new Batch(others, unpriced, List.of(), market, files, findings, brief);
  }

  /** The book with an entry for each case under each scenario. Faults join its findings. */
  public Batch expanded(Consumer<Case> requirement) {
    return scenarios.isEmpty()
        ? this
        : with(new Slice(terms(), scenarios, market).open(requirement, findings).entries());
  }

  /** Tiles of cases by scenarios, near to square so that each takes little to describe. */
  public List<Slice> slices(int size) {
    List<Slice.Inputs> terms = terms();
    int columns = Math.max(1, scenarios.size());
    int width =
        Math.min(columns, Math.max((int) Math.sqrt(size), size / Math.max(1, terms.size())));
    int height = size / width;
    List<Slice> slices = new ArrayList<>();
    for (int row = 0; row < terms.size(); row += height) {
      for (int column = 0; column < columns; column += width) {
        slices.add(
            Slice.of(
                terms.subList(row, Math.min(terms.size(), row + height)),
                scenarios.subList(column, Math.min(scenarios.size(), column + width)),
                market));
      }
    }
    for (int row = 0; row < unpriced.size(); row += size) {
      slices.add(
          Slice.of(
              unpriced.subList(row, Math.min(unpriced.size(), row + size)).stream()
                  .map(trade -> new Slice.Inputs(trade.id(), trade.origin(), 0))
                  .toList(),
              List.of(),
              market));
    }
    return slices;
  }

  private List<Slice.Inputs> terms() {
    return entries.stream().map(Slice.Inputs::of).toList();
  }
}

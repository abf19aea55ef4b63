package org.arrears.internal.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.Leg;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.table.TableReader;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Case;
import org.arrears.validation.Sensitivity;
import org.jspecify.annotations.Nullable;

/** Makes cases of legs that were built in Java, on a market from a file. */
public final class MarketCases {
  private final Findings findings = new Findings();
  private final MarketFiles files;
  private final @Nullable MarketEntries market;

  /**
   * Reads the market's entries, and builds the curves of its quotes. Its other files are read when
   * a trade needs them.
   */
  public MarketCases(Path file) {
    TableReader tables = new TableReader(new InputFiles(null), Reading.PLAIN, findings);
    files = new MarketFiles(tables);
    SuiteReader suites = new SuiteReader(tables, new CaseFiles(tables, files.kept()));
    suites.readMarket(file);
    market =
        Optional.ofNullable(suites.market())
            .flatMap(entries -> new WholeMarket(entries, files, findings, Map.of()).withCurves())
            .orElse(null);
  }

  /** The faults of the market's files so far. */
  public List<String> errors() {
    return findings.errors();
  }

  /**
   * The case of a trade. A leg's own curve and fixings win over the market's.
   *
   * @throws InvalidInputException if the market lacks something that the trade needs
   */
  public synchronized Case of(String id, List<Leg> legs) {
    return new PlacedTrade(entries(), files, findings, legs).subject(id);
  }

  /** The sensitivity of a trade that the key {@code sensitivity} gives for a text. */
  public synchronized Sensitivity sensitivity(String what, List<Leg> legs) {
    return new PlacedTrade(entries(), files, findings, legs).sensitivity(what);
  }

  /** A currency's discount curve, or an index's own. */
  public synchronized Curve curve(String name) {
    return new WholeMarket(entries(), files, findings, Map.of())
        .curve(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "market",
                    Stream.concat(Stream.of("has no curve for " + name), errors().stream())
                        .collect(Collectors.joining("; "))));
  }

  private MarketEntries entries() {
    return Objects.requireNonNull(market);
  }
}

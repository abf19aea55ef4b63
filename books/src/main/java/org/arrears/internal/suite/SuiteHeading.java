package org.arrears.internal.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.arrears.internal.flows.JoinedFlows;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.keys.ReportHeader;
import org.arrears.internal.keys.YamlDocument;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.table.TableReader;
import org.yaml.snakeyaml.nodes.Node;

/** What a suite says of itself, and of the system whose prices it judges. */
record SuiteHeading(Path file, YamlDocument yaml, Map<String, Node> top, TableReader tables) {
  private List<String> texts(String key) {
    List<Node> items = Optional.ofNullable(top.get(key)).map(YamlDocument::items).orElse(List.of());
    items.stream()
        .filter(item -> YamlDocument.text(item).isEmpty())
        .forEach(
            item ->
                tables
                    .findings()
                    .fileError(
                        yaml.place(item),
                        key + ": expected a text; one with a colon needs quotes"));
    return items.stream().map(YamlDocument::text).toList();
  }

  ReportHeader brief() {
    return new ReportHeader(
        String.join(", ", texts("title")),
        String.join(", ", texts("purpose")),
        String.join(", ", texts("system")),
        texts("group_by"),
        String.join(", ", texts("report_currency")),
        Map.of());
  }

  /** Who we are in FpML. The command line wins. */
  String party() {
    String flagged = tables.reading().others().party();
    return flagged.isEmpty() ? String.join(", ", texts("party")) : flagged;
  }

  /** Reads the files of prices and of flows that it names, if the command judges any. */
  void join(JoinedFlows flows) {
    each("claims", path -> tables.joined().read(tables, path));
    each("flows", flows::read);
  }

  private void each(String key, Consumer<Path> reader) {
    if (tables.reading().claims() != Reading.Claims.UNUSED) {
      try {
        texts(key).forEach(name -> reader.accept(new Cell(name, Dialect.CLEAN, file, "").asPath()));
      } catch (BadText e) {
        tables.findings().fileError(file, key + ": " + e.cause());
      }
    }
  }
}

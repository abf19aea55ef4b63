package org.arrears.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.arrears.results.Origin;
import org.arrears.validation.Case;

/** Makes the entries of one run from its rows, and records each fault. */
final class RowParser {
  private final CurveFiles curves;
  private final Findings findings;
  private final Consumer<Case> requirement;
  private final Map<String, String> places = new HashMap<>();

  RowParser(CurveFiles curves, Findings findings, Consumer<Case> requirement) {
    this.curves = curves;
    this.findings = findings;
    this.requirement = requirement;
  }

  Optional<Book.Entry> parse(Row row) {
    String id = Objects.requireNonNull(row.cells().get("id")).text() + row.idSuffix();
    Fields fields = new Fields(row, Book.place(row.place(), id), findings);
    String earlier = places.putIfAbsent(id, row.place());
    if (earlier != null) {
      fields.fault("id", "is a duplicate: " + earlier + " has it too");
    }
    return new CaseParser(fields, curves)
        .parse(id)
        .flatMap(
            subject ->
                fields.make(
                    0,
                    "",
                    () -> {
                      requirement.accept(subject);
                      return new Book.Entry(
                          subject,
                          new Origin(row.place(), fields.clean(), row.extra(), row.sweep()));
                    }));
  }

  /** The row's model and contract, if it has them, with nothing recorded. */
  Optional<List<Object>> priced(Row row) {
    return new CaseParser(new Fields(row, "", new Findings()), curves)
        .parse("")
        .map(subject -> List.of(subject.model(), subject.contract()));
  }
}

package org.arrears.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arrears.book.Book;
import org.arrears.report.Report;
import org.arrears.validation.Validator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Stored results that were edited do not hold together. */
class AuditTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String BOOK =
      """
      id,model,r0,mean_reversion,long_run_mean,volatility,product,fixing,end,payment,strike,claimed
      a,vasicek,0.03,0.05,0.04,0.01,caplet,5,5.5,5,0.035,0.00274179
      b,vasicek,0.03,0.05,0.04,0.01,caplet,5,5.5,5,0.035,1
      """;

  @TempDir Path folder;

  static Stream<Arguments> edits() {
    return Stream.of(
        edit("cases are missing", json -> json.withArray("cases").remove(1)),
        edit("is there twice", json -> json.withArray("cases").set(1, json.at("/cases/0"))),
        edit(
            "does not follow", json -> json.withObject("/cases/1/checks/1").put("verdict", "PASS")),
        edit(
            "what its inputs do not",
            json -> json.withObject("/cases/1/checks/1").put("expected", "NONE")),
        edit("does not judge the claim", json -> json.withArray("/cases/1/checks").remove(1)),
        edit("has no check of exact", json -> json.withArray("/cases/1/checks").remove(0)),
        edit("has a tolerance", json -> json.withObject("/cases/1").put("tolerance_bp", 1e6)),
        edit("not the middle", json -> json.withObject("/cases/1").put("estimate", 1)));
  }

  private static Arguments edit(String flaw, Consumer<ObjectNode> change) {
    return Arguments.of(flaw, change);
  }

  @ParameterizedTest
  @MethodSource("edits")
  void eachEditIsFound(String flaw, Consumer<ObjectNode> change) throws IOException {
    Report.of(Book.read(Files.writeString(folder.resolve("a.csv"), BOOK)), Validator.defaults())
        .writeTo(folder);
    Path stored = folder.resolve("results.json");
    assertThat(Audit.flaw(ResultsJson.read(stored), false)).isEmpty();
    ObjectNode json = (ObjectNode) JSON.readTree(stored.toFile());
    change.accept(json);
    Files.writeString(stored, json.toString());
    assertThat(Audit.flaw(ResultsJson.read(stored), false).orElse("")).contains(flaw);
  }
}

package org.arrears.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;
import org.arrears.validation.Case;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that a run leaves, and the commands that read them. */
class EvidenceTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path EXAMPLE = Run.ROOT.resolve("examples/in-arrears.yaml");

  @TempDir Path folder;

  private static List<?> violations(String schema, Path file, InputFormat format)
      throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(Run.ROOT.resolve("schemas/" + schema + ".schema.json")))
        .validate(Files.readString(file), format);
  }

  private Path edited(Consumer<ObjectNode> edit) throws IOException {
    ObjectNode json = (ObjectNode) JSON.readTree(folder.resolve("out/results.json").toFile());
    edit.accept(json);
    return Run.write(folder, "edited.json", json.toString());
  }

  private static void add(JsonNode node, String key, double amount) {
    ((ObjectNode) node).put(key, node.get(key).asDouble() + amount);
  }

  @ParameterizedTest
  @ValueSource(strings = {"in-arrears", "papers", "figures", "structured", "currencies"})
  void realFilesMeetTheSchemasAndReplayToTheBit(String name) throws IOException {
    Path suite = Run.ROOT.resolve("examples/" + name + ".yaml");
    assertThat(violations("suite", suite, InputFormat.YAML)).isEmpty();
    Run.validate(folder, suite).expect(0);
    assertThat(violations("results", folder.resolve("out/results.json"), InputFormat.JSON))
        .isEmpty();
    assertThat(Run.of("replay", folder.resolve("out/results.json")).expect(0).out())
        .startsWith("CONFIRMED");
  }

  @Test
  @Tag("slow")
  void steppedSmilesMeetTheSchemasAndReplayToTheBit() throws IOException {
    realFilesMeetTheSchemasAndReplayToTheBit("smile");
  }

  @Test
  @Tag("slow")
  void bracketsMeetTheSchemasAndReplayToTheBit() throws IOException {
    realFilesMeetTheSchemasAndReplayToTheBit("callables");
  }

  @Test
  void theSuiteSchemaRefusesAnUnknownKey() throws IOException {
    assertThat(violations("suite", Run.ROOT.resolve("examples/hunt.yaml"), InputFormat.YAML))
        .isEmpty();
    assertThat(
            violations(
                "suite",
                Run.write(folder, "a.yaml", "version: 1\ncases: [{volatilty: 1}]"),
                InputFormat.YAML))
        .isNotEmpty();
  }

  @Test
  void replayNeedsNoOtherFileAndNoticesOneBit() throws IOException {
    List<String> names =
        List.of(
            "trades.csv",
            "market.yaml",
            "usd-sofr.csv",
            "eur-estr.csv",
            "eur-euribor.csv",
            "gbp-sonia.csv",
            "fixings.csv");
    for (String name : names) {
      Files.copy(Run.ROOT.resolve("examples/book/" + name), folder.resolve(name));
    }
    Run.validate(
            folder,
            folder.resolve("trades.csv"),
            "--market",
            folder.resolve("market.yaml"),
            "--sampler",
            "antithetic",
            "--paths",
            2000,
            "--seed",
            0)
        .expect(1);
    for (String name : names) {
      Files.delete(folder.resolve(name));
    }
    assertThat(violations("results", folder.resolve("out/results.json"), InputFormat.JSON))
        .isEmpty();
    Run.of("replay", folder.resolve("out/results.json")).expect(0);
    Path tampered =
        edited(
            json ->
                add(
                    json.at("/cases/0"),
                    "estimate",
                    Math.ulp(json.at("/cases/0/estimate").asDouble())));
    assertThat(Run.of("replay", tampered).expect(1).out()).contains("differs: EUR-IRS-01");
  }

  @Test
  void reportRendersTheSameFilesAgain() throws IOException {
    Run.validate(folder, EXAMPLE).expect(0);
    Run.of("report", folder.resolve("out/results.json"), "--out", folder.resolve("again"))
        .expect(0);
    for (String name : List.of("report.html", "results.csv", "junit.xml")) {
      assertThat(folder.resolve("again/" + name))
          .hasSameBinaryContentAs(folder.resolve("out/" + name));
    }
  }

  @Test
  void aBrokenOrNewerResultsFileIsRefused() throws IOException {
    Run.validate(folder, EXAMPLE, "--paths", 64);
    assertThat(Run.of("report", edited(json -> json.put("format_version", 2))).expect(2).err())
        .contains("newer Arrears");
    assertThat(Run.of("report", edited(json -> json.remove("cases"))).expect(2).err())
        .contains("cases is missing");
    assertThat(
            Run.of("replay", Run.write(folder, "cut.json", "{\"format_version\": 1, \"run\": {"))
                .expect(2)
                .err())
        .contains("cut.json", "line 1");
  }

  @Test
  void theBaselineCatchesWhatMovedOrVanishedButNotAnotherSeed() throws IOException {
    Run.validate(folder, EXAMPLE).expect(0);
    Path same = Files.copy(folder.resolve("out/results.json"), folder.resolve("same.json"));
    Path moved =
        edited(
            json -> {
              add(json.at("/cases/0/checks/0"), "value", 0.05e-4);
              List.of("estimate", "ci_low", "ci_high")
                  .forEach(key -> add(json.at("/cases/1"), key, 0.05e-4));
              ((ObjectNode) json.at("/cases/2")).put("id", "gone");
            });
    assertThat(Run.validate(folder, EXAMPLE, "--baseline", moved).expect(1).out())
        .contains(
            "bond: exact moved by -0.050000 bp",
            "the estimate moved",
            "gone: the case has vanished");
    Run.validate(folder, EXAMPLE, "--baseline", same, "--seed", 2).expect(0);
    assertThat(Run.validate(folder, EXAMPLE, "--baseline", same, "--paths", 64).expect(1).out())
        .contains("went from PASS to INCONCLUSIVE");
  }

  @Test
  void usersTextIsInertInEveryFormat() throws Exception {
    List<String> ids = List.of("</script><script>alert(1)</script>", "=1+1", "a\u001b[2Jb");
    Path file =
        Run.write(
            folder,
            "a.csv",
            Run.WITH_CLAIM
                + ids.stream()
                    .map(id -> id + Run.GOOD_ROW.substring(1).strip() + ",1\n")
                    .collect(Collectors.joining()));
    assertThat(Run.validate(folder, file).expect(1).out())
        .doesNotContain("\u001b")
        .contains("a<U+001B>[2Jb");
    assertThat(Run.results(folder).cases()).extracting(CaseRecord::id).isEqualTo(ids);
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain("<script>alert")
        .contains("&lt;script&gt;alert");
    assertThat(folder.resolve("out/results.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("\n'=1+1,");
    assertThat(Run.of("price", file).out()).contains("\n'=1+1,");
    var xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("out/junit.xml").toFile());
    assertThat(
            xml.getElementsByTagName("testcase")
                .item(0)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo(ids.get(0));
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("3");
  }

  @Test
  void helpHasExamplesAndThereIsShellCompletion() {
    assertThat(Run.of("validate", "--help").expect(0).out()).contains("Examples:", "--baseline");
    assertThat(Run.of("generate-completion").expect(0).out())
        .contains("complete -F", "--max-paths");
  }

  /** The file is frozen. A new format gets a new folder beside it. */
  @Test
  void resultsInTheFirstFormatOpenWhole() throws IOException {
    Path stored = Path.of("src/test/resources/format-1/results.json");
    assertThat(Run.of("report", stored, "--out", folder).expect(1).out())
        .contains("3 prices: 1 right, 2 wrong", "closed forms: 3 passed");
    Results results = ResultsJson.read(stored);
    Batch book = results.slice().open(Case::requireSimulable);
    assertThat(book.entries())
        .extracting(entry -> entry.origin().inputs())
        .isEqualTo(results.cases().stream().map(CaseRecord::inputs).toList());
  }
}

package org.arrears.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * The suite's schema lists the keys that are declared. Run with {@code -Dschema.write} to rewrite
 * it.
 */
class SchemaTest {
  private static final Path SCHEMA = Path.of("../schemas/suite.schema.json");
  private static final Pattern KEYS =
      Pattern.compile("(?s)(\"keys\": \\{.*?\"properties\": \\{\n).*?( +\"include\")");

  @Test
  void theSchemaHasEachDeclaredKeyAndNoOther() throws IOException {
    String stored = Files.readString(SCHEMA).replace("\r\n", "\n");
    String lines =
        Keys.CASE.names().stream()
            .map(key -> "        \"" + key + "\": {\"$ref\": \"#/$defs/value\"},\n")
            .collect(Collectors.joining());
    Matcher keys = KEYS.matcher(stored);
    assertThat(keys.find()).isTrue();
    String declared = stored.substring(0, keys.end(1)) + lines + stored.substring(keys.start(2));
    if (System.getProperty("schema.write") != null) {
      Files.writeString(SCHEMA, declared);
    }
    assertThat(Files.readString(SCHEMA)).isEqualToNormalizingNewlines(declared);
  }
}

package org.arrears.internal.results;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes results.json. Numbers read back exactly. */
public final class ResultsJson {
  private static final ObjectMapper MAPPER =
      // A heading or a cell may be as long as its file, and what was written must read back.
      JsonMapper.builder(
              com.fasterxml.jackson.core.JsonFactory.builder()
                  .streamReadConstraints(
                      com.fasterxml.jackson.core.StreamReadConstraints.builder()
                          .maxNameLength(Integer.MAX_VALUE)
                          .maxStringLength(Integer.MAX_VALUE)
                          .build())
                  .build())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private ResultsJson() {}

  /** Writes the whole file. */
  public static void write(Results results, Writer out) throws IOException {
    MAPPER.writerWithDefaultPrettyPrinter().writeValue(out, results);
    out.write('\n');
  }

  /** Any part of the results, as JSON on one line. */
  public static String line(Object part) throws IOException {
    return MAPPER.writeValueAsString(part);
  }

  /** A part of the results from its {@link #line}. */
  public static <T> T fromLine(String line, Class<T> type) throws IOException {
    return MAPPER.readValue(line, type);
  }

  /**
   * Reads a file.
   *
   * @throws IOException with the place and the cause, if it is not a whole results file
   */
  public static Results read(Path file) throws IOException {
    try {
      int version = version(file);
      if (version != Results.FORMAT_VERSION) {
        throw new IOException(
            version < 1
                ? "is not a results file: it has no format_version"
                : "has format_version "
                    + version
                    + ", which needs a newer Arrears; this one reads up to "
                    + Results.FORMAT_VERSION);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return MAPPER.readValue(in, Results.class);
      }
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String cause =
          e.getCause() instanceof NullPointerException missing && missing.getMessage() != null
              ? missing.getMessage()
              : e.getOriginalMessage()
                  .replaceAll("(?s) ?(\\(start marker|\\(set |\\(bound as|\\n).*", "")
                  .replaceAll("`(?:\\w+\\.)*(\\w+)[^`]*`", "$1");
      throw new IOException(
          (place == null ? "" : "line " + place.getLineNr() + ": ")
              + "is not a whole results file: "
              + cause,
          e);
    }
  }

  private static int version(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = MAPPER.createParser(in)) {
      parser.nextToken();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        if (name.equals("format_version")) {
          return parser.getValueAsInt();
        }
        parser.skipChildren();
      }
      return 0;
    }
  }
}

package org.arrears.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arrears.internal.schedule.Form;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.term.Term;
import org.junit.jupiter.api.Test;

/**
 * The manual's table of keys is made from their declarations. Run with {@code -Dschema.write} to
 * rewrite it.
 */
class KeysPageTest {
  private static final Path PAGE = Path.of("../docs/keys.md");
  private static final Path SOURCES = Path.of("../analytic/src/main/java/org/arrears/term");
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?s)/\\*\\*((?:(?!\\*/).)*)\\*/\\s*public (?:final class|static final [^=;]*=([^;]*);)");

  @Test
  void thePageHasEachDeclaredTerm() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "# Keys of legs\n\n"
                + "This page is generated from the declarations in `org.arrears.term`. Of a key's"
                + " choices, the first is the default.\n");
    Set<Term<?>> listed = new HashSet<>();
    for (String subject : List.of("Amount", "Schedule", "Rate", "Option", "Currency", "Market")) {
      page.append("\n## ").append(subject).append("\n\n| Key | Meaning |\n|---|---|\n");
      for (Matcher declared =
              DECLARED.matcher(Files.readString(SOURCES.resolve(subject + "Terms.java")));
          declared.find(); ) {
        String code = Objects.toString(declared.group(2), "");
        List<Term<?>> terms =
            Term.all().stream()
                .filter(
                    term ->
                        code.replaceFirst("(?s)(Form|Applies)\\..*", "")
                            .contains('"' + term.name() + '"'))
                .toList();
        listed.addAll(terms);
        String meaning =
            declared
                .group(1)
                .replaceAll("\\s+(\\*\\s+)?", " ")
                .replaceAll("\\{@code ([^}]*)}", "`$1`")
                .strip();
        if (!terms.isEmpty()
            && terms.get(0).form().kind() != Form.Kind.DERIVED
            && !meaning.startsWith("Internal")) {
          page.append(
                  terms.stream().map(Term::name).collect(Collectors.joining("`, `", "| `", "` | ")))
              .append(meaning)
              .append(values(terms.get(0)))
              .append(" |\n");
        }
      }
    }
    if (System.getProperty("schema.write") != null) {
      Files.writeString(PAGE, page);
    }
    assertThat(listed).containsAll(Term.all());
    assertThat(Files.readString(PAGE)).isEqualToNormalizingNewlines(page);
  }

  private static String values(Term<?> term) {
    if (term.form().kind() != Form.Kind.WORD) {
      return term.otherwise()
          .filter(value -> value instanceof Number number && number.doubleValue() != 0)
          .map(value -> " By default " + ((Number) value).intValue() + ".")
          .orElse("");
    }
    return Vocabulary.words(term.form().words()).stream()
        .map(word -> word.replaceFirst("\\|.*", ""))
        .sorted(
            Comparator.comparing(
                word -> !term.otherwise().equals(Optional.of(term.form().parser().apply(word)))))
        .collect(Collectors.joining("`, `", " `", "`."));
  }
}

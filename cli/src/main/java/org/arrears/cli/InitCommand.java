package org.arrears.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.NamedFile;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.suite.Starter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a first suite for an export. */
@Command(
    name = "init",
    sortOptions = false,
    description =
        "Writes a starter suite for an export, with its columns mapped and the gaps marked TODO. It"
            + " is printed too.",
    footer = {
      "",
      "Example:",
      "  arrears init trades.csv --valuation-date 2026-06-30 --curve EUR=estr.csv --curve"
          + " USD=sofr.csv",
      "  arrears validate trades.yaml"
    })
final class InitCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "Trades, as CSV, TSV or xlsx.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "YAML",
      description = "The suite, which must not exist. Default: beside FILE, and named after it.")
  @Nullable Path out;

  @Option(
      names = "--curve",
      paramLabel = "[NAME=]FILE",
      description =
          "The curve of a currency or an index, as in EUR=estr.csv. May be repeated. A book in one"
              + " currency needs no name.")
  List<String> curves = new ArrayList<>();

  @Option(
      names = "--quotes",
      paramLabel = "FILE",
      description = "The day's quotes, from which curves are built in place of --curve.")
  @Nullable Path quotes;

  @Option(
      names = "--volatilities",
      paramLabel = "[CURRENCY=]FILE",
      description =
          "A matrix of swaption volatilities, to which the currency's model is fitted. May be"
              + " repeated. A book in one currency needs no name.")
  List<String> volatilities = new ArrayList<>();

  @Option(names = "--fixings", paramLabel = "FILE", description = "Past fixings.")
  @Nullable Path fixings;

  @Option(
      names = "--claims",
      paramLabel = "FILE",
      description = "Prices by id, if the export has none.")
  @Nullable Path claims;

  @Mixin TableOptions tables = new TableOptions();

  @Override
  public Integer call() throws IOException {
    Path table = NamedFile.of(file).file();
    Path suite =
        out != null
            ? out
            : table.resolveSibling(
                String.valueOf(table.getFileName()).replaceFirst("\\.[^.]*$", "") + ".yaml");
    Map<String, String> given = new HashMap<>(tables.overrides());

    Optional.ofNullable(fixings).ifPresent(path -> given.put("fixings", from(suite, path)));
    Optional.ofNullable(claims).ifPresent(path -> given.put("claims", from(suite, path)));
    Optional.ofNullable(quotes).ifPresent(path -> given.put("quotes", from(suite, path)));
    Starter starter;
    try {
      starter =
          Starter.of(
              file,
              from(suite, file),
              tables.reading(Reading.Claims.JUDGED),
              given,
              new Starter.MarketFlags(
                  named("--curve", curves, suite),
                  named("--volatilities", volatilities, suite),
                  quotes));
      Files.writeString(suite, starter.yaml(), StandardOpenOption.CREATE_NEW);
    } catch (BadText e) {
      throw new Refusal(file + ": " + e.cause());
    } catch (FileAlreadyExistsException e) {
      throw new Refusal(suite + ": exists already, and is kept; give another name with --out");
    } catch (IOException e) {
      throw new Refusal(suite + ": cannot be written: " + Refusal.reason(e));
    }
    starter
        .yaml()
        .lines()
        .forEach(line -> spec.commandLine().getOut().println(PlainText.inert(line)));
    spec.commandLine().getOut().flush();
    PrintWriter err = spec.commandLine().getErr();
    starter.gaps().forEach(gap -> err.println(PlainText.wrap("to do: ", gap)));
    err.println(PlainText.inert("Wrote " + suite + ". Next: arrears validate " + suite));
    return 0;
  }

  /** A flag's files by their names. A file whose own name has an equals sign has no other. */
  private Map<String, String> named(String flag, List<String> files, Path suite) {
    Map<String, String> named = new LinkedHashMap<>();
    for (String text : files) {
      int mark = Files.exists(NamedFile.of(Path.of(text)).file()) ? -1 : text.indexOf('=');
      String name = mark < 0 ? "" : text.substring(0, mark).strip().toUpperCase(Locale.ROOT);
      if (named.put(name, from(suite, Path.of(text.substring(mark + 1)))) != null) {
        throw new Refusal(
            flag
                + ": "
                + (name.isEmpty()
                    ? "name each of several, as in EUR=FILE"
                    : name + " is given twice"));
      }
    }
    return named;
  }

  /** A suite's paths start from its own folder. */
  private static String from(Path suite, Path path) {
    return suite
        .toAbsolutePath()
        .normalize()
        .resolveSibling("")
        .relativize(path.toAbsolutePath().normalize())
        .toString()
        .replace('\\', '/');
  }
}

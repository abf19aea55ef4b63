package org.arrears.internal.ore;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.NamedFile;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.format.Xml;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.TableReader;

/** The files that an ore.xml names. ORE runs in the folder above that of its inputs. */
record OreFiles(Xml root, Path file, TableReader tables) {
  /** A parameter of the set-up. */
  Optional<String> setup(String name) {
    return parameter(root.find("Setup"), name);
  }

  /** The name of the configuration that trades are priced in. */
  String pricing() {
    return parameter(root.find("Markets"), "pricing").orElse("default");
  }

  private static Optional<String> parameter(Optional<Xml> holder, String name) {
    return holder.stream()
        .flatMap(own -> own.all("Parameter").stream())
        .filter(own -> own.attribute("name").equals(Optional.of(name)))
        .map(Xml::text)
        .findFirst();
  }

  private Path path(String name) {
    return new Cell(name, Dialect.CLEAN, file, "").asPath();
  }

  /**
   * A file in one of the run's folders. Where the run has been moved, it is looked for beside
   * ore.xml too.
   */
  private Path in(String parameter, String usual, String name) {
    String folder = setup(parameter).orElse(usual);
    List<Path> places =
        Stream.of(
                path(
                    name.startsWith("/")
                        ? name
                        : (folder.startsWith("/") ? "" : "../") + folder + "/" + name),
                path(folder + "/" + name),
                path("../" + usual + "/" + name),
                path(name))
            .toList();
    return places.stream().filter(Files::isRegularFile).findFirst().orElse(places.get(0));
  }

  /** The inputs that a parameter lists. */
  List<Path> inputs(String parameter) {
    return setup(parameter).stream()
        .flatMap(names -> Stream.of(names.split(",", -1)))
        .filter(name -> !name.isBlank())
        .map(name -> in("inputPath", "Input", name.strip()))
        .toList();
  }

  /** What an analytic has written, if it is there. */
  Optional<Path> output(String analytic, String usual) {
    Optional<Xml> own =
        root.find("Analytics").stream()
            .flatMap(all -> all.all("Analytic").stream())
            .filter(one -> one.attribute("type").filter(analytic::equalsIgnoreCase).isPresent())
            .findFirst();
    return Optional.of(in("outputPath", "Output", parameter(own, "outputFileName").orElse(usual)))
        .filter(path -> root.name().equals("ORE") && Files.isRegularFile(path));
  }

  Optional<Xml> xml(String parameter) {
    return inputs(parameter).stream().findFirst().map(this::xml);
  }

  /** The run's calendars. A file of adjustments that did not come with the run is warned of. */
  OreCalendars calendars() {
    for (Path path : inputs("calendarAdjustment")) {
      if (Files.isRegularFile(path)) {
        Xml adjustments = xml(path);
        return naming(path, () -> new OreCalendars(Optional.of(adjustments)));
      }
      tables
          .findings()
          .warning(
              file.toString(),
              "its calendarAdjustment, " + path + ", is not there, so dates may differ from ORE's");
    }
    return new OreCalendars(Optional.empty());
  }

  Optional<Xml> beside(String name) {
    return Optional.of(path(name)).filter(Files::isRegularFile).map(this::xml);
  }

  Xml xml(Path path) {
    return naming(
        path, () -> Xml.read(tables.files(), path, text -> tables.findings().notice(path, text)));
  }

  /** Hands over each row of a report, as its cells by their headings, with its place. */
  void rows(Path path, String needed, BiConsumer<UnaryOperator<String>, String> reader) {
    naming(
        path,
        () -> {
          Sheet sheet =
              tables.sheets(NamedFile.of(path), Vocabulary.of(needed), Columns.NONE).get(0);
          List<String> headings = sheet.lines().get(0).texts();
          if (!headings.containsAll(Vocabulary.words(needed))) {
            throw new BadText("needs the columns " + needed.replace(" ", ", "));
          }
          for (Sheet.Line line : sheet.lines().subList(1, sheet.lines().size())) {
            try {
              sheet
                  .misfit(line)
                  .ifPresent(
                      cause -> {
                        throw new BadText(cause);
                      });
              reader.accept(
                  heading -> headings.contains(heading) ? line.text(headings.indexOf(heading)) : "",
                  path + ", row " + line.number());
            } catch (BadText e) {
              throw new BadText("row " + line.number() + ": " + e.cause());
            }
          }
          return sheet;
        });
  }

  private static <T> T naming(Path path, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadText e) {
      throw new BadText(path + ": " + e.cause());
    }
  }
}

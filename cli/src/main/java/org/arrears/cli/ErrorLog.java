package org.arrears.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arrears.internal.report.JunitReport;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.run.WholeFiles;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Standard error, which also keeps the errors that are reported to it. If {@code validate} or
 * {@code hunt} then ends with no results, a CI server must not find the junit.xml of the last good
 * run.
 */
final class ErrorLog extends PrintWriter {
  private static final int MOST_KEPT = 100;

  private final List<String> errors = new ArrayList<>();

  ErrorLog(PrintWriter err) {
    super(err);
  }

  /** That of the run to which a command belongs. */
  static ErrorLog of(CommandSpec command) {
    return (ErrorLog) command.commandLine().getErr();
  }

  /** Prints an error, and keeps it. */
  void error(String message) {
    String text = PlainText.inert(message);
    println("error: " + text);
    if (errors.size() < MOST_KEPT) {
      errors.add(text);
    }
  }

  /**
   * Writes junit.xml for a run with these arguments, which may not have parsed. Failing that, it
   * deletes the old one.
   */
  void record(Outcome outcome, List<String> args) {
    try {
      Path file = folder(args).resolve(WholeFiles.JUNIT);
      for (String arg : args) {
        if (arg.endsWith(WholeFiles.JUNIT) && WholeFiles.isSame(file, Path.of(arg))) {
          return;
        }
      }
      Files.deleteIfExists(file);
      Files.createDirectories(folder(args));
      try (Writer out = Files.newBufferedWriter(file)) {
        JunitReport.writeBroken(outcome, errors, out);
      }
    } catch (IOException | InvalidPathException e) {
      // The run has already said what is wrong, which may well be this folder.
    }
  }

  private static Path folder(List<String> args) {
    String folder =
        args.get(0).equals("hunt") ? HuntCommand.USUAL_FOLDER : ValidateCommand.USUAL_FOLDER;
    for (int i = 0; i < args.size(); i++) {
      if (args.get(i).startsWith("--out=")) {
        folder = args.get(i).substring("--out=".length());
      } else if (args.get(i).equals("--out")
          && i + 1 < args.size()
          && !args.get(i + 1).startsWith("-")) {
        folder = args.get(i + 1);
      }
    }
    return Path.of(folder);
  }
}

package org.arrears.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.arrears.internal.results.Audit;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;
import org.arrears.internal.run.WholeFiles;

/** Bad input or usage. The message names the file or flag, and the cause. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message, null, false, false);
  }

  /** The cause of a failure to read or write, without the exception's class. */
  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return String.valueOf(
        e instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : e.getMessage());
  }

  /** The results file that the user means by a file or a folder. */
  static Path resultsFile(Path file) {
    return Files.isDirectory(file) ? file.resolve(WholeFiles.RESULTS) : file;
  }

  /** Reads a results file that the user named. */
  static Results readResults(Path file) {
    try {
      return ResultsJson.read(resultsFile(file));
    } catch (IOException e) {
      throw new Refusal(resultsFile(file) + ": " + reason(e));
    }
  }

  /** The same, unless it does not hold together. */
  static Results readSoundResults(Path file) {
    Results results = readResults(file);
    Audit.flaw(results, String.valueOf(file.getFileName()).matches("part-\\d+\\.json"))
        .ifPresent(
            flaw -> {
              throw new Refusal(resultsFile(file) + ": cannot be trusted: " + flaw);
            });
    return results;
  }
}

package org.arrears.hunt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arrears.internal.findings.HuntFiles;
import org.arrears.internal.findings.HuntText;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.search.HuntFindings;

/** What a hunt found. */
public final class HuntResult {
  private final HuntFindings haul;

  HuntResult(HuntFindings haul) {
    this.haul = haul;
  }

  /** The regions in which the pricer goes wrong. */
  public List<Finding> findings() {
    return haul.catches().stream().map(HuntFindings.Catch::finding).toList();
  }

  /** How often the pricer was called. */
  public int calls() {
    return haul.trials().size();
  }

  /**
   * Throws an {@link AssertionError} that lists the findings, if there are any, or if no point
   * could be judged.
   */
  public void assertNothingFound() {
    if (haul.outcome() != Outcome.PASSED) {
      throw new AssertionError("\n" + this);
    }
  }

  /** Writes report.html and junit.xml to a folder, and findings.csv if there are findings. */
  public void writeTo(Path folder) throws IOException {
    HuntFiles.write(haul, Files.createDirectories(folder));
  }

  /** What the command line prints. */
  @Override
  public String toString() {
    return HuntText.of(haul);
  }
}

package org.arrears.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A standard stream whose reader may stop early, as {@code head} does. Any other failure is still
 * one.
 */
final class StandardStream extends FileOutputStream {
  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;

  private final Path device;
  private boolean readerGone;

  StandardStream(FileDescriptor stream) {
    super(stream);
    device = Path.of(stream.equals(FileDescriptor.out) ? "/dev/stdout" : "/dev/stderr");
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      if (!readerGone) {
        super.write(bytes, from, length);
      }
    } catch (IOException e) {
      readerGone = isPipe(e);
      if (!readerGone) {
        throw e;
      }
    }
  }

  /** The message is in the user's language, so it decides only where the system cannot be asked. */
  private boolean isPipe(IOException failure) {
    try {
      return Files.getAttribute(device, "unix:mode") instanceof Integer mode
          && ((mode & FILE_TYPE) == PIPE || String.valueOf(failure.getMessage()).contains("pipe"));
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
      return String.valueOf(failure.getMessage()).contains("pipe");
    }
  }
}

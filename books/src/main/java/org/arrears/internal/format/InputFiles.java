package org.arrears.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens input files, within the limits, and remembers each one's hash. */
public final class InputFiles {
  private final Map<String, String> hashes = new TreeMap<>();

  private final @Nullable Charset encoding;

  /**
   * Files whose text, unless it is Unicode, is in the given encoding; null if the user has not
   * said.
   */
  public InputFiles(@Nullable Charset encoding) {
    this.encoding = encoding;
  }

  public Map<String, String> hashes() {
    return hashes;
  }

  public byte[] read(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadText("is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new BadText(
            "is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB; split it");
      }
      hashes.put(
          file.toString(),
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadText("no such file");
    } catch (IOException e) {
      throw new BadText(
          "cannot be read: "
              + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** The text of UTF-8, UTF-16 or else the code page, with each line ended by a line feed. */
  public String decode(byte[] bytes, Consumer<String> notice) {
    Charset wide = utf16(bytes);
    boolean marked = bytes.length > 2 && bytes[0] == (byte) 0xef && bytes[1] == (byte) 0xbb;
    String text;
    try {
      text =
          wide != null || marked || encoding == null
              ? strictly(bytes, Objects.requireNonNullElse(wide, StandardCharsets.UTF_8))
              : inCodePage(bytes, encoding);
    } catch (CharacterCodingException e) {
      if (wide != null) {
        throw new BadText("is not whole UTF-16 text; it may have been cut short");
      }
      text = new String(bytes, Charset.forName("windows-1252"));
      notice.accept(
          "is not UTF-8, so it is read as Windows-1252; if names look wrong, pass --encoding");
    }
    if (text.indexOf('\0') >= 0) {
      throw new BadText("is not text in UTF-8, UTF-16 or Windows-1252, nor an xlsx workbook");
    }
    text =
        text.replace("\uFEFF", "")
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    if (text.isBlank()) {
      throw new BadText("is empty");
    }
    // DOS programs end a file with Ctrl-Z.
    return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
  }

  /** By its mark, or else by the zero byte that goes with each ASCII character. */
  private static @Nullable Charset utf16(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || (bytes[0] == 0 && bytes[1] != 0)
        ? StandardCharsets.UTF_16BE
        : null;
  }

  /** The other files of a run may well be UTF-8, which text in a code page hardly ever is. */
  private static String inCodePage(byte[] bytes, Charset encoding) {
    for (Charset charset : List.of(StandardCharsets.UTF_8, encoding)) {
      try {
        return strictly(bytes, charset);
      } catch (CharacterCodingException e) {
        // The next is tried.
      }
    }
    throw new BadText("is not text in " + encoding + ", which --encoding gives");
  }

  private static String strictly(byte[] bytes, Charset charset) throws CharacterCodingException {
    return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
  }
}

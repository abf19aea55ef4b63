package org.arrears.internal.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A workbook may keep dates as ISO text, in cells of a type that the library refuses. */
final class IsoDates {
  private static final Pattern TYPE =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}\\bt=[\"'])d([\"'])");

  private IsoDates() {}

  /** The workbook with such cells typed as text, or the same bytes if it has none. */
  static byte[] asText(ZipFile zip, byte[] bytes) throws IOException {
    Map<String, byte[]> changed = new HashMap<>();
    for (var entry : Collections.list(zip.getEntries())) {
      if (entry.getName().contains("worksheets/")) {
        String xml = new String(read(zip, entry.getName()), StandardCharsets.ISO_8859_1);
        if (xml.contains("t=\"d\"") || xml.contains("t='d'")) {
          changed.put(
              entry.getName(),
              TYPE.matcher(xml).replaceAll("$1str$2").getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    if (changed.isEmpty()) {
      return bytes;
    }
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(copy)) {
      for (var entry : Collections.list(zip.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            changed.containsKey(entry.getName())
                ? changed.get(entry.getName())
                : read(zip, entry.getName()));
      }
    }
    return copy.toByteArray();
  }

  private static byte[] read(ZipFile zip, String name) throws IOException {
    try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
      return in.readAllBytes();
    }
  }
}

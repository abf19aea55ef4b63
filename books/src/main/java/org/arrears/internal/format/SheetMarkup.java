package org.arrears.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * What a worksheet's XML says and the library does not pass on.
 *
 * @param unsaved the addresses of the formulas that have no saved value, which differs from a saved
 *     empty text
 */
record SheetMarkup(List<CellRangeAddress> merged, Set<String> unsaved) {
  /** That of the sheet which the workbook knows by the relationship {@code id}. */
  static SheetMarkup of(ZipFile zip, String id) throws IOException, XMLStreamException {
    Map<String, String> targets = new HashMap<>();
    for (var entry : Collections.list(zip.getEntries())) {
      if (entry.getName().matches("(.*/)?_rels/workbook[^/]*\\.rels")) {
        String folder = entry.getName().substring(0, entry.getName().indexOf("_rels/"));
        scan(
            zip,
            entry.getName(),
            xml -> {
              String target = String.valueOf(xml.getAttributeValue(null, "Target"));
              targets.put(
                  xml.getAttributeValue(null, "Id"),
                  target.startsWith("/") ? target.substring(1) : folder + target);
            });
      }
    }
    SheetMarkup markup = new SheetMarkup(new ArrayList<>(), new HashSet<>());
    String[] cell = {"", ""};
    scan(
        zip,
        Objects.requireNonNull(targets.get(id)),
        xml -> {
          switch (xml.getLocalName()) {
            case "c" -> {
              cell[0] = String.valueOf(xml.getAttributeValue(null, "r"));
              cell[1] = String.valueOf(xml.getAttributeValue(null, "t"));
            }
            case "f" -> markup.unsaved.add(cell[0]);
            case "v" -> {
              if (!xml.getElementText().isEmpty() || cell[1].equals("str")) {
                markup.unsaved.remove(cell[0]);
              }
            }
            case "mergeCell" ->
                markup.merged.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref")));
            default -> {}
          }
        });
    return markup;
  }

  boolean isUnsaved(CellAddress address) {
    return !unsaved.isEmpty() && unsaved.contains(address.toString());
  }

  /** The rows below a header, with each merged cell's value in all the cells that it covers. */
  List<Sheet.Line> unmerge(List<Sheet.Line> rows) {
    TreeMap<Long, Sheet.Line> byNumber = new TreeMap<>();
    rows.forEach(line -> byNumber.put(line.number(), line));
    for (CellRangeAddress range : merged) {
      Sheet.Line first = byNumber.get(range.getFirstRow() + 1L);
      if (first == null || range.getLastColumn() >= Limits.COLUMNS) {
        continue;
      }
      byNumber
          .subMap(first.number(), true, range.getLastRow() + 1L, true)
          .replaceAll(
              (number, line) -> {
                List<String> texts = new ArrayList<>(line.texts());
                Set<Integer> typed = new HashSet<>(line.typed());
                texts.addAll(
                    Collections.nCopies(Math.max(0, range.getLastColumn() + 1 - texts.size()), ""));
                for (int column = range.getFirstColumn();
                    column <= range.getLastColumn();
                    column++) {
                  texts.set(column, first.text(range.getFirstColumn()));
                  if (first.typed().contains(range.getFirstColumn())) {
                    typed.add(column);
                  }
                }
                return new Sheet.Line(number, texts, typed);
              });
    }
    return List.copyOf(byNumber.values());
  }

  private interface Listener {
    void element(XMLStreamReader xml) throws XMLStreamException;
  }

  private static void scan(ZipFile zip, String name, Listener listener)
      throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          listener.element(xml);
        }
      }
    }
  }
}

package org.arrears.internal.format;

import java.io.StringReader;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.arrears.model.InvalidInputException;

/**
 * An element of an XML file, by its local name. It remembers whether it has been read, so that a
 * reader can name whatever it has not carried. A file with a DTD is refused, so no entity is ever
 * expanded.
 */
public final class Xml {
  private final String name;
  private final int line;
  private final Map<String, String> attributes;
  private final List<Xml> children = new ArrayList<>(0);
  private final Map<String, Xml> byId;
  private String text = "";
  private boolean read;

  private Xml(String name, int line, Map<String, String> attributes, Map<String, Xml> byId) {
    this.name = name;
    this.line = line;
    this.attributes = attributes;
    this.byId = byId;
  }

  /** Whether a file is named as XML is. */
  public static boolean isOne(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(xml|fpml)");
  }

  /**
   * The root of a file. Its declaration may be stale, once an editor has saved it, so the text is
   * decoded as any other file's is.
   */
  public static Xml read(InputFiles files, Path file, Consumer<String> notice) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    String text = files.decode(files.read(file), notice).strip();
    if (text.contains("<!DOCTYPE")) {
      throw new BadText("has a DOCTYPE, and no DTD or entity is read; delete it");
    }
    try {
      return parse(factory.createXMLStreamReader(new StringReader(text)));
    } catch (XMLStreamException e) {
      throw new BadText(
          (e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ")
              + "is not well-formed XML: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  private static Xml parse(XMLStreamReader in) throws XMLStreamException {
    Map<String, Xml> byId = new HashMap<>();
    Deque<Xml> open = new ArrayDeque<>(List.of(new Xml("", 0, Map.of(), byId)));
    for (int count = 0; in.hasNext(); ) {
      int event = in.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (open.size() > Limits.XML_DEPTH || ++count > Limits.XML_ELEMENTS) {
          throw new BadText(
              "line "
                  + in.getLocation().getLineNumber()
                  + ": is past the limit of "
                  + (open.size() > Limits.XML_DEPTH
                      ? Limits.XML_DEPTH + " levels of elements"
                      : Limits.XML_ELEMENTS + " elements; split it"));
        }
        Map<String, String> attributes = in.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < in.getAttributeCount(); i++) {
          attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i).strip());
        }
        Xml element =
            new Xml(in.getLocalName(), in.getLocation().getLineNumber(), attributes, byId);
        element.attribute("id").ifPresent(id -> byId.putIfAbsent(id, element));
        open.getFirst().children.add(element);
        open.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (event == XMLStreamConstants.CHARACTERS
          && open.getFirst().children.isEmpty()
          && open.getFirst().text.length() < 1000) {
        open.getFirst().text = (open.getFirst().text + in.getText()).strip();
      }
    }
    return open.getFirst().children.get(0);
  }

  public String name() {
    return name;
  }

  public int line() {
    return line;
  }

  public Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key)).filter(value -> !value.isEmpty());
  }

  /** Its text. It then counts as read. */
  public String text() {
    read = true;
    return text;
  }

  /** The element that its {@code href} names. */
  public Xml target() {
    String id = reference();
    return Optional.ofNullable(byId.get(id))
        .orElseThrow(() -> fault("refers to " + BadText.quote(id) + ", which is not in the file"));
  }

  /** Its {@code href}. */
  public String reference() {
    read = true;
    return attribute("href").orElseThrow(() -> fault("has no href")).replaceFirst("^#", "");
  }

  public List<Xml> children() {
    return children;
  }

  /** Its children of a name, but for those with nothing in them. */
  public List<Xml> all(String child) {
    return children.stream().filter(own -> own.name.equals(child) && !own.isEmpty()).toList();
  }

  /** The first element down a path of names, unless there is none or it has nothing in it. */
  public Optional<Xml> find(String... path) {
    Optional<Xml> found = Optional.of(this);
    for (String step : path) {
      found =
          found.flatMap(
              own ->
                  own.children.stream()
                      .filter(child -> child.name.equals(step) && !child.isEmpty())
                      .findFirst());
    }
    return found;
  }

  /** The same, where there must be one. */
  public Xml get(String... path) {
    return find(path).orElseThrow(() -> fault("has no " + String.join("/", path)));
  }

  /** The text of an element that may be left out. */
  public Optional<String> optional(String... path) {
    return find(path).map(Xml::text);
  }

  /** Every element of a name within it, but for those within another. */
  public List<Xml> descendants(String wanted) {
    return name.equals(wanted)
        ? List.of(this)
        : children.stream().flatMap(child -> child.descendants(wanted).stream()).toList();
  }

  /** Its text as something else. A refusal of it names this element. */
  public <T> T as(Function<String, T> parser) {
    try {
      return parser.apply(text());
    } catch (BadText e) {
      throw fault(e.cause());
    } catch (InvalidInputException e) {
      throw fault(e.reason());
    } catch (NumberFormatException | DateTimeException | ArithmeticException e) {
      throw fault(BadText.quote(text) + " cannot be read");
    }
  }

  /** Its text as a finite number. */
  public double number() {
    double number = as(Double::valueOf);
    if (!Double.isFinite(number)) {
      throw fault(BadText.quote(text) + " is not a finite number");
    }
    return number;
  }

  /** Has some of its children, with all that is in them, count as read. */
  public Xml pass(String... names) {
    children.stream().filter(child -> List.of(names).contains(child.name)).forEach(Xml::passWhole);
    return this;
  }

  private void passWhole() {
    read = true;
    children.forEach(Xml::passWhole);
  }

  /** The outermost elements within it of which nothing has been read. */
  public List<Xml> unread() {
    return isEmpty()
        ? List.of()
        : !isTouched()
            ? List.of(this)
            : children.stream().flatMap(child -> child.unread().stream()).toList();
  }

  /** Refuses the first of those, if there is one. */
  public void requireRead() {
    List<Xml> left = unread();
    if (!left.isEmpty()) {
      throw left.get(0).fault("is not carried");
    }
  }

  private boolean isTouched() {
    return read || children.stream().anyMatch(Xml::isTouched);
  }

  private boolean isEmpty() {
    return text.isEmpty()
        && !attributes.containsKey("href")
        && children.stream().allMatch(Xml::isEmpty);
  }

  /** A refusal that names this element and its line. */
  public BadText fault(String cause) {
    return new BadText(name + " (line " + line + "): " + cause);
  }
}

package org.arrears.internal.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.CheckStatus;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.results.Results;

/**
 * The checks as JUnit XML, for CI servers. Whatever keeps the exit status from 0 is red there too.
 */
public final class JunitReport {
  /** The most bytes for the checks, which keeps the file under the 30 MB at which GitLab stops. */
  private static final long MOST_BYTES = 20_000_000;

  /** About what an entry's tags take. */
  private static final int MARKUP = 90;

  private JunitReport() {}

  /**
   * One test. Its element is {@code failure}, {@code error}, {@code skipped} or {@code system-out}.
   */
  private record Entry(String group, String name, String element, String message) {}

  /** Writes junit.xml. */
  public static void write(Results results, Writer out) throws IOException {
    List<Entry> entries = checks(results.cases());
    results
        .omission()
        .ifPresent(
            text ->
                entries.add(
                    new Entry("parts", "summary", "system-out", results.summary() + ". " + text)));
    results.rejected().forEach(fault -> entries.add(new Entry("input", fault, "error", fault)));
    Objects.requireNonNullElse(results.regressions(), List.<String>of())
        .forEach(text -> entries.add(new Entry("baseline", text, "failure", text)));
    if (results.outcome() == Outcome.INCONCLUSIVE
        && results.counts().of(CheckStatus.OPEN) + results.counts().of(CheckStatus.UNJUDGED) == 0) {
      entries.add(
          new Entry(
              "run",
              "anything judged",
              "error",
              "nothing was judged: no case has a claim or a closed form"));
    }
    write(
        entries,
        results.run().seconds(),
        Stream.concat(
                Stream.of(results.headline() + ": " + results.summary()),
                results.notices().stream())
            .toList(),
        out);
  }

  /**
   * A test for each check while there is room, those that need attention first. One test of each
   * kind counts the rest.
   */
  private static List<Entry> checks(List<CaseRecord> cases) {
    List<Entry> entries = new ArrayList<>();
    Map<String, Long> rest = new TreeMap<>();
    long left = MOST_BYTES;
    for (CaseRecord subject :
        cases.size() > MOST_BYTES / 2000
            ? cases.stream().sorted(TerminalReport.WORST_FIRST).toList()
            : cases) {
      for (CheckRecord check : subject.checks()) {
        if (left > 0) {
          Entry entry = entry(subject, check);
          left -=
              MARKUP
                  + bytes(entry.group() + entry.name())
                  + bytes(entry.message()) * (entry.element().equals("system-out") ? 1 : 2);
          entries.add(entry);
        } else {
          rest.merge(element(check), 1L, Long::sum);
        }
      }
    }
    rest.forEach(
        (element, count) ->
            entries.add(
                new Entry(
                    "run",
                    "further checks: " + (element.equals("system-out") ? "as expected" : element),
                    element,
                    count + " more checks like this are listed in results.csv")));
    return entries;
  }

  /** No less than a text takes in the file. */
  private static long bytes(String text) {
    long bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes += c > '~' || c < ' ' || c == '<' || c == '>' || c == '&' || c == '"' ? 6 : 1;
    }
    return bytes;
  }

  /** Writes the junit.xml of a run that ended with no results. */
  public static void writeBroken(Outcome outcome, List<String> errors, Writer out)
      throws IOException {
    String headline =
        outcome.label()
            + ": the run exited "
            + outcome.exitStatus()
            + ", and its prices were not judged";
    write(
        Stream.concat(
                Stream.of(new Entry("run", "completed", "error", headline)),
                errors.stream().map(error -> new Entry("run", error, "error", error)))
            .toList(),
        0,
        List.of(headline),
        out);
  }

  /** Writes the junit.xml of a hunt. */
  public static void writeHunt(Outcome outcome, String summary, List<String> findings, Writer out)
      throws IOException {
    write(
        findings.isEmpty()
            ? List.of(
                new Entry(
                    "hunt",
                    "nothing found",
                    outcome == Outcome.PASSED ? "system-out" : "error",
                    summary))
            : IntStream.range(0, findings.size())
                .mapToObj(i -> new Entry("hunt", "finding " + (i + 1), "failure", findings.get(i)))
                .toList(),
        0,
        List.of(outcome.label() + ": " + summary),
        out);
  }

  private static void write(List<Entry> entries, double seconds, List<String> remarks, Writer out)
      throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "arrears");
      xml.writeAttribute("tests", Integer.toString(entries.size()));
      xml.writeAttribute("failures", count(entries, "failure"));
      xml.writeAttribute("errors", count(entries, "error"));
      xml.writeAttribute("skipped", count(entries, "skipped"));
      xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", seconds));
      for (Entry entry : entries) {
        write(entry, xml);
      }
      xml.writeCharacters("\n  ");
      xml.writeStartElement("system-out");
      xml.writeCharacters(remarks.stream().map(PlainText::inert).collect(Collectors.joining("\n")));
      xml.writeEndElement();
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private static void write(Entry entry, XMLStreamWriter xml) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", PlainText.inert(entry.group()));
    xml.writeAttribute("name", PlainText.inert(entry.name()));
    xml.writeStartElement(entry.element());
    if (!entry.element().equals("system-out")) {
      xml.writeAttribute("message", PlainText.inert(entry.message()));
    }
    xml.writeCharacters(PlainText.inert(entry.message()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private static String element(CheckRecord check) {
    return switch (check.standing()) {
      case FAILED, NOT_REFUTED -> "failure";
      case OPEN, UNJUDGED -> "error";
      case PASSED, REFUTED -> "system-out";
      default -> "skipped";
    };
  }

  /** Jenkins splits a class's name at its dots, so the id is the test's own name. */
  private static Entry entry(CaseRecord subject, CheckRecord check) {
    String evidence =
        check.value() == null || !subject.bounded()
            ? ""
            : ": "
                + digits(check.value())
                + " is "
                + PlainText.basisPoints(check.differenceBp(), subject.toleranceBp(), "+")
                + " bp from the estimate (interval "
                + digits(subject.ciLow())
                + " to "
                + digits(subject.ciHigh())
                + ", tolerance "
                + digits(subject.toleranceBp())
                + " bp)";
    return new Entry(
        check.formula().replace('.', '_'),
        subject.id(),
        element(check),
        check.standing().label()
            + evidence
            + (check.notes().isEmpty() ? "" : "; " + String.join("; ", check.notes())));
  }

  private static String count(List<Entry> entries, String element) {
    return Long.toString(entries.stream().filter(entry -> entry.element().equals(element)).count());
  }

  private static String digits(double number) {
    return NumberOutput.toString(number, true);
  }
}

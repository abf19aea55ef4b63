package org.arrears.internal.fpml;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Xml;

/** The party that we are, by the id that a document's references use. */
record FpmlParty(String id) {
  /**
   * The party that has a name as its id, its {@code partyId} or its {@code partyName}.
   *
   * @throws BadText if none has, or if there is no name
   */
  static FpmlParty named(Xml root, String name) {
    List<Xml> parties = root.descendants("party");
    return parties.stream()
        .filter(party -> party.attribute("id").filter(name::equals).isPresent())
        .findFirst()
        .or(
            () ->
                parties.stream()
                    .filter(
                        party -> !name.isEmpty() && names(party).anyMatch(name::equalsIgnoreCase))
                    .findFirst())
        .flatMap(party -> party.attribute("id"))
        .map(FpmlParty::new)
        .orElseThrow(
            () ->
                new BadText(
                    (name.isEmpty()
                            ? "say which party we are, with --party"
                            : "--party: " + BadText.quote(name) + " is no party of it")
                        + "; it has "
                        + parties.stream()
                            .map(
                                party ->
                                    party.attribute("id").orElse("")
                                        + names(party)
                                            .findFirst()
                                            .map(own -> " (" + own + ")")
                                            .orElse(""))
                            .collect(Collectors.joining(", "))));
  }

  private static Stream<String> names(Xml party) {
    return Stream.concat(party.all("partyId").stream(), party.all("partyName").stream())
        .map(Xml::text);
  }

  /**
   * Whether we have the first of two roles in an element, such as payer and receiver. We must have
   * one.
   */
  boolean isFirst(Xml holder, String first, String second) {
    String one =
        holder
            .pass(first + "AccountReference", second + "AccountReference")
            .get(first + "PartyReference")
            .reference();
    String other = holder.get(second + "PartyReference").reference();
    if (one.equals(id) == other.equals(id)) {
      throw holder.fault("is between " + one + " and " + other + ", and we are " + id);
    }
    return one.equals(id);
  }
}

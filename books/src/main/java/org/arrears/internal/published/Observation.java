package org.arrears.internal.published;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.arrears.internal.format.BadText;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.NumberText;

/**
 * One value of a published table, with what its row and its column say of it.
 *
 * @param heading that of the value's column
 */
public record Observation(String place, String heading, Map<Role, Cell> cells) {
  public Optional<Cell> find(Role role) {
    return Optional.ofNullable(cells.get(role));
  }

  /** The cell of a role that every row must have. */
  public Cell get(Role role) {
    return find(role)
        .orElseThrow(
            () ->
                new BadText(
                    "has no " + role.name().toLowerCase(Locale.ROOT).replace("as_of", "date")));
  }

  /** Its value. */
  public NumberText number() {
    Cell cell = get(Role.VALUE);
    return NumberText.parse(cell.text(), cell.dialect().mark());
  }

  /** The text of a role, which may be empty. */
  public String text(Role role) {
    return find(role).map(Cell::text).orElse("");
  }
}

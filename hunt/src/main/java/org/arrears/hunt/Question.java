package org.arrears.hunt;

import java.util.Map;
import java.util.Objects;
import org.arrears.contract.Contract;
import org.arrears.model.Model;

/**
 * One case, as a pricer is asked for it.
 *
 * @param keys as a file gives them, with models and defaults applied, and {@code end} and {@code
 *     payment} worked out
 */
public record Question(Map<String, Object> keys, Model model, Contract contract) {
  /**
   * A key's number.
   *
   * @throws IllegalArgumentException if the case has none
   */
  public double number(String key) {
    if (keys.get(key) instanceof Number number) {
      return number.doubleValue();
    }
    throw new IllegalArgumentException("the case has no number for " + key);
  }

  /** A key's text, which is empty if the case does not have the key. */
  public String text(String key) {
    return Objects.toString(keys.get(key), "");
  }
}

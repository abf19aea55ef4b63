package org.arrears.hunt;

import java.util.List;
import org.arrears.validation.Check;
import org.jspecify.annotations.Nullable;

/**
 * One region in which a pricer goes wrong, and a case in it with round numbers.
 *
 * @param description such as {@code wrong when mean_reversion is below 3e-6}
 * @param keys those that matter, the narrowest first
 * @param check the simulation's verdict on the pricer's value; null if it gave none
 * @param evidence the values, or what the pricer did
 */
public record Finding(
    Fault fault,
    String description,
    List<String> keys,
    Question example,
    @Nullable Check check,
    String evidence) {}

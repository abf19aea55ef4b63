package org.arrears.internal.keys;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one case, model or curve point.
 *
 * @param ignored the headings among the extra columns that the user has said play no part
 * @param defaulted the keys that came from a suite's defaults, which need not all apply
 * @param market what has still to be laid under it, if anything
 */
public record Row(
    String place,
    Map<String, Cell> cells,
    Map<String, String> extra,
    Set<String> ignored,
    Set<String> defaulted,
    Origin.@Nullable Sweep sweep,
    String idSuffix,
    @Nullable MarketEntries market) {
  /** Keys that say one thing in several ways. Any one overrides an inherited other. */
  private static final List<List<String>> ALTERNATIVES =
      List.of(
          List.of("drift_intercept", "long_run_mean"),
          List.of("foreign_drift_intercept", "foreign_long_run_mean"),
          List.of("curve", "zero_rate"),
          List.of("foreign_curve", "foreign_zero_rate"),
          List.of("volatility", "volatility_curve", "volatility_surface", "calibrate_to"),
          List.of("foreign_volatility", "foreign_volatility_curve", "foreign_calibrate_to"),
          List.of("fx_spot", "pair_spot"),
          List.of("end", "tenor"),
          List.of("end_2", "tenor_2"));

  /** The products that need no start. */
  public static final String ONE_PAYMENT_PRODUCTS =
      "payment|fee|cash_flow fx_call fx_put fx_option";

  private static final Vocabulary ONE_PAYMENT = Vocabulary.of(ONE_PAYMENT_PRODUCTS);

  public Row(
      String place, Map<String, Cell> cells, Map<String, String> extra, Set<String> ignored) {
    this(place, cells, extra, ignored, Set.of(), null, "", null);
  }

  /** The key, and any other that says the same thing. */
  public static List<String> spellings(String key) {
    return ALTERNATIVES.stream()
        .filter(pair -> pair.contains(key))
        .findFirst()
        .orElse(List.of(key));
  }

  /** The keys of {@code upper}, and those of {@code lower} that it does not override. */
  public static <V> Map<String, V> layer(Map<String, V> upper, Map<String, V> lower) {
    Map<String, V> merged = new LinkedHashMap<>(lower);
    for (List<String> ways : lower.isEmpty() ? List.<List<String>>of() : ALTERNATIVES) {
      if (ways.stream().anyMatch(upper::containsKey)) {
        ways.forEach(merged::remove);
      }
    }
    merged.putAll(upper);
    return merged;
  }

  /** The row with no claim or flows, and no mention of one among the names that it judges. */
  public Row withoutClaim() {
    Map<String, Cell> rest = new LinkedHashMap<>(cells);
    rest.remove(Claim.NAME);
    rest.remove(Keys.FLOWS);
    Keys.LIST_KEYS.forEach(key -> rest.computeIfPresent(key, (k, names) -> withoutClaim(names)));
    return with(rest, defaulted);
  }

  private static @Nullable Cell withoutClaim(Cell names) {
    String others = names.text().replace(Claim.NAME, "").strip();
    return others.isEmpty() ? null : names.with(others);
  }

  public String id() {
    return Objects.requireNonNull(cells.get("id")).text();
  }

  /** The same row with other keys. */
  public Row with(Map<String, Cell> others, Set<String> nowDefaulted) {
    return new Row(place, others, extra, ignored, nowDefaulted, sweep, idSuffix, market);
  }

  /** The row of another case that is made from this one, whose id has a suffix. */
  public Row derived(
      String suffix,
      Map<String, Cell> others,
      Map<String, String> columns,
      Set<String> nowDefaulted) {
    return new Row(
        place,
        others,
        columns,
        ignored,
        nowDefaulted,
        sweep == null ? null : new Origin.Sweep(sweep.name() + suffix, sweep.keys()),
        idSuffix + suffix,
        market);
  }

  /**
   * Whether it has a schedule. A suite's default {@code tenor} does not stand in the way if there
   * is no fixing for it to run from, and a bond is never a leg.
   */
  public boolean isLeg() {
    Cell product = cells.get("product");
    if (!cells.containsKey("maturity")
        || !(cells.containsKey("start")
            || (product != null && ONE_PAYMENT.find(product.text()).isPresent()))) {
      return false;
    }
    boolean single =
        Stream.of("end", "tenor")
            .anyMatch(
                key ->
                    cells.containsKey(key)
                        && (cells.containsKey("fixing") || !defaulted.contains(key)));
    return !single && !(product != null && Vocabulary.squeeze(product.text()).equals("bond"));
  }

  public Row overriddenBy(Map<String, Cell> overrides) {
    return overrides.isEmpty() ? this : with(layer(overrides, cells), defaulted);
  }

  /** The row without a key. */
  public Row without(String key) {
    Map<String, Cell> rest = new LinkedHashMap<>(cells);
    rest.remove(key);
    return with(rest, defaulted);
  }
}

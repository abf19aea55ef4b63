package org.arrears.internal.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.market.MarketData;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.spelling.Moment;
import org.arrears.validation.Claim;

/** A case as an outside pricer is told it. */
public final class PricerRequest {
  private PricerRequest() {}

  /**
   * Its keys, with the usual defaults filled in, {@code end} and {@code payment} worked out, and no
   * claim.
   */
  public static Map<String, Object> keys(Batch.Entry entry) {
    Map<String, Object> keys = new LinkedHashMap<>(Map.of("id", entry.subject().id()));
    keys.putAll(counted(entry.origin().inputs()));
    keys.remove(Claim.NAME);
    Moment today =
        new Moment(
            0,
            keys.containsKey("valuation_date")
                ? LocalDate.parse(String.valueOf(keys.get("valuation_date")))
                : null);
    if (keys.containsKey("fixing")) {
      Moment fixing = today.then(MarketFiles.clean(keys.get("fixing")));
      keys.computeIfAbsent(
          "end", key -> fixing.then(MarketFiles.clean(keys.get("tenor"))).spelling());
      keys.computeIfPresent(
          "payment", (key, payment) -> keys.getOrDefault(payment.toString(), payment));
      keys.putIfAbsent("index", "term");
      keys.putIfAbsent("periods", 1);
      keys.putIfAbsent("accrual", entry.subject().contract().cashFlows().lines().get(0).accrual());
      if (keys.containsKey("end_2") || keys.containsKey("tenor_2")) {
        Moment second =
            today.then(
                MarketFiles.clean(keys.computeIfAbsent("fixing_2", key -> fixing.spelling())));
        keys.computeIfAbsent(
            "end_2", key -> second.then(MarketFiles.clean(keys.get("tenor_2"))).spelling());
      }
    }
    keys.putIfAbsent("notional", 1.0);
    keys.putIfAbsent("currency", "domestic");
    Optional.ofNullable(entry.subject().sensitivity())
        .ifPresent(
            sensitivity ->
                keys.putAll(
                    Map.of(
                        "bump",
                        sensitivity.bump(),
                        "bump_style",
                        sensitivity.isUpOnly() ? "up" : "central")));
    if (!entry.origin().legs().isEmpty()) {
      keys.put("legs", entry.origin().legs().stream().map(PricerRequest::counted).toList());
    }
    entry.origin().extra().forEach(keys::putIfAbsent);
    return keys;
  }

  /** The curves and tables that it names. */
  public static MarketData market(Batch.Entry entry, MarketData all) {
    return Slice.of(List.of(entry), all).market();
  }

  /** The case's rows, with each file under another name. */
  public static List<Map<String, Object>> rows(
      Batch.Entry entry, MarketData market, UnaryOperator<String> renamed) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Map<String, Object> row : entry.origin().rows()) {
      Map<String, Object> own = new LinkedHashMap<>(row);
      Stream.concat(Keys.CURVE_KEYS.stream(), Keys.TABLE_KEYS.stream())
          .forEach(
              key ->
                  own.computeIfPresent(
                      key,
                      (same, name) ->
                          (key.endsWith("calendar")
                                  ? MarketFiles.parts(name.toString()).stream()
                                  : Stream.of(name.toString()))
                              .map(
                                  part ->
                                      market.curves().containsKey(part)
                                              || market.tables().containsKey(part)
                                          ? renamed.apply(part)
                                          : part)
                              .collect(Collectors.joining("+"))));
      rows.add(own);
    }
    return rows;
  }

  private static Map<String, Object> counted(Map<String, Object> inputs) {
    Map<String, Object> counted = new LinkedHashMap<>(inputs);
    counted.replaceAll(
        (key, value) ->
            SearchSpace.isCount(key)
                    && value instanceof Double number
                    && number == Math.rint(number)
                ? (Object) number.intValue()
                : value);
    return counted;
  }
}

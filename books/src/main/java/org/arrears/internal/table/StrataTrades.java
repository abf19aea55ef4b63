package org.arrears.internal.table;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.published.Published;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.model.InvalidInputException;
import org.arrears.term.RateTerms;

/**
 * Rewrites Strata's file of FRAs, swaps and caps as a table of legs. A term that it cannot carry
 * over is a fault.
 */
public final class StrataTrades {
  static final String TYPE = "Strata Trade Type";

  private static final List<String> KEYS =
      Vocabulary.words(
          "id leg product start maturity index side notional currency strike spread gearing"
              + " day_count payment_frequency fixed_frequency fixed_day_count business_day calendar"
              + " stub payment_lag averaging lockout reset claimed");

  /** Columns that carry over as they are, on the trade or after {@code Leg N}. */
  private static final Vocabulary TERMS =
      Vocabulary.of(
          "index notional currency gearing day_count payment_frequency|frequency"
              + " business_day|date_convention calendar|date_calendar stub|stub_convention"
              + " payment_lag|payment_offset_days averaging|accrual_method"
              + " lockout|rate_cut_off_days claimed start|start_date maturity|end_date"
              + " strike|fixed_rate spread reset|fixing_relative_to");

  /** Columns that say nothing of the value, and go through as the user's own. */
  private static final Pattern DESCRIPTIVE =
      Pattern.compile(
          "idscheme|trade(date|time|zone)|counterparty(scheme)?|settlementdate|description|name|desk|book|portfolio|trader");

  private static final Map<String, String> WORDS =
      Map.of(
          "smartinitial",
          "short_first",
          "smartfinal",
          "short_last",
          "periodstart",
          "advance",
          "periodend",
          "arrears",
          "30u/360",
          "30/360");
  private static final Pattern LEG = Pattern.compile("leg(\\d)(.+)");
  private static final Pattern SWAP =
      Pattern.compile("([A-Z]{3})-FIXED-(\\d+[MY]|TERM)-(.+?)(-OIS)?");
  private static final Map<String, Integer> OIS_PAYMENT_LAGS =
      Map.of("SOFR", 2, "FED-FUND", 2, "ESTR", 2, "EONIA", 1, "SONIA", 0, "SARON", 2, "TONAR", 0);

  private final Map<String, String> cells = new LinkedHashMap<>();
  private final Dialect dialect;

  private StrataTrades(Dialect dialect) {
    this.dialect = dialect;
  }

  public static boolean isOne(Sheet sheet) {
    return sheet.lines().get(0).texts().stream().anyMatch(heading -> Published.same(heading, TYPE));
  }

  public static Sheet asLegs(
      Sheet sheet, String source, Columns columns, Dialect flags, Findings findings) {
    List<String> headings = sheet.lines().get(0).texts();
    List<String> own =
        headings.stream()
            .filter(
                heading ->
                    columns.ignores(heading)
                        || columns.keyOf(heading).isPresent()
                        || DESCRIPTIVE.matcher(Vocabulary.squeeze(heading)).matches())
            .toList();
    List<Map.Entry<Long, Map<String, String>>> legs = new ArrayList<>();
    for (Sheet.Line line : sheet.lines().subList(1, sheet.lines().size())) {
      StrataTrades trade =
          new StrataTrades(
              new Dialect(
                  Dialect.DecimalMark.POINT,
                  Objects.requireNonNullElse(flags.order(), Dialect.DateOrder.DMY)));
      IntStream.range(0, headings.size())
          .filter(
              i ->
                  !line.text(i).isEmpty()
                      && !columns.ignores(headings.get(i))
                      && columns.keyOf(headings.get(i)).isEmpty())
          .forEach(i -> trade.cells.put(Vocabulary.squeeze(headings.get(i)), line.text(i)));
      try {
        sheet
            .misfit(line)
            .ifPresent(
                cause -> {
                  throw new BadText(cause);
                });
        for (Map<String, String> leg : trade.legs()) {
          own.forEach(heading -> leg.put(heading, line.text(headings.indexOf(heading))));
          legs.add(Map.entry(line.number(), leg));
        }
        headings.stream()
            .filter(
                heading ->
                    !own.contains(heading) && trade.cells.containsKey(Vocabulary.squeeze(heading)))
            .findFirst()
            .ifPresent(
                heading -> {
                  throw new BadText(
                      "the column "
                          + BadText.quote(heading)
                          + " is not read in Strata's layout; if it plays no part, pass --ignore "
                          + BadText.quote(heading));
                });
      } catch (BadText | InvalidInputException e) {
        legs.removeIf(leg -> leg.getKey() == line.number());
        findings.rowError(
            source + ", row " + line.number(),
            e instanceof BadText bad ? bad.cause() : String.valueOf(e.getMessage()));
      }
    }
    findings.notice(
        source, "read in Strata's layout: rates are in percent, and dates have the day first");
    return table(sheet, own, legs);
  }

  /** The legs, each under its trade's row number, with the user's own columns last. */
  private static Sheet table(
      Sheet sheet, List<String> own, List<Map.Entry<Long, Map<String, String>>> legs) {
    List<String> header =
        Stream.concat(
                KEYS.stream()
                    .filter(
                        key ->
                            key.equals("id")
                                || legs.stream().anyMatch(leg -> leg.getValue().containsKey(key))),
                own.stream())
            .toList();
    Set<Integer> clean =
        IntStream.range(0, header.size() - own.size())
            .boxed()
            .collect(Collectors.toUnmodifiableSet());
    return new Sheet(
        sheet.name(),
        sheet.titles(),
        Stream.concat(
                Stream.of(new Sheet.Line(sheet.lines().get(0).number(), header, Set.of())),
                legs.stream()
                    .map(
                        leg ->
                            new Sheet.Line(
                                leg.getKey(),
                                header.stream()
                                    .map(key -> leg.getValue().getOrDefault(key, ""))
                                    .toList(),
                                clean)))
            .toList(),
        true);
  }

  private List<Map<String, String>> legs() {
    String type = Vocabulary.of("fra swap cap_floor").require(need(TYPE));
    Map<String, String> trade =
        new HashMap<>(Map.of("id", Objects.requireNonNullElse(cells.remove("id"), "")));
    carry("", trade);
    if (type.equals("cap_floor")) {
      trade.put("product", need("Cap Floor"));
      trade.put(
          "side",
          Vocabulary.of("buy|receive|rec|long sell|pay|short")
              .require(need(cells.containsKey("direction") ? "Direction" : "Buy Sell")));
      trade.putIfAbsent("business_day", "modified_following");
    } else if (cells.containsKey("leg1direction")) {
      return cells.keySet().stream()
          .map(LEG::matcher)
          .filter(Matcher::matches)
          .map(leg -> leg.group(1))
          .distinct()
          .toList()
          .stream()
          .map(
              number -> {
                Map<String, String> leg = new HashMap<>(trade);
                carry("leg" + number, leg);
                leg.putAll(
                    Map.of(
                        "leg",
                        number,
                        "side",
                        need("Leg " + number + " Direction"),
                        "product",
                        leg.containsKey("index") ? "floating" : "fixed"));
                return leg;
              })
          .toList();
    } else {
      trade.putAll(Map.of("product", type, "side", need("Buy Sell")));
      conventional(type.equals("swap"), trade);
    }
    return List.of(trade);
  }

  private void conventional(boolean isSwap, Map<String, String> trade) {
    String convention = isSwap || cells.containsKey("convention") ? need("Convention") : "";
    Matcher swap = SWAP.matcher(convention);
    if (isSwap
        && (!swap.matches()
            || (swap.group(4) != null && !OIS_PAYMENT_LAGS.containsKey(swap.group(3))))) {
      throw new BadText(
          convention,
          "is not a known convention of a fixed rate against an index; give the swap's legs in"
              + " full");
    }
    MarketIndex index =
        MarketIndex.named(
            isSwap ? swap.group(1) + "-" + swap.group(3) : trade.getOrDefault("index", convention));
    trade.put("index", index.name());
    if (isSwap) {
      boolean overnight = swap.group(4) != null;
      boolean moneyMarket =
          overnight
              || Set.of("GBP", "JPY").contains(index.currency())
              || convention.startsWith("USD-FIXED-1Y");
      trade.put("fixed_frequency", swap.group(2));
      trade.put(
          "fixed_day_count",
          !moneyMarket
              ? "30/360"
              : index.currency().equals("JPY") ? "ACT/365F" : index.dayCount().toString());
      if (overnight) {
        trade.putAll(
            Map.of(
                "payment_frequency",
                swap.group(2),
                "payment_lag",
                String.valueOf(OIS_PAYMENT_LAGS.get(swap.group(3)))));
      }
    }
    if (!trade.containsKey("start") || !trade.containsKey("maturity")) {
      LocalDate spot =
          Terms.of(Product.SWAP).with(RateTerms.INDEX, index).spot(date(need("Trade Date")));
      LocalDate start = length(need("Period To Start")).after(spot);
      trade.put("start", start.toString());
      trade.put(
          "maturity",
          (isSwap
                  ? length(need("Tenor")).after(start)
                  : spot.plusMonths(
                      ChronoUnit.MONTHS.between(spot.withDayOfMonth(1), start.withDayOfMonth(1))
                          + index.tenor().months()))
              .toString());
    }
  }

  private void carry(String prefix, Map<String, String> leg) {
    for (String heading : List.copyOf(cells.keySet())) {
      Optional<String> key =
          heading.startsWith(prefix)
              ? TERMS.find(heading.substring(prefix.length()))
              : Optional.empty();
      key.ifPresent(
          known -> {
            String text = String.valueOf(cells.remove(heading));
            leg.put(
                known,
                switch (known) {
                  case "start", "maturity" -> date(text).toString();
                  case "strike", "spread" -> text.endsWith("%") ? text : text + "%";
                  default -> WORDS.getOrDefault(Vocabulary.squeeze(text), text);
                });
          });
    }
  }

  private String need(String heading) {
    return Optional.ofNullable(cells.remove(Vocabulary.squeeze(heading)))
        .orElseThrow(() -> new BadText(heading + ": is missing"));
  }

  private LocalDate date(String text) {
    return DateText.require(new Cell(text, dialect, Path.of(""), ""));
  }

  private static Tenor length(String text) {
    return Tenor.of(text.replaceFirst("^[Pp]", ""));
  }
}

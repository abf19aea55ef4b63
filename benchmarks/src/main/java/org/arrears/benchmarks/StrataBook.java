package org.arrears.benchmarks;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.index.IborIndices;
import com.opengamma.strata.basics.index.OvernightIndices;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.market.curve.Curve;
import com.opengamma.strata.market.curve.Curves;
import com.opengamma.strata.market.curve.InterpolatedNodalCurve;
import com.opengamma.strata.market.curve.interpolator.CurveExtrapolators;
import com.opengamma.strata.market.curve.interpolator.CurveInterpolators;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.pricer.rate.RatesProvider;
import com.opengamma.strata.pricer.swap.DiscountingSwapProductPricer;
import com.opengamma.strata.product.common.BuySell;
import com.opengamma.strata.product.swap.SwapTrade;
import com.opengamma.strata.product.swap.type.FixedFloatSwapConvention;
import com.opengamma.strata.product.swap.type.FixedIborSwapConventions;
import com.opengamma.strata.product.swap.type.FixedOvernightSwapConventions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Prices the swaps of a {@link LargeBook} with Strata, and prints each id and price. */
public final class StrataBook {
  private static final LocalDate TODAY = LocalDate.of(2026, 6, 30);
  private static final Map<String, FixedFloatSwapConvention> CONVENTIONS =
      Map.of(
          "EURIBOR-6M",
          FixedIborSwapConventions.EUR_FIXED_1Y_EURIBOR_6M,
          "EURIBOR-3M",
          FixedIborSwapConventions.EUR_FIXED_1Y_EURIBOR_3M,
          "SOFR",
          FixedOvernightSwapConventions.USD_FIXED_1Y_SOFR_OIS,
          "ESTR",
          FixedOvernightSwapConventions.EUR_FIXED_1Y_ESTR_OIS,
          "SONIA",
          FixedOvernightSwapConventions.GBP_FIXED_1Y_SONIA_OIS);

  private StrataBook() {}

  /** Takes the book's file. */
  public static void main(String[] args) throws IOException {
    Path book = Path.of(args[0]);
    Curve estr = curve(book, "eur-estr.csv");
    Curve euribor = curve(book, "eur-euribor.csv");
    Curve sofr = curve(book, "usd-sofr.csv");
    Curve sonia = curve(book, "gbp-sonia.csv");
    RatesProvider market =
        ImmutableRatesProvider.builder(TODAY)
            .discountCurves(Map.of(Currency.EUR, estr, Currency.USD, sofr, Currency.GBP, sonia))
            .indexCurves(
                Map.of(
                    IborIndices.EUR_EURIBOR_6M,
                    euribor,
                    IborIndices.EUR_EURIBOR_3M,
                    euribor,
                    OvernightIndices.EUR_ESTR,
                    estr,
                    OvernightIndices.USD_SOFR,
                    sofr,
                    OvernightIndices.GBP_SONIA,
                    sonia))
            .build();
    StringBuilder prices = new StringBuilder();
    for (String row : Files.readAllLines(book)) {
      String[] cells = row.split(",", -1);
      if (cells[1].equals("swap")) {
        SwapTrade swap =
            Objects.requireNonNull(CONVENTIONS.get(cells[7]))
                .toTrade(
                    TODAY,
                    LocalDate.parse(cells[4]),
                    LocalDate.parse(cells[5]),
                    BuySell.ofBuy(cells[2].equals("pay")),
                    Double.parseDouble(cells[13]),
                    Double.parseDouble(cells[6].replace("%", "")) / 100);
        prices
            .append(cells[0])
            .append(',')
            .append(
                DiscountingSwapProductPricer.DEFAULT
                    .presentValue(swap.getProduct().resolve(ReferenceData.standard()), market)
                    .getAmounts()
                    .first()
                    .getAmount())
            .append('\n');
      }
    }
    System.out.print(prices);
  }

  private static Curve curve(Path book, String name) throws IOException {
    List<String[]> pillars =
        Files.readAllLines(book.resolveSibling(name)).stream()
            .skip(1)
            .map(row -> row.split(",", -1))
            .toList();
    return InterpolatedNodalCurve.of(
        Curves.discountFactors(name, DayCounts.ACT_365F),
        DoubleArray.of(
            pillars.stream()
                .mapToDouble(
                    cells -> DayCounts.ACT_365F.yearFraction(TODAY, LocalDate.parse(cells[0])))),
        DoubleArray.of(pillars.stream().mapToDouble(cells -> Double.parseDouble(cells[1]))),
        CurveInterpolators.LOG_LINEAR,
        CurveExtrapolators.LOG_LINEAR,
        CurveExtrapolators.LOG_LINEAR);
  }
}

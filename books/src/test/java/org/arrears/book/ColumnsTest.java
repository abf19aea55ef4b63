package org.arrears.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column beside a leg is applied, refused or let through, and a term is never passed over. */
class ColumnsTest {
  private static final String HEADER =
      "id,valuation_date,model,zero_rate,mean_reversion,volatility,product,index,start,maturity,strike,notional";
  private static final String ROW =
      "a,2026-06-30,hull_white,3%,0.03,1%,swap,SOFR,2026-09-15,2031-09-15,3.1%,10000000";

  private static final String BOOKKEEPING =
      """
      Trade Date=2026-06-12|Counterparty=Bank A|Book=RATES-EU|Desk=Swaps|Trader=T042|Portfolio=Long|Strategy=Macro hedge\
      |Legal Entity=E1|Counterparty LEI=5493000X|UTI=1030X|Status=Live|Version=3|Created By=batch|Last Modified=2026-10-01\
      |Source System=FO1|Comments=Bermudan hedge|Broker=B7|Clearing House=CCP1|Cleared=Y|Netting Set=NS1|CSA=Yes\
      |Collateral Currency=USD|Credit Rating=A|Country=DE|Region=EMEA|Sector=Banks|Cost Centre=4711|Business Unit=Markets\
      |Sales Person=S9|Confirmation Status=Matched|Confirmation Date=2026-09-20|Execution Venue=SEF|Hedge Designation=Cash flow\
      |Fair Value Level=2|DV01=4512.10|Accrued Interest=120.5|Par Rate=3.05%|Next Payment Date=2027-09-15|Initial Margin=250000\
      |Settlement Account=N123|Rate Source=Vendor|Asset Class=Rates|Next Review Date=2027-01-04|Notional USD=10000000\
      """;

  @TempDir Path folder;

  private Book.Reader reader = Book.reader();

  private double value(String header, String row) throws IOException {
    return Inputs.prices(reader.read(Inputs.write(folder, "a.csv", header + "\n" + row + "\n")))
        .get(0);
  }

  private double with(String heading, String cell) throws IOException {
    return value(HEADER + "," + heading, ROW + "," + cell);
  }

  @Test
  void overFortyColumnsOfBookkeepingNeedNoFlagEvenInAStrictRun() throws IOException {
    List<String[]> columns =
        Arrays.stream(BOOKKEEPING.split("\\|")).map(column -> column.split("=")).toList();
    assertThat(columns).hasSizeGreaterThan(40);
    reader = reader.strict();
    assertThat(
            with(
                columns.stream().map(column -> column[0]).collect(Collectors.joining(",")),
                columns.stream().map(column -> column[1]).collect(Collectors.joining(","))))
        .isEqualTo(value(HEADER, ROW));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Break Clause         | Mandatory
          Early Termination    | 2029-09-17
          Amort Type           | Linear
          Pmt Freq             | Q
          Float DCF            | A365
          Rate Cut-Off Days    | 2
          Obs Shift            | 5
          Min Rate             | 0
          Max Coupon           | 5
          Upfront              | 12000
          Principal Exch       | Both
          Mult                 | 2
          P/R                  | R
          Rolls On             | 20
          Callability          | Issuer
          Structure            | Amortizing
          Flavour              | Receiver
          Adjust Period End    | N
          Step-Up              | 0.25
          1st Coupon Date      | 2027-03-15
          Negative Rate Method | Zero floor
          Margin (bp)          | 15
          Settlement Currency  | EUR
          Current Notional     | 7500000
          FLT_SPRD             | 0.0025
          """)
  void aColumnThatMayBeATermIsNeverPassedOver(String heading, String cell) throws IOException {
    double plain = value(HEADER, ROW);
    try {
      assertThat(with(heading, cell)).isNotEqualTo(plain);
    } catch (BookException refused) {
      assertThat(refused).hasMessageContaining(heading).hasMessageContaining("--ignore");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Callable            | No
          Break Clause        | None
          Exercise Style      | European
          Upfront Fee         | 0
          Has Floor           | 0
          Current Notional    | 10000000
          Settlement Currency | USD
          Averaging Method    | N/A
          """)
  void aCellThatSaysThereIsNoSuchTermOrSaysATermAgainStopsNothing(String heading, String cell)
      throws IOException {
    assertThat(with(heading, cell)).isEqualTo(value(HEADER, ROW));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Spread bp           | 25                   | spread            | 0.0025
          Float Spread [%]    | 0.25                 | spread            | 0.0025
          day_count           | Actual/365 (Fixed)   | day_count         | ACT/365F
          payment_frequency   | 6 Months             | payment_frequency | 6M
          Business Centres    | Tokyo & London       | calendar          | JPTO+GBLO
          payment_lag         | T+2                  | payment_lag       | 2
          Swap Type           | Receiver             | side              | receive
          """)
  void anotherSpellingMeansTheSame(String heading, String cell, String key, String clean)
      throws IOException {
    assertThat(with(heading, cell)).isEqualTo(with(key, clean)).isNotEqualTo(value(HEADER, ROW));
  }

  @ParameterizedTest
  @CsvSource({
    "USD-SOFR-OIS Compound, SOFR",
    "3M EURIBOR, EURIBOR-3M",
    "JPY-TONA-OIS-COMPOUND, TONAR",
    "CME Term SOFR 3M, USD-SOFRCMETERM-3M",
    "AUD-BBR-BBSW 6M, BBSW-6M"
  })
  void anIndexHasTheNamesThatConfirmationsGiveIt(String name, String usual) throws IOException {
    assertThat(value(HEADER, ROW.replace("SOFR", name)))
        .isEqualTo(value(HEADER, ROW.replace("SOFR", usual)));
  }

  @Test
  void isdasNameForAveragedFederalFundsAveragesThem() throws IOException {
    assertThat(value(HEADER, ROW.replace("SOFR", "USD-Federal Funds-H.15")))
        .isEqualTo(value(HEADER + ",averaging", ROW.replace("SOFR", "EFFR") + ",arithmetic"));
  }

  @Test
  void dayNumbersSizesAndATotalOfRatesAreRead() throws IOException {
    assertThat(
            value(
                HEADER.replace("notional", "Notional (mm)"),
                ROW.replace("2026-09-15,2031-09-15", "46280,48106").replace("10000000", "10")
                    + "\nTotal,,,,,,,,,,3.1%,10"))
        .isEqualTo(value(HEADER, ROW));
  }

  @ParameterizedTest
  @CsvSource({"claimed, EUR 1000", "claimed, \u00a31000"})
  void anAmountInAnotherCurrencyIsRefused(String key, String amount) {
    assertThatThrownBy(() -> with(key, amount)).hasMessageContaining("but the currency is USD");
  }

  @Test
  void aSummarySheetIsNotTakenForTrades() throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (var out = Files.newOutputStream(file);
        var workbook = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      for (List<String> lines :
          List.of(List.of("Product,Notional", "swap,10000000"), List.of(HEADER, ROW))) {
        var sheet = workbook.newWorksheet("sheet " + lines.get(0).length());
        for (int row = 0; row < lines.size(); row++) {
          String[] cells = lines.get(row).split(",");
          for (int column = 0; column < cells.length; column++) {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    assertThat(Inputs.prices(Book.read(file))).containsExactly(value(HEADER, ROW));
  }
}

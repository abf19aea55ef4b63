package org.arrears.internal.ore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.format.Xml;
import org.arrears.internal.schedule.Days;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OreCalendarsTest {
  private static final OreCalendars USUAL = new OreCalendars(Optional.empty());

  @TempDir Path folder;

  /** The count of QuantLib 1.41's weekday holidays, and the sum of their days since 1970. */
  @ParameterizedTest
  @CsvSource({
    "XLON, 765, 22986081",
    "TARGET, 461, 13901655",
    "GBLO, 765, 22986081",
    "US, 1027, 31214604",
    "US-FED, 963, 29233526",
    "US-GOV, 1076, 32673798",
    "USGS, 1098, 33316490",
    "NYSE, 924, 28001611",
    "CHZU, 786, 23693100",
    "AUSY, 922, 27749249",
    "CATO, 1121, 34090241",
    "SEST, 922, 27858715",
    "NOOS, 875, 26430897",
    "DKCO, 988, 29668742",
    "NZAU, 1069, 32070642",
    "PLWA, 795, 24014239",
    "CZPR, 925, 28080173",
    "HUBU, 814, 24734464",
    "MXMC, 889, 26826064",
    "ZAJO, 995, 29933658",
    "BRBD, 976, 29542065",
    "JPTO, 1557, 47031159",
    "TRIS, 624, 17098103",
  })
  void eachCalendarHasQuantLibsHolidays(String name, long count, long sum) {
    Days days = new Days(USUAL.named(name));
    LongSummaryStatistics holidays =
        LocalDate.of(2005, 1, 1)
            .datesUntil(LocalDate.of(2100, 1, 1))
            .filter(day -> day.getDayOfWeek().getValue() < 6 && days.isHoliday(day))
            .mapToLong(LocalDate::toEpochDay)
            .summaryStatistics();
    assertThat(holidays.getCount()).isEqualTo(count);
    assertThat(holidays.getSum()).isEqualTo(sum);
  }

  @Test
  void aBuiltInIndexTakesOresCalendarWhereThatDiffers() {
    OreIndices indices = OreIndices.of(Optional.empty(), USUAL);
    assertThat(isClosed(MarketIndex.named("NOK-NIBOR-6M").fixingCalendar(), "2026-12-31")).isTrue();
    assertThat(isClosed(indices.named("NOK-NIBOR-6M").fixingCalendar(), "2026-12-31")).isFalse();
    for (String name : new String[] {"EUR-CMS-10Y", "USD-LIBOR-3M", "USD-SOFR", "GBP-SONIA"}) {
      assertThat(indices.named(name)).isEqualTo(MarketIndex.named(name));
    }
  }

  @Test
  void aNewCalendarStartsFromItsAdjustedBase() throws IOException {
    OreCalendars own =
        adjusted(
            entry("HOUSE", "<BaseCalendar>UK</BaseCalendar>", "BusinessDays", "2027-12-27")
                + entry("GBP", "", "Holidays", "2027-06-07")
                + entry("SGD", "", "Holidays", "2027-06-08"));
    assertThat(isClosed(own.named("HOUSE"), "2027-06-07")).isTrue();
    assertThat(isClosed(own.named("HOUSE"), "2027-12-27")).isFalse();
    assertThat(isClosed(own.named("HOUSE"), "2027-12-28")).isTrue();
    assertThat(isClosed(own.named("HOUSE,UK"), "2027-12-27")).isTrue();
    assertThat(isClosed(own.named("XLON"), "2027-06-07")).isFalse();
    assertThatThrownBy(() -> own.named("SGD")).hasMessageContaining("not known");
  }

  @Test
  void whatIsNotCarriedIsRefusedByName() throws IOException {
    OreCalendars own = adjusted(entry("HUF", "", "BusinessDays", "2027-06-05"));
    assertThatThrownBy(() -> own.named("HU")).hasMessageContaining("is open on 2027-06-05");
    assertThatThrownBy(() -> adjusted(entry("HUF", "", "Holiday", "2027-06-07")))
        .hasMessageContaining("is not carried");
  }

  private static String entry(String name, String base, String list, String date) {
    return "<Calendar name='%s'>%s<Additional%s><Date>%s</Date></Additional%3$s></Calendar>"
        .formatted(name, base, list, date);
  }

  private OreCalendars adjusted(String entries) throws IOException {
    Path file = folder.resolve("days.xml");
    Files.writeString(file, "<CalendarAdjustments>" + entries + "</CalendarAdjustments>");
    return new OreCalendars(Optional.of(Xml.read(new InputFiles(null), file, notice -> {})));
  }

  private static boolean isClosed(BusinessCalendar calendar, String day) {
    return new Days(calendar).isHoliday(LocalDate.parse(day));
  }
}

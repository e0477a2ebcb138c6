package org.prlogistic.io.internal.stata;

import static org.prlogistic.io.internal.records.IsoDates.DAY;
import static org.prlogistic.io.internal.records.IsoDates.EPOCH_1960;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.prlogistic.internal.text.Numerals;
import org.prlogistic.io.internal.records.IsoDates;

/** Stata's %t formats, which count milliseconds, days, weeks, months and so on from 1960. */
final class StataDates {
  /** The months, as yyyymm, that began right after a leap second. */
  private static final int[] AFTER_LEAP_SECONDS = {
    197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307,
    198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901,
    201207, 201507, 201701
  };

  private static final int MAX_YEARS = 10_000;

  private interface PeriodText {
    String of(int year, int periodFromZero);
  }

  private StataDates() {}

  /** The ISO text for a display format, if it is a date. Years and business days stay numbers. */
  static Optional<DoubleFunction<String>> of(String format) {
    String name = format.startsWith("%-") ? "%" + format.substring(2) : format;
    String kind = name.startsWith("%d") ? "%td" : name.substring(0, Math.min(3, name.length()));
    return Optional.ofNullable(
        switch (kind) {
          case "%td" -> IsoDates.date(EPOCH_1960, DAY);
          case "%tc" -> IsoDates.dateTime(EPOCH_1960, 0.001);
          case "%tC" -> StataDates::countingLeapSeconds;
          // Stata's weeks are not ISO's: week 1 starts on 1 January. Each is shown by its first
          // day.
          case "%tw" ->
              periods(52, (year, week) -> LocalDate.ofYearDay(year, 1 + 7 * week).toString());
          case "%tm" -> periods(12, (year, month) -> YearMonth.of(year, month + 1).toString());
          case "%tq" -> periods(4, (year, quarter) -> year + "-Q" + (quarter + 1));
          case "%th" -> periods(2, (year, half) -> year + "-H" + (half + 1));
          default -> null;
        });
  }

  private static DoubleFunction<String> periods(int perYear, PeriodText text) {
    return value ->
        value != Math.rint(value) || Math.abs(value) > MAX_YEARS * perYear
            ? Numerals.exact(value)
            : text.of(
                1960 + Math.floorDiv((int) value, perYear), Math.floorMod((int) value, perYear));
  }

  private static String countingLeapSeconds(double millis) {
    double clock = millis;
    for (int month : AFTER_LEAP_SECONDS) {
      LocalDate start = LocalDate.of(month / 100, month % 100, 1);
      if (clock >= ChronoUnit.DAYS.between(EPOCH_1960, start) * DAY * 1000) {
        clock -= 1000;
      }
    }
    return IsoDates.dateTime(EPOCH_1960, 0.001).apply(clock);
  }
}

package org.prlogistic.io.internal.xlsx;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Shows Excel's counts of days in ISO 8601. */
enum SerialDates implements DoubleFunction<String> {
  FROM_1900(LocalDate.of(1899, 12, 30)),
  FROM_1904(LocalDate.of(1904, 1, 1));

  private static final int SECONDS_A_DAY = 86_400;
  private static final int FIRST_OF_MARCH_1900 = 61;
  private static final int YEAR_10000 = 2_958_466;

  private final long epochDay;

  SerialDates(LocalDate dayZero) {
    epochDay = dayZero.toEpochDay();
  }

  static boolean covers(double days) {
    return days >= 0 && days < YEAR_10000;
  }

  /** Whether a number format, built in or spelled out, shows a date or a time of day. */
  static boolean isDateFormat(int id, @Nullable String code) {
    if (code == null) {
      return (id >= 14 && id <= 22)
          || (id >= 27 && id <= 36)
          || id == 45
          || id == 47
          || (id >= 50 && id <= 58);
    }
    String lower = code.toLowerCase(Locale.ROOT);
    boolean isDuration =
        lower.contains("[h")
            || lower.contains("[m]")
            || lower.contains("[mm]")
            || lower.contains("[s");
    String symbols = lower.replaceAll("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+]", "");
    return !isDuration && symbols.chars().anyMatch(c -> "ymdhs".indexOf(c) >= 0);
  }

  @Override
  public String apply(double days) {
    long seconds = Math.round(days * SECONDS_A_DAY);
    // Excel counts a 29 February 1900 that never was.
    int leap = this == FROM_1900 && days < FIRST_OF_MARCH_1900 ? 1 : 0;
    LocalDateTime moment =
        LocalDate.ofEpochDay(epochDay + leap).atStartOfDay().plusSeconds(seconds);
    String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    if (days < 1) {
      return time;
    }
    return moment.toLocalDate() + (seconds % SECONDS_A_DAY == 0 ? "" : "T" + time);
  }
}

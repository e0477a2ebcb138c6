package org.prlogistic.io.internal.records;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.prlogistic.internal.text.Numerals;

/** Stored dates and times as ISO 8601 text. A number too large to be one is shown as it is. */
public final class IsoDates {
  /** Day zero in Stata and SAS. */
  public static final LocalDate EPOCH_1960 = LocalDate.of(1960, 1, 1);

  public static final double DAY = 86_400;

  /** Some 30,000 years. */
  private static final double MAX_SECONDS = 1e12;

  private IsoDates() {}

  /** {@code 2020-03-01}, with the time of day only if the value has one. */
  public static DoubleFunction<String> date(LocalDate epoch, double secondsPerUnit) {
    return moments(
        epoch,
        secondsPerUnit,
        moment ->
            moment.toLocalTime().toNanoOfDay() == 0
                ? moment.toLocalDate().toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment));
  }

  /** {@code 2020-03-01T14:30:00}, to the millisecond. */
  public static DoubleFunction<String> dateTime(LocalDate epoch, double secondsPerUnit) {
    return moments(
        epoch, secondsPerUnit, moment -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment));
  }

  /** Seconds as {@code 14:30:00}. A duration may be negative or pass 24 hours. */
  public static String time(double seconds) {
    if (Math.abs(seconds) > MAX_SECONDS) {
      return Numerals.exact(seconds);
    }
    long millis = Math.round(Math.abs(seconds) * 1000);
    String fraction = Numerals.exact((double) (millis % 1000) / 1000).substring(1);
    return (seconds < 0 ? "-" : "")
        + twoDigits(millis / 3_600_000)
        + ":"
        + twoDigits(millis / 60_000 % 60)
        + ":"
        + twoDigits(millis / 1000 % 60)
        + fraction;
  }

  private static String twoDigits(long value) {
    return (value < 10 ? "0" : "") + value;
  }

  private static DoubleFunction<String> moments(
      LocalDate epoch, double secondsPerUnit, Function<LocalDateTime, String> text) {
    return value -> {
      double seconds = value * secondsPerUnit;
      return Math.abs(seconds) > MAX_SECONDS
          ? Numerals.exact(value)
          : text.apply(epoch.atStartOfDay().plus(Math.round(seconds * 1000), ChronoUnit.MILLIS));
    };
  }
}

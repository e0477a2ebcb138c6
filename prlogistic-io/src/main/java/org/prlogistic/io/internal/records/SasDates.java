package org.prlogistic.io.internal.records;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;

/** Which SAS formats mean days, seconds since 1960 or seconds since midnight. */
public final class SasDates {
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|NLDATM[A-Z]*|EURDFDT"
              + "|([BE]|IS)8601(D[NTXZ]|LX)");
  private static final Pattern DATE =
      Pattern.compile(
          "DATE|DAY|DOWNAME|JULDAY|JULIAN|MONNAME|MONTH|MONYY|QTRR?|YEAR|YYMON|WEEK[UVW]|WEEKDAY"
              + "|(WEEK|WORD)DAT[EX]|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|NLDATE[A-Z]*"
              + "|EURDF(DD|DE|DN|DWN|MN|MY|WDX|WKX)|MINGUO|NENGO|([BE]|IS)8601DA");
  private static final Pattern TIME =
      Pattern.compile("TIME|TIMEAMPM|HHMM|HOUR|MMSS|TOD|NLTIM(E|AP)|([BE]|IS)8601(T[MXZ]|LZ)");

  private SasDates() {}

  /** The ISO text for a format such as {@code DATE9.}, if it is a date or a time. */
  public static Optional<DoubleFunction<String>> of(String format) {
    int end = format.length();
    while (end > 0 && "0123456789.".indexOf(format.charAt(end - 1)) >= 0) {
      end--;
    }
    String name = format.substring(0, end).toUpperCase(Locale.ROOT);
    if (DATE_TIME.matcher(name).matches()) {
      return Optional.of(IsoDates.dateTime(IsoDates.EPOCH_1960, 1));
    }
    if (DATE.matcher(name).matches()) {
      return Optional.of(IsoDates.date(IsoDates.EPOCH_1960, IsoDates.DAY));
    }
    return TIME.matcher(name).matches() ? Optional.of(IsoDates::time) : Optional.empty();
  }
}

package org.prlogistic.io.internal.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.prlogistic.io.internal.binary.Reading.codes;
import static org.prlogistic.io.internal.binary.Reading.read;
import static org.prlogistic.io.internal.binary.Reading.texts;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prlogistic.io.internal.binary.XptFile.Field;
import org.prlogistic.io.internal.format.Contents;
import org.prlogistic.message.InputException;
import org.prlogistic.message.Note;

class XportTest {
  private static final List<Field> ONE_TEXT = List.of(new Field("T", false, 50, ""));
  private static final List<Field> ONE_NUMBER = List.of(new Field("N", true, 8, ""));

  @ParameterizedTest
  @CsvSource({"5,SEEN", "8,examination_date"})
  void readsIbmNumbersAndLeavesOutThePadding(int version, String dateColumn) {
    Contents file = read(XptFile.sample(version).bytes());
    assertThat(codes(file, "X")).containsExactly("0.1", "-118.625", "");
    assertThat(texts(file, dateColumn)).containsExactly("2020-03-01", "", "1960-01-01");
    assertThat(codes(file, "TOWN")).containsExactly("Rio", "", "Lima");
    assertThat(file.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 8})
  void readsTheFirstMemberAndNamesTheOthers(int version) {
    Contents file = read(XptFile.sample(version).member("LAB", ONE_TEXT, "a", "").bytes());
    assertThat(codes(file, "TOWN")).containsExactly("Rio", "", "Lima");
    assertThat(file.notes())
        .singleElement()
        .extracting(Note::message)
        .asString()
        .contains("'DEMO'", "'LAB'");
  }

  @Test
  void keepsBlankRowsThatCannotBePadding() {
    String data = "a" + " ".repeat(99);
    assertThat(codes(read(new XptFile(5).member("M", ONE_TEXT, data, "").bytes()), "T"))
        .containsExactly("a", "");
    assertThat(codes(read(new XptFile(8).member("M", ONE_TEXT, data, "3").bytes()), "T"))
        .containsExactly("a", "", "");
  }

  @Test
  void refusesAWidthThatContradictsTheOffsets() {
    int firstWidth = 8 * 80 + 5;
    assertThatThrownBy(() -> read(Bytes.patch(XptFile.sample(5).bytes(), firstWidth, 7)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("widths");
  }

  @Test
  void readsAMemberWithNoRows() {
    assertThat(codes(read(new XptFile(5).member("M", ONE_TEXT, "", "").bytes()), "T")).isEmpty();
  }

  @Test
  void refusesAFileCutAtTheEndOfARecord() {
    byte[] bytes = new XptFile(5).member("M", ONE_TEXT, "a".repeat(150), "").bytes();
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length - 80)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("truncated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "3", "11"})
  void refusesARowCountThatTheFileContradicts(String count) {
    byte[] bytes =
        new XptFile(8)
            .member("M", ONE_NUMBER, XptFile.hex("4110000000000000").repeat(2), count)
            .bytes();
    assertThatThrownBy(() -> read(bytes)).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "DATETIME, 4455D78000000000, 1960-01-01T06:06:15.5",
    "TIME8., 4455D78000000000, 06:06:15.5",
    "HHMM, C515F90000000000, -25:00:00",
    "yymmdd10, 4455D70000000000, 2020-03-01",
    "DOLLAR, 4455D70000000000, 21975"
  })
  void showsDatesAndTimes(String format, String number, String shown) {
    List<Field> fields = List.of(new Field("N", true, 8, format));
    assertThat(
            texts(read(new XptFile(5).member("M", fields, XptFile.hex(number), "").bytes()), "N"))
        .containsExactly(shown);
  }
}

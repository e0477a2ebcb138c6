package org.prlogistic.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.prlogistic.message.InputException;

class ReportFileTest {
  private final Report report = Report.of(Results.everything("Fumante é", "b"));
  private final String text = report.render(ReportFormat.TEXT);
  @TempDir Path folder;

  private void assertRefused(Path destination, String why, Path... inputs) {
    assertThatThrownBy(() -> Report.checkDestination(destination, inputs))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(destination.toString(), why);
    assertThatThrownBy(
            () -> report.protecting(inputs).withoutNotes().write(destination, ReportFormat.TEXT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  @Test
  void replacesAFileAndLeavesNothingElse() throws IOException {
    Path file = folder.resolve("result.txt");
    Report.checkDestination(file, folder.resolve("absent.csv"));
    assertThat(folder).isEmptyDirectory();
    Files.writeString(file, "old ".repeat(10_000));
    report.write(file, ReportFormat.TEXT);
    assertThat(Files.readString(file)).isEqualTo(text);
    assertThat(folder.toFile().list()).containsExactly("result.txt");
  }

  @Test
  void refusesAFolderAndAMissingFolder() {
    assertRefused(folder, "is a folder");
    assertRefused(folder.resolve("absent/result.txt"), "no folder");
  }

  @Test
  void refusesANameTooLongForTheSystemBeforehand() {
    assertRefused(folder.resolve("x".repeat(300)), "Choose another name");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void refusesAnInputUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("data.csv"), "y,x");
    Path link = Files.createSymbolicLink(folder.resolve("link.svg"), input.getFileName());
    assertRefused(folder.resolve("./data.csv"), "replace the input", input);
    assertRefused(link, "replace the input", input);
    assertRefused(input, "replace the input", link);
    assertRefused(Files.createLink(folder.resolve("hard.csv"), input), "replace the input", input);
    assertThatThrownBy(() -> report.protecting(input).protecting().plot(link))
        .hasMessageContaining("replace the input");
    assertThatThrownBy(() -> Report.checkPlotDestination(link, input))
        .hasMessageContaining("replace the input");
    assertThat(input).hasContent("y,x");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndRefusesALoop() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("latest.txt"), Path.of("new.txt"));
    report.write(link, ReportFormat.TEXT);
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(folder.resolve("new.txt"))).isEqualTo(text);
    assertRefused(Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")), "loop");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void givesANewFileOrdinaryPermissionsAndKeepsAnOldOnes() throws IOException {
    Path file = folder.resolve("result.txt");
    report.write(file, ReportFormat.TEXT);
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("ordinary"))));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    report.write(file, ReportFormat.TEXT);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void writesIntoAPipeWithoutReplacingIt() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    CompletableFuture<Void> writing =
        CompletableFuture.runAsync(() -> report.write(pipe, ReportFormat.TEXT));
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      writing.join();
      assertThat(Files.isRegularFile(pipe)).isFalse();
      assertThat(new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .isEqualTo(text);
    } finally {
      reader.destroy();
    }
  }
}

package org.prlogistic.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A whole process, timed from outside with GNU time. */
record Run(double seconds, double megabytes, String output) {
  static Run of(List<String> command, Map<String, String> environment)
      throws IOException, InterruptedException {
    Path memory = Files.createTempFile("prlogistic", ".time");
    Path errors = Files.createTempFile("prlogistic", ".err");
    try {
      ProcessBuilder builder =
          new ProcessBuilder(
                  Stream.concat(
                          Stream.of("/usr/bin/time", "-f", "%M", "-o", memory.toString()),
                          command.stream())
                      .toList())
              .redirectError(errors.toFile());
      builder.environment().putAll(environment);
      long start = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(command + " failed: " + Files.readString(errors));
      }
      return new Run(
          (System.nanoTime() - start) / 1e9,
          Double.parseDouble(Files.readString(memory).strip()) * 1024 / 1e6,
          output);
    } finally {
      Files.delete(memory);
      Files.delete(errors);
    }
  }

  static Run median(int times, List<String> command, Map<String, String> environment)
      throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      runs.add(of(command, environment));
    }
    return median(runs);
  }

  /** The run of median time, with the most memory that any took. */
  static Run median(List<Run> runs) {
    return new Run(
        runs.stream().mapToDouble(Run::seconds).sorted().toArray()[runs.size() / 2],
        runs.stream().mapToDouble(Run::megabytes).max().orElseThrow(),
        runs.get(0).output());
  }
}

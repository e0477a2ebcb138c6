package org.prlogistic.cli;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
record Cli(int status, String out, String err) {
  static final String BIRTHS = "../examples/birthwt.csv";

  static Cli run(String... args) {
    return withInput("", args);
  }

  static Cli withInput(String input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        new Application(
                new Console(
                    new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                    out,
                    err,
                    false))
            .run(args);
    return new Cli(status, out.toString(), err.toString());
  }

  /** Estimates from the birth weights; the options are separated by spaces. */
  static Cli births(String formula, String options) {
    return run(
        Stream.concat(
                Stream.of("estimate", BIRTHS, formula),
                Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray(String[]::new));
  }
}

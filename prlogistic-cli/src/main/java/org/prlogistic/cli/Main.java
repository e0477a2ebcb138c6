package org.prlogistic.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** The entry point. Exit status 0: done. 2: it cannot be done as asked. 1: our own bug. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    setProperties();
    Console console =
        new Console(
            System.in,
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Boolean.getBoolean("prlogistic.terminal"));
    System.exit(new Application(console).run(args));
  }

  static void setProperties() {
    // Guice's generated classes need Unsafe, which Java 25 warns about.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    // Every option is read as text, so picocli need not load the classes that it could convert to.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("java.awt.headless", "true");
  }

  private static Writer writer(FileDescriptor descriptor) {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8));
  }
}

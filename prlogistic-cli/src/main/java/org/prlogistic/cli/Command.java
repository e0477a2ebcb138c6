package org.prlogistic.cli;

import picocli.CommandLine.Model.CommandSpec;

/** One subcommand. */
interface Command {
  String name();

  /** What it does, in a line. */
  String summary();

  /** Starts whatever can go on while the arguments are parsed. */
  default void prepare() {}

  /** Declares its parameters, options and examples. */
  void declare(CommandSpec spec);

  void run(Arguments arguments);
}

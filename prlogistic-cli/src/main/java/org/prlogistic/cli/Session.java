package org.prlogistic.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.prlogistic.PrLogistic;
import org.prlogistic.message.ProgressListener;

/** What the commands of one run share: the streams, and the engine once one is needed. */
final class Session {
  static final Flag THREADS =
      Flag.of("threads", "N", "Threads to use (default: all cores). Results do not depend on it.");

  final Console console;
  private @Nullable PrLogistic engine;

  Session(Console console) {
    this.console = console;
  }

  PrLogistic engine() {
    if (engine == null) {
      engine = PrLogistic.create();
    }
    return engine;
  }

  PrLogistic engine(Arguments arguments, ProgressListener listener) {
    return arguments
        .count(THREADS)
        .map(engine()::withThreads)
        .orElse(engine())
        .withListener(listener);
  }

  /** Does some work under a progress bar, which is gone before anything else is printed. */
  <T> T withProgress(Function<ProgressListener, T> work) {
    if (!console.terminal()) {
      return work.apply(ProgressListener.NONE);
    }
    try (ProgressDisplay display = new ProgressDisplay(console)) {
      return work.apply(display);
    }
  }
}

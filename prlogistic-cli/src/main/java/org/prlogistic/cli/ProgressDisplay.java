package org.prlogistic.cli;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.prlogistic.message.ProgressListener;

/** A progress bar on one line of a terminal. A short run never shows it, or loads its classes. */
final class ProgressDisplay implements ProgressListener, AutoCloseable {
  private static final long QUIET_NANOS = 700_000_000;
  private static final int WIDTH = 76;

  private final Console console;
  private final long started = System.nanoTime();
  private @Nullable ProgressBar bar;

  ProgressDisplay(Console console) {
    this.console = console;
  }

  @Override
  public synchronized void advanced(String task, long done, long total) {
    if (System.nanoTime() - started < QUIET_NANOS) {
      return;
    }
    if (bar == null || !bar.getTaskName().equals(task)) {
      close();
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setMaxRenderedLength(WIDTH)
              .startsFrom(done, Duration.ZERO)
              .setConsumer(
                  new DelegatingProgressBarConsumer(line -> console.tell("\r" + line), WIDTH))
              .build();
    }
    bar.stepTo(done);
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      console.tell("\r" + " ".repeat(WIDTH) + "\r");
    }
  }
}

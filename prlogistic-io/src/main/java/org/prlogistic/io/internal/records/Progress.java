package org.prlogistic.io.internal.records;

import java.util.concurrent.CancellationException;
import org.prlogistic.message.ProgressListener;

/** Tells a listener how a read advances, and ends the read when the listener cancels. */
public record Progress(ProgressListener listener) {
  /** Reports the rows read, of a total that is −1 when unknown. */
  void report(long done, long total) {
    checkCancelled();
    listener.advanced("Reading", done, total);
  }

  /** Throws if the listener has cancelled. */
  public void checkCancelled() {
    if (listener.isCancelled()) {
      throw new CancellationException("Reading was cancelled");
    }
  }
}

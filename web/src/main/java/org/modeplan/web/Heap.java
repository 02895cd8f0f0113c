package org.modeplan.web;

import java.lang.ref.SoftReference;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpStatus;

/**
 * The memory that all work shares. When one piece fills it, any thread may get the error, and a
 * search or a reader that catches one gives a poorer answer. So each asks here whether it happened.
 */
final class Heap {
  /** Held by work that may need all of it, whichever lane that is in. */
  final Semaphore alone = new Semaphore(1, true);

  /** Java clears every soft reference before it runs out of memory. */
  private SoftReference<Object> canary = new SoftReference<>(new Object());

  private long shortages;

  /** How often it has been full. Ask often, since a canary that nobody looks at dies of age. */
  synchronized long shortages() {
    if (canary.get() == null) {
      canary = new SoftReference<>(new Object());
      shortages++;
    }
    return shortages;
  }

  static Refusal tooSmall() {
    return new Refusal(
        HttpStatus.PAYLOAD_TOO_LARGE_413,
        "This project does not fit in the server's memory of %d MB. Start the server with more, as with MODEPLAN_OPTS=-Xmx4g."
            .formatted(Runtime.getRuntime().maxMemory() >> 20));
  }
}

package org.modeplan.search;

import java.util.concurrent.atomic.AtomicLong;

/** What one search has reserved: within its own limit, and out of its {@link Limits}' quota. */
final class MemoryAccount {
  private final long limit;
  private final AtomicLong quotaLeft;
  private long reserved;
  private long peak;
  private boolean ranShort;

  MemoryAccount(Limits limits) {
    limit = limits.memoryBytes();
    quotaLeft = limits.quotaLeft();
  }

  synchronized boolean reserve(long bytes) {
    if (bytes <= left()) {
      if (quotaLeft.addAndGet(-bytes) >= 0) {
        reserved += bytes;
        peak = Math.max(peak, reserved);
        return true;
      }
      quotaLeft.addAndGet(bytes);
    }
    ranShort = true;
    return false;
  }

  synchronized long left() {
    return Math.min(limit - reserved, quotaLeft.get());
  }

  synchronized long peak() {
    return peak;
  }

  synchronized void release(long bytes) {
    reserved -= bytes;
    quotaLeft.addAndGet(bytes);
  }

  synchronized void releaseAll() {
    release(reserved);
  }

  synchronized void markShort() {
    ranShort = true;
  }

  synchronized boolean ranShort() {
    return ranShort;
  }
}

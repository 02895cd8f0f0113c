package org.modeplan.search;

import java.util.concurrent.atomic.AtomicLong;

/** One search's share of a budget that all searches in the JVM draw on. */
final class MemoryAccount {
  /** The rest of the heap is left for the project, for garbage and for the caller. */
  private static final long HEAP_BUDGET = Runtime.getRuntime().maxMemory() / 2;

  private static final AtomicLong RESERVED_BY_ALL = new AtomicLong();

  private final long limit;
  private long reserved;
  private boolean ranShort;

  MemoryAccount(long limit) {
    this.limit = limit;
  }

  synchronized boolean reserve(long bytes) {
    if (bytes <= Math.min(limit, HEAP_BUDGET) - reserved) {
      if (RESERVED_BY_ALL.addAndGet(bytes) <= HEAP_BUDGET) {
        reserved += bytes;
        return true;
      }
      RESERVED_BY_ALL.addAndGet(-bytes);
    }
    ranShort = true;
    return false;
  }

  synchronized void release(long bytes) {
    reserved -= bytes;
    RESERVED_BY_ALL.addAndGet(-bytes);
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

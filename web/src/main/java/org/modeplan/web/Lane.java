package org.modeplan.web;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;

/** Lets a few pieces of work run at once, in the order in which they came, and bounds the rest. */
final class Lane {
  /** What one piece of work may use. */
  record Share(int threads, long memoryBytes) {}

  /** How often those that wait look whether they are still wanted. */
  private static final long LOOK_MILLIS = 50;

  private final Heap heap;
  private final int slots;
  private final int mostAdmitted;
  private final Queue<Object> waiting = new ArrayDeque<>();
  private int admitted;
  private int taken;

  Lane(int slots, int queue, Heap heap) {
    this.heap = heap;
    this.slots = slots;
    mostAdmitted = slots + queue;
  }

  static Refusal full() {
    return new Refusal(
        HttpStatus.TOO_MANY_REQUESTS_429, "The server's queue is full. Try again in a moment.");
  }

  /** Takes a place in the queue, which {@link Ticket#close} gives back. */
  synchronized Ticket admit() {
    if (admitted == mostAdmitted) {
      throw full();
    }
    admitted++;
    return new Ticket();
  }

  /** One request's place. */
  final class Ticket implements AutoCloseable {
    /**
     * Runs work in its turn. If the heap was full meanwhile, that may be a neighbour's doing, so
     * the work gets a second turn with none beside it. Only a project that is too large fails.
     *
     * @param isLarge whether it is known to be large, and so runs alone at once
     * @throws CancellationException if it is dropped while it waits
     */
    <T> T run(boolean isLarge, Run run, Function<Share, T> work) {
      if (!isLarge) {
        Share share = take(1, run);
        long before = heap.shortages();
        try {
          T answer = work.apply(share);
          if (heap.shortages() == before || run.isStopped()) {
            return answer;
          }
        } catch (RuntimeException | OutOfMemoryError fault) {
          rethrowUnlessShort(fault, before);
        } finally {
          give(1);
        }
      }
      return runAlone(run, work);
    }

    private <T> T runAlone(Run run, Function<Share, T> work) {
      awaitHeap(run);
      try {
        Share share = take(slots, run);
        long before = heap.shortages();
        try {
          return work.apply(share);
        } catch (RuntimeException | OutOfMemoryError fault) {
          rethrowUnlessShort(fault, before);
          throw Heap.tooSmall();
        } finally {
          give(slots);
        }
      } finally {
        heap.alone.release();
      }
    }

    @Override
    public void close() {
      synchronized (Lane.this) {
        admitted--;
      }
    }
  }

  private void rethrowUnlessShort(Throwable fault, long shortagesBefore) {
    if (fault instanceof RuntimeException own && heap.shortages() == shortagesBefore) {
      throw own;
    }
  }

  private void awaitHeap(Run run) {
    while (!Uninterruptibles.tryAcquireUninterruptibly(
        heap.alone, LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
      if (run.isDropped()) {
        throw new CancellationException();
      }
    }
  }

  private synchronized Share take(int wanted, Run run) {
    Object turn = new Object();
    waiting.add(turn);
    try {
      while (!turn.equals(waiting.peek()) || taken + wanted > slots) {
        if (run.isDropped()) {
          throw new CancellationException();
        }
        wait(LOOK_MILLIS);
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      waiting.remove(turn);
      notifyAll();
    }
    taken += wanted;
    Runtime runtime = Runtime.getRuntime();
    int sharers = wanted == slots ? 1 : Math.min(slots, admitted);
    return new Share(
        Math.max(1, runtime.availableProcessors() / sharers),
        runtime.maxMemory() / 2 / slots * wanted);
  }

  private synchronized void give(int count) {
    taken -= count;
    notifyAll();
  }
}

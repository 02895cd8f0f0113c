package org.modeplan.web;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;

/** Lets a few pieces of work run at once, in the order in which they came, and bounds the rest. */
final class Lane {
  /** What one piece of work may use. */
  record Share(int threads, long memoryBytes) {}

  /** How often those that wait look whether they are still wanted. */
  private static final long LOOK_MILLIS = 50;

  private final int slots;
  private final int mostAdmitted;
  private final Queue<Object> waiting = new ArrayDeque<>();
  private int admitted;
  private int taken;

  Lane(int slots, int queue) {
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
     * Runs work in its turn. Running out of memory may be a neighbour's doing, so the work then
     * gets a second turn with none beside it, and only a project that is too large fails.
     *
     * @param needsAll whether it is known to be large, and so runs alone at once
     * @throws CancellationException if it is dropped while it waits
     */
    <T> T run(boolean needsAll, BooleanSupplier isDropped, Function<Share, T> work) {
      int wanted = needsAll ? slots : 1;
      Share share = take(wanted, isDropped);
      try {
        return work.apply(share);
      } catch (OutOfMemoryError shortage) {
        if (needsAll) {
          throw shortage;
        }
      } finally {
        give(wanted);
      }
      return run(true, isDropped, work);
    }

    @Override
    public void close() {
      synchronized (Lane.this) {
        admitted--;
      }
    }
  }

  private synchronized Share take(int wanted, BooleanSupplier isDropped) {
    Object turn = new Object();
    waiting.add(turn);
    try {
      while (!turn.equals(waiting.peek()) || taken + wanted > slots) {
        if (isDropped.getAsBoolean()) {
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

package org.modeplan.web;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.plugin.Providers;

/** Runs work on a worker's thread in its turn, while the request's own thread minds the client. */
final class Turns {
  /** How often a request's thread looks for progress, and whether its client is still there. */
  private static final long LOOK_MILLIS = 100;

  /** A body of more than this part of the heap runs with nothing beside it. */
  private static final int LARGE_PART_OF_HEAP = 200;

  private final ExecutorService workers;
  private final Runs runs;
  private final Providers providers;
  private final Heap heap = new Heap();
  private final Lane searches;

  /** Readings and exports are short, so they do not wait behind searches. */
  private final Lane errands;

  Turns(Workbench.Settings settings, ExecutorService workers, Runs runs, Providers providers) {
    this.workers = workers;
    this.runs = runs;
    this.providers = providers;
    searches = new Lane(settings.solves(), settings.queue(), heap);
    errands = new Lane(2, settings.queue(), heap);
  }

  /**
   * A search. If it is live, its client is sent the events {@code started} and {@code progress}.
   */
  <T> T search(Exchange exchange, Call call, Run run, Function<Lane.Share, T> work)
      throws IOException {
    return await(exchange, searches, call, run, work);
  }

  /** Short work, for the files of a call or without any. */
  <T> T errand(Exchange exchange, @Nullable Call call, Supplier<T> work) throws IOException {
    return await(exchange, errands, call, new Run(false), share -> work.get());
  }

  private <T> T await(
      Exchange exchange, Lane lane, @Nullable Call call, Run run, Function<Lane.Share, T> work)
      throws IOException {
    runs.add(run);
    try {
      long large = Runtime.getRuntime().maxMemory() / LARGE_PART_OF_HEAP;
      Future<T> result = begin(lane, call != null && call.files().bytes() > large, run, work);
      if (run.isLive) {
        exchange.sendEvent("started", Json.object(json -> json.writeStringProperty("id", run.id)));
      }
      while (!result.isDone()) {
        try {
          lookOnce(exchange, run, result);
        } catch (OutOfMemoryError shortage) {
          // Some work has filled the heap, and is about to end. This client is still owed an
          // answer.
        }
      }
      return result.get();
    } catch (ExecutionException failed) {
      Throwable cause = requireNonNullElse(failed.getCause(), failed);
      throw Fault.of(cause, call == null ? null : call.name(), providers);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      throw new IOException("The server is closing.", closing);
    } finally {
      // Whatever ended the wait, nothing may go on working for it.
      run.drop();
      runs.remove(run);
    }
  }

  /** The place in the queue is the worker's, so it is free only once the work has ended. */
  private <T> Future<T> begin(Lane lane, boolean isLarge, Run run, Function<Lane.Share, T> work) {
    Lane.Ticket ticket = lane.admit();
    return workers.submit(
        () -> {
          try (ticket) {
            return ticket.run(isLarge, run, work);
          }
        });
  }

  private void lookOnce(Exchange exchange, Run run, Future<?> result)
      throws IOException, ExecutionException, InterruptedException {
    try {
      result.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException stillAtWork) {
      heap.shortages();
      if (exchange.isDropped()) {
        throw new IOException("The client has hung up.", stillAtWork);
      }
      Optional<String> news = run.news();
      if (news.isPresent()) {
        exchange.sendEvent("progress", news.get());
      }
    }
  }
}

package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Options;
import org.modeplan.app.plugin.Providers;
import org.modeplan.formats.FileException;
import org.modeplan.report.Report;
import org.modeplan.search.Catalog;

/** Runs commands in their turn, for as long as their clients wait. */
final class Commands {
  private static final List<String> ENDINGS =
      List.of("xlsx", "csv", "json", "xml", "xer", "pmxml", "ics", "html");

  /** How often a request's thread looks for progress, and whether its client is still there. */
  private static final long LOOK_MILLIS = 100;

  /** A body of more than this part of the heap runs with nothing beside it. */
  private static final int LARGE_PART_OF_HEAP = 200;

  private static final int MOST_PREVIEW_ROWS = 10_000;

  private final ExecutorService workers;
  private final Runs runs;
  private final Lane searches;

  /** Readings and exports are short, so they do not wait behind searches. */
  private final Lane errands;

  /** The built-in ones alone: a request must not reach a plugin. */
  private final Providers providers = new Providers();

  private final Catalog catalog;

  Commands(Workbench.Settings settings, ExecutorService workers, Runs runs) {
    this.workers = workers;
    this.runs = runs;
    searches = new Lane(settings.solves(), settings.queue());
    errands = new Lane(2, settings.queue());
    providers.load(List.of(), List.of(), warning -> {});
    catalog = providers.catalog();
  }

  Fault explain(Throwable thrown) {
    return Fault.of(thrown, null, providers);
  }

  /** Answers with the command's JSON. */
  void answer(Exchange exchange, String word) throws IOException {
    Call call = call(exchange, word);
    Run run = new Run();
    String json;
    if (call.command() == Command.READ) {
      int rows = rows(exchange.parameter(Command.CELLS));
      json = new Turn(exchange, errands, call, run).await(share -> reading(call, rows));
    } else {
      json = new Turn(exchange, searches, call, run).await(it -> call.search(it, run).json().get());
    }
    exchange.sendJson(HttpStatus.OK_200, json);
  }

  /** Answers with events: {@code started}, any {@code progress}, and {@code done}. */
  void stream(Exchange exchange, String word) throws IOException {
    Call call = call(exchange, word);
    Run run = new Run();
    Turn turn = new Turn(exchange, searches, call, run);
    turn.isLive = true;
    String done =
        turn.await(
            share -> {
              Outcome outcome = call.search(share, run);
              if (run.isDropped()) {
                return "";
              }
              runs.keep(turn.id, outcome);
              return outcome.forThePage();
            });
    exchange.sendEvent("done", done);
  }

  /** Sends what the page draws of a search's best plan so far. Unasked, that costs nothing. */
  void draft(Exchange exchange, String id) throws IOException {
    Optional<String> view =
        new Turn(exchange, errands, null, new Run())
            .await(share -> runs.atWork(id).flatMap(Run::draft).map(Report::json));
    if (view.isEmpty()) {
      throw new Refusal(HttpStatus.NOT_FOUND_404, "This search has no plan yet, or has ended.");
    }
    exchange.sendJson(HttpStatus.OK_200, view.get());
  }

  /** Sends a streamed outcome's plan or report as a file. */
  void export(Exchange exchange, String id) throws IOException {
    String ending = exchange.parameter("as");
    if (!ENDINGS.contains(ending)) {
      throw Failure.badInput("Give the format as ?as=, one of: ", String.join(", ", ENDINGS), ".");
    }
    Outcome outcome = runs.outcome(id);
    String name = "plan." + ending;
    byte[] bytes =
        new Turn(exchange, errands, null, new Run())
            .await(
                share ->
                    switch (ending) {
                      case "html" -> outcome.report().get().html().getBytes(UTF_8);
                      case "json" -> outcome.json().get().getBytes(UTF_8);
                      default -> outcome.plan().bytes(name);
                    });
    exchange.headers().put("Content-Disposition", "attachment; filename=" + name);
    exchange.send(HttpStatus.OK_200, Bundled.BYTES, bytes);
  }

  private Call call(Exchange exchange, String word) throws IOException {
    Command command = Command.named(word);
    Options options = command.parse(exchange.query());
    Call call = new Call(command, options, Upload.of(exchange), catalog);
    call.check();
    return call;
  }

  private static int rows(String given) {
    if (!given.matches("\\d{0,5}") || Integer.parseInt("0" + given) > MOST_PREVIEW_ROWS) {
      throw Failure.invalid(Command.CELLS, given, "Give up to ", MOST_PREVIEW_ROWS, " rows.");
    }
    return Integer.parseInt("0" + given);
  }

  /** The cells stand beside a refusal too, since that is where they are needed most. */
  private String reading(Call call, int rows) {
    if (rows == 0) {
      return call.read().readingJson();
    }
    try {
      return Json.with(call.read().readingJson(), json -> call.writeCells(json, rows));
    } catch (FileException refusal) {
      Fault fault = Fault.of(refusal, call.name(), providers);
      throw new Fault(fault.status(), Json.with(fault.json(), json -> call.writeCells(json, rows)));
    }
  }

  /** One piece of work on a worker's thread, while the request's own thread minds the client. */
  private final class Turn {
    final String id;
    boolean isLive;
    private final Exchange exchange;
    private final Lane lane;
    private final @Nullable Call call;
    private final Run run;

    Turn(Exchange exchange, Lane lane, @Nullable Call call, Run run) {
      this.exchange = exchange;
      this.lane = lane;
      this.call = call;
      this.run = run;
      id = runs.add(run);
    }

    <T> T await(Function<Lane.Share, T> work) throws IOException {
      try {
        Future<T> result = begin(work);
        if (isLive) {
          exchange.sendEvent("started", Json.object(json -> json.writeStringProperty("id", id)));
        }
        while (!result.isDone()) {
          try {
            lookOnce(result);
          } catch (OutOfMemoryError shortage) {
            // Some work has filled the heap, and is about to fail or end. Its client is still owed
            // that.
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
        runs.remove(id);
      }
    }

    /** The place in the queue is the worker's, so it is free only once the work has ended. */
    private <T> Future<T> begin(Function<Lane.Share, T> work) {
      long large = Runtime.getRuntime().maxMemory() / LARGE_PART_OF_HEAP;
      boolean isLarge = call != null && call.files().bytes() > large;
      Lane.Ticket ticket = lane.admit();
      return workers.submit(
          () -> {
            try (ticket) {
              return ticket.run(isLarge, run::isDropped, work);
            }
          });
    }

    private void lookOnce(Future<?> result)
        throws IOException, ExecutionException, InterruptedException {
      try {
        result.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillAtWork) {
        mindClient();
      }
    }

    private void mindClient() throws IOException {
      if (exchange.isDropped()) {
        throw new IOException("The client has hung up.");
      }
      Optional<String> news = isLive ? run.news() : Optional.empty();
      if (news.isPresent()) {
        exchange.sendEvent("progress", news.get());
      }
    }
  }
}

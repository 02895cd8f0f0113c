package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import org.eclipse.jetty.http.HttpStatus;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Options;
import org.modeplan.app.plugin.Providers;
import org.modeplan.formats.FileException;
import org.modeplan.report.Report;
import org.modeplan.search.Catalog;

/** The routes that run a command, or ask about one that was streamed. */
final class Commands {
  private static final List<String> ENDINGS =
      List.of("xlsx", "csv", "json", "xml", "xer", "pmxml", "ics", "html");

  private static final int MOST_PREVIEW_ROWS = 10_000;

  /** A response's headers may take 8 KB in all. */
  private static final int MOST_WARNING_BYTES = 6000;

  private final Runs runs;
  private final Turns turns;

  /** The built-in ones alone: a request must not reach a plugin. */
  private final Providers providers = new Providers();

  private final Catalog catalog;

  Commands(Workbench.Settings settings, ExecutorService workers, Runs runs) {
    this.runs = runs;
    turns = new Turns(settings, workers, runs, providers);
    providers.load(List.of(), List.of(), warning -> {});
    catalog = providers.catalog();
  }

  Fault explain(Throwable thrown) {
    return Fault.of(thrown, null, providers);
  }

  /** Answers with the command's JSON. */
  void answer(Exchange exchange, String word) throws IOException {
    Call call = call(exchange, word);
    String json;
    if (call.command() == Command.READ) {
      int rows = rows(exchange.parameter(Command.CELLS));
      json = turns.errand(exchange, call, () -> reading(call, rows));
    } else {
      Run run = new Run(false);
      json = turns.search(exchange, call, run, share -> call.search(share, run).json().get());
    }
    exchange.sendJson(HttpStatus.OK_200, json);
  }

  /** Answers with events: {@code started}, any {@code progress}, and {@code done}. */
  void stream(Exchange exchange, String word) throws IOException {
    Call call = call(exchange, word);
    Run run = new Run(true);
    exchange.sendEvent(
        "done", turns.search(exchange, call, run, share -> kept(call.search(share, run), run)));
  }

  private String kept(Outcome outcome, Run run) {
    if (run.isDropped()) {
      return "";
    }
    runs.keep(run.id, outcome);
    return outcome.forThePage();
  }

  /** Sends what the page draws of a search's best plan so far. Unasked, that costs nothing. */
  void draft(Exchange exchange, String id) throws IOException {
    Optional<String> view =
        turns.errand(exchange, null, () -> runs.atWork(id).flatMap(Run::draft).map(Report::json));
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
    Outcome.Export file = turns.errand(exchange, null, () -> outcome.export(name));
    int room = MOST_WARNING_BYTES;
    for (String warning : file.warnings()) {
      String encoded = URLEncoder.encode(warning, UTF_8).replace("+", "%20");
      if (encoded.length() <= room) {
        exchange.headers().add("Modeplan-Warning", encoded);
        room -= encoded.length();
      }
    }
    exchange.headers().put("Content-Disposition", "attachment; filename=" + name);
    exchange.send(HttpStatus.OK_200, Bundled.BYTES, file.bytes().array());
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
}

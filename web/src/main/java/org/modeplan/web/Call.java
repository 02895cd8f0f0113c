package org.modeplan.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.app.Answer;
import org.modeplan.app.Failure;
import org.modeplan.app.Job;
import org.modeplan.app.Request;
import org.modeplan.app.RiskAnswer;
import org.modeplan.app.TradeoffAnswer;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.app.option.RequestSetup;
import org.modeplan.app.option.RiskSetup;
import org.modeplan.app.option.SolverSetup;
import org.modeplan.formats.preview.Preview;
import org.modeplan.model.Note;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;
import tools.jackson.core.JsonGenerator;

/** One command with its options and its files, put to {@code app}. */
record Call(Command command, Options options, Upload files, Catalog catalog) {
  /** Tells of a bad option at once, and not after a wait in the queue. */
  void check() {
    request();
    if (command != Command.READ) {
      solver();
      RiskSetup.uncertainty(options);
    } else if (files.part("schedule").isPresent()) {
      throw Failure.badInput("Reading a project needs no schedule. Leave that part out.");
    }
  }

  String name() {
    return files.project().name();
  }

  private Request request() {
    Request request = RequestSetup.request(options);
    files.part("with").ifPresent(request.reading()::with);
    files.part("baseline").ifPresent(request::baseline);
    // The command records these files as its options.
    Map<String, Object> recorded = new LinkedHashMap<>(options.recorded());
    for (Option file : List.of(Option.WITH, Option.BASELINE)) {
      files.part(file.word()).ifPresent(part -> recorded.put(file.word(), part.name()));
    }
    return request.recordOptions(recorded);
  }

  private Solver solver() {
    return SolverSetup.solver(options, catalog, warning -> {});
  }

  Job read() {
    return request().open(files.project(), name());
  }

  Outcome search(Lane.Share share, Run run) {
    List<Note> warnings = new ArrayList<>();
    Solver solver = solver();
    Limits limits = solver.limits();
    limits =
        limits
            .withThreads(Math.min(limits.threads(), share.threads()))
            .withQuota(share.memoryBytes());
    Job job =
        run.watch(
            request()
                .onWarning(warnings::add)
                .solver(solver.withLimits(limits))
                .open(files.project(), name()));
    if (command == Command.RISK) {
      RiskAnswer answer =
          job.risk(
              files.part("schedule"), RiskSetup.uncertainty(options), options.has(Option.ROBUST));
      return new Outcome(answer::json, answer::report, answer.plan(), warnings);
    }
    files.part("schedule").ifPresent(job::startingFrom);
    if (command == Command.TRADEOFF) {
      TradeoffAnswer answer = job.tradeoff(options.text(Option.OVER));
      return new Outcome(answer::json, answer::report, answer.best(), warnings);
    }
    Answer answer = job.solve();
    boolean withStatistics = options.has(Option.STATS);
    return new Outcome(() -> answer.json(withStatistics), answer::report, answer, warnings);
  }

  /** The first rows of the user's own cells, and what a column of them may be said to hold. */
  void writeCells(JsonGenerator json, int rows) {
    json.writeArrayPropertyStart("sheets");
    for (Preview.Page page : Preview.of(files.project(), request().reading().build(), rows)) {
      json.writeStartObject().writeStringProperty("name", page.name());
      json.writeArrayPropertyStart("rows");
      for (List<String> row : page.rows()) {
        json.writeArray(row.toArray(new String[0]), 0, row.size());
      }
      json.writeEndArray().writeEndObject();
    }
    json.writeEndArray().writeArrayPropertyStart("meanings");
    Preview.meanings().forEach(json::writeString);
    json.writeEndArray();
  }
}

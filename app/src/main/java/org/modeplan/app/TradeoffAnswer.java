package org.modeplan.app;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.analysis.Tradeoff;
import org.modeplan.formats.output.CsvTable;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.ShownDates;
import org.modeplan.report.Report;
import org.modeplan.report.text.Text;
import org.modeplan.results.JsonLine;
import org.modeplan.results.ResultJson;
import org.modeplan.search.Result;
import org.modeplan.search.baseline.Changes;
import tools.jackson.core.JsonGenerator;

/** A trade-off with what it is about. */
public final class TradeoffAnswer {
  private static final String OVERDRAFT = "overdraft";

  private final Tradeoff tradeoff;
  private final Answer best;
  private final Optional<Resource> over;
  private final boolean isOverOverdraft;

  TradeoffAnswer(Tradeoff tradeoff, Answer best, Optional<Resource> over, boolean isOverOverdraft) {
    this.tradeoff = tradeoff;
    this.best = best;
    this.over = over;
    this.isOverOverdraft = isOverOverdraft;
  }

  public Tradeoff tradeoff() {
    return tradeoff;
  }

  /** The answer for the project as given. */
  public Answer best() {
    return best;
  }

  /** The resource whose capacity varies; without one, the completion or the overdraft does. */
  public Optional<Resource> over() {
    return over;
  }

  /** The skill that is hired for; {@link #over} is then the pool of hires. */
  public Optional<String> skill() {
    return best.job().hiredFor();
  }

  public boolean isOverOverdraft() {
    return isOverOverdraft;
  }

  public List<Result> points() {
    return tradeoff.points();
  }

  public Report report() {
    if (isOverOverdraft) {
      return best.report()
          .withOverdraftTradeoff(tradeoff.overdrafts(), points(), tradeoff.isComplete());
    }
    return over.isPresent()
        ? best.report()
            .withCapacityTradeoff(
                over.get().id(), tradeoff.capacities(), points(), tradeoff.isComplete())
        : best.report().withTradeoff(points(), tradeoff.isComplete());
  }

  public String json() {
    JsonGenerator json = JsonLine.begin();
    if (points().isEmpty()) {
      best.writeFields(json);
    } else {
      json.writeStringProperty("file", best.job().name());
      json.writeStringProperty("objective", best.result().objective());
      ResultJson.writeNotes(json, best.result().notes());
      best.writeRecord(json);
    }
    if (over.isPresent()) {
      json.writeStringProperty("over", skill().orElse(over.get().id()));
    } else if (isOverOverdraft) {
      json.writeStringProperty("over", OVERDRAFT);
    }
    json.writeBooleanProperty("complete", tradeoff.isComplete()).writeArrayPropertyStart("points");
    for (int index = 0; index < points().size(); index++) {
      Result point = points().get(index);
      List<String> message = point.message().stream().toList();
      json.writeStartObject();
      if (over.isPresent()) {
        JsonLine.writeNumber(json, "capacity", capacity(index));
        if (skill().isPresent()) {
          JsonLine.writeNumber(json, "hires", capacity(index));
        }
      } else if (isOverOverdraft) {
        JsonLine.writeNumber(json, OVERDRAFT, tradeoff.overdrafts().get(index));
      }
      ResultJson.writeResult(
          json,
          best.job().name(),
          best.job().project(),
          point,
          message,
          point.seconds(),
          Changes.of(best.job().project(), point));
      ResultJson.writeNotes(json, point.notes());
      json.writeEndObject();
    }
    return JsonLine.end(json.writeEndArray());
  }

  public void writeCsv(Writer out) throws IOException {
    Project project = best.job().project();
    boolean spans = project.unit().isPresent();
    boolean dates = project.start().isPresent();
    CsvTable table = new CsvTable(out);
    List<@Nullable Object> row = new ArrayList<>(List.of("completion", "value", "bound", "status"));
    addIf(over.isPresent(), row, "capacity");
    addIf(isOverOverdraft, row, OVERDRAFT);
    addIf(spans, row, "span");
    addIf(dates, row, "completionDate");
    table.row(row.toArray());
    for (int index = 0; index < points().size(); index++) {
      Result point = points().get(index);
      int completion = point.schedule().orElseThrow().completion();
      row = new ArrayList<>(List.of(completion, point.value().orElseThrow()));
      row.add(point.bound().isPresent() ? point.bound().getAsDouble() : null);
      row.add(Text.word(point.status()));
      if (over.isPresent()) {
        row.add(capacity(index));
      } else if (isOverOverdraft) {
        row.add(tradeoff.overdrafts().get(index));
      }
      addIf(spans, row, project.span(completion));
      addIf(dates, row, ShownDates.completion(project, point.schedule().orElseThrow()).toString());
      table.row(row.toArray());
    }
  }

  private static void addIf(boolean wanted, List<@Nullable Object> row, Object cell) {
    if (wanted) {
      row.add(cell);
    }
  }

  /** In whole people or machines, as a request takes it. */
  private double capacity(int point) {
    return tradeoff.capacities().get(point) / (double) over.orElseThrow().scale();
  }
}

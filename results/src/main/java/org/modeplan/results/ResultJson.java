package org.modeplan.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.ReadingEntry;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ShownDates;
import org.modeplan.model.Slack;
import org.modeplan.model.Time;
import org.modeplan.report.text.Text;
import org.modeplan.search.Result;
import org.modeplan.search.Statistics;
import org.modeplan.search.baseline.Changes;
import tools.jackson.core.JsonGenerator;

/** Errors as JSON objects, and the fields of a result. */
public final class ResultJson {
  private ResultJson() {}

  public static void writeStatistics(JsonGenerator json, Statistics statistics) {
    json.writeObjectPropertyStart("stats").writeObjectPropertyStart("counts");
    statistics.counts().forEach(json::writeNumberProperty);
    json.writeEndObject().writeObjectPropertyStart("seconds");
    statistics.seconds().forEach(json::writeNumberProperty);
    json.writeEndObject().writeEndObject();
  }

  public static String error(@Nullable String file, String message) {
    return error(file, message, List.of());
  }

  /** With how a spreadsheet was read up to the fault. */
  public static String error(@Nullable String file, String message, List<ReadingEntry> reading) {
    JsonGenerator json = JsonLine.begin();
    if (file != null) {
      json.writeStringProperty("file", file);
    }
    json.writeStringProperty("status", "error").writeStringProperty("message", message);
    if (!reading.isEmpty()) {
      ReadingJson.write(json, reading);
    }
    return JsonLine.end(json);
  }

  public static void writeResult(
      JsonGenerator json,
      String file,
      Project project,
      Result result,
      List<String> explanation,
      double seconds,
      Optional<Changes> changes) {
    json.writeStringProperty("file", file);
    json.writeStringProperty("objective", result.objective());
    json.writeStringProperty("strategy", result.strategy());
    json.writeStringProperty("status", Text.word(result.status()));
    JsonLine.writeIfPresent(json, "value", result.value());
    if (result.steps().size() > 1) {
      writeSteps(json, result.steps());
    }
    JsonLine.writeIfPresent(json, "bound", result.bound());
    JsonLine.writeIfPresent(json, "gap", result.gap());
    json.writeNumberProperty("seconds", seconds);
    if (!explanation.isEmpty()) {
      json.writeStringProperty("message", String.join(" ", explanation));
    }
    if (result.schedule().isPresent()) {
      Optional<ChangesJson> moves = changes.map(found -> new ChangesJson(project, found));
      writeCompletion(json, project, result.schedule().get());
      writeRows(json, project, result.schedule().get(), result.floats(), moves);
      RosterJson.write(json, project, result.schedule().get());
      moves.ifPresent(fields -> fields.writeFields(json));
      CashJson.write(json, project, result.schedule().get());
    }
    if (!result.plans().isEmpty()) {
      writePlans(json, project, result.plans());
    }
  }

  private static void writeSteps(JsonGenerator json, List<Result.Step> steps) {
    json.writeArrayPropertyStart("values");
    for (Result.Step step : steps) {
      json.writeNumber(step.value());
    }
    json.writeEndArray().writeArrayPropertyStart("steps");
    for (Result.Step step : steps) {
      json.writeStartObject().writeStringProperty("objective", step.objective());
      json.writeStringProperty("status", Text.word(step.status()));
      json.writeNumberProperty("value", step.value());
      JsonLine.writeIfPresent(json, "bound", step.bound());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  public static void writeCompletion(JsonGenerator json, Project project, Schedule schedule) {
    int completion = schedule.completion();
    json.writeNumberProperty("completion", completion);
    JsonLine.writeNumber(json, "span", project.span(completion));
    writeDate(json, "completionDate", ShownDates.completion(project, schedule));
  }

  private static void writeRows(
      JsonGenerator json,
      Project project,
      Schedule schedule,
      List<Slack> floats,
      Optional<ChangesJson> moves) {

    json.writeArrayPropertyStart("schedule");

    for (int row = 0; row < floats.size(); row++) {
      Schedule.Entry entry = schedule.entries().get(row);
      Slack slack = floats.get(row);
      json.writeStartObject();
      writeEntry(json, project, schedule, entry);
      json.writeNumberProperty("float", slack.periods());
      json.writeBooleanProperty("critical", slack.critical());
      if (!slack.heldBy().isEmpty()) {
        json.writeStringProperty("heldBy", slack.heldBy());
      }
      if (moves.isPresent()) {
        moves.get().writeRow(json, entry);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeEntry(
      JsonGenerator json, Project project, Schedule schedule, Schedule.Entry entry) {
    json.writeStringProperty("activity", entry.activity());
    json.writeStringProperty("mode", entry.mode());
    json.writeNumberProperty("start", entry.start());
    json.writeNumberProperty("finish", entry.finish());
    writeDate(json, "startDate", ShownDates.start(project, entry));
    writeDate(json, "finishDate", ShownDates.finish(project, entry));
    writeAssigned(json, schedule.assigned(entry.activity()));
  }

  private static void writePlans(
      JsonGenerator json, Project project, List<Result.Alternative> plans) {
    json.writeArrayPropertyStart("plans");
    for (Result.Alternative plan : plans) {
      json.writeStartObject().writeNumberProperty("value", plan.value() + 0.0);
      if (plan.values().size() > 1) {
        json.writeArrayPropertyStart("values");
        plan.values().forEach(json::writeNumber);
        json.writeEndArray();
      }
      writeCompletion(json, project, plan.schedule());
      json.writeArrayPropertyStart("schedule");
      for (Schedule.Entry entry : plan.schedule().entries()) {
        writeEntry(json.writeStartObject(), project, plan.schedule(), entry);
        json.writeEndObject();
      }
      json.writeEndArray().writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeAssigned(JsonGenerator json, Map<String, Map<String, Integer>> team) {
    if (!team.isEmpty()) {
      json.writeObjectPropertyStart("assigned");
      team.forEach(
          (skill, people) -> {
            json.writeObjectPropertyStart(skill);
            people.forEach(json::writeNumberProperty);
            json.writeEndObject();
          });
      json.writeEndObject();
    }
  }

  static void writeDate(JsonGenerator json, String name, Time time) {
    if (time.isDate()) {
      json.writeStringProperty(name, time.toString());
    }
  }

  public static void writeNotes(JsonGenerator json, List<String> notes) {
    if (!notes.isEmpty()) {
      JsonLine.writeTexts(json, "notes", notes);
    }
  }
}

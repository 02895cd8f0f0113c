package org.modeplan.formats.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.json.JsonCursor;
import org.modeplan.formats.json.JsonText;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ShownDates;
import org.modeplan.model.Slack;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;

/** A schedule as JSON: the "completion" and "schedule" fields of a result. */
public final class JsonSchedule {
  private static final List<String> RESULT_FIELDS = List.of("completion", "schedule");

  private final Source source;
  private final JsonCursor json;
  private final ScheduleDraft draft;

  public JsonSchedule(String text, ScheduleDraft draft) {
    source = draft.source;
    json = new JsonCursor(text, source);
    this.draft = draft;
  }

  public static String text(Project project, Schedule schedule, WriteOptions options) {
    Timeline timeline = project.timeline();
    List<JsonText> entries = new ArrayList<>();
    for (Schedule.Entry entry : schedule.entries()) {
      JsonText row =
          JsonText.object()
              .put("activity", entry.activity())
              .put("mode", entry.mode())
              .put("start", entry.start())
              .put("finish", entry.finish());
      if (timeline.isDated()) {
        row.put("startDate", ShownDates.start(project, entry));
        row.put("finishDate", ShownDates.finish(project, entry));
      }
      if (!schedule.assigned(entry.activity()).isEmpty()) {
        row.put("assigned", teamText(schedule.assigned(entry.activity())));
      }
      Slack slack = options.floats().get(entry.activity());
      if (slack != null) {
        row.put("float", slack.periods())
            .put("critical", slack.critical())
            .put("heldBy", slack.heldBy());
      }
      entries.add(row);
    }
    List<String> fields = new ArrayList<>();
    fields.add(JsonText.field("completion", schedule.completion()));
    if (timeline.isDated()) {
      fields.add(JsonText.field("completionDate", ShownDates.completion(project, schedule)));
    }
    fields.add(JsonText.field("schedule", JsonText.lines(entries, "  ")));
    if (!options.notes().isEmpty()) {
      fields.add(JsonText.field("notes", JsonText.list(options.notes())));
    }
    return JsonText.document(fields);
  }

  private static JsonText teamText(Map<String, Map<String, Integer>> assigned) {
    JsonText team = JsonText.object();
    assigned.forEach(
        (skill, people) -> {
          JsonText role = JsonText.object();
          people.forEach(role::put);
          team.put(skill, role);
        });
    return team;
  }

  public Schedule read() {
    boolean found = json.isArray();
    if (found) {
      entries();
    } else {
      for (json.object(); json.nextField(); ) {
        found |= json.name().equals("schedule");
        switch (json.name()) {
          case "schedule" -> entries();
          case "completion" -> draft.completion(json.whole(Whole.SCHEDULED_TIME));
          case "activities" ->
              throw json.error("This is a project, not a schedule. Give the schedule's file.");
          default -> skipExtra();
        }
      }
    }
    json.end();
    if (!found) {
      throw source.error(
          "There is no \"schedule\" here. Give the result of a solve that found one.");
    }
    return draft.build();
  }

  private void entries() {
    for (json.array(); json.nextItem(); ) {
      Place place = json.object();
      ScheduleRow row = row(place);
      Schedule.Entry entry = draft.complete(row, place);
      Integer finish = row.finish();
      // A stated finish is the checker's to judge, unless a date has moved the start.
      boolean stands =
          finish != null && Objects.equals(row.start(), entry.start()) && !draft.isEarlier;
      draft.add(entry, stands ? requireNonNull(finish) : entry.finish(), place);
    }
  }

  private ScheduleRow row(Place place) {
    String activity = null;
    String mode = null;
    Integer start = null;
    Integer finish = null;
    Time startDate = null;
    Time finishDate = null;
    Map<String, Map<String, Integer>> assigned = Map.of();
    while (json.nextField()) {
      switch (json.name()) {
        case "activity" -> activity = json.id();
        case "mode" -> mode = json.id();
        case "start" -> {
          if (json.isText()) {
            startDate = date();
          } else {
            start = json.whole(Whole.SCHEDULED_TIME);
          }
        }
        case "finish" -> {
          if (json.isText()) {
            finishDate = date();
          } else {
            finish = json.whole(Whole.SCHEDULED_TIME);
          }
        }
        case "startDate" -> startDate = shownDate();
        case "finishDate" -> finishDate = shownDate();
        case "assigned" -> assigned = json.assigned();
        // A slip that matters leaves a field missing, so a planner's own fields may pass.
        default -> json.skip();
      }
    }
    json.required(activity, "activity", place);
    json.required(start == null ? startDate : start, "start", place);
    draft.assign(requireNonNull(activity), assigned);
    return new ScheduleRow(activity, mode, start, finish, startDate, finishDate);
  }

  /** A time outside the calendar is shown as its number, which says nothing new. */
  private @Nullable Time shownDate() {
    if (json.isText()) {
      return date();
    }
    json.whole(Whole.SCHEDULED_TIME);
    return null;
  }

  private Time date() {
    return json.date("a number without quotes, or a date");
  }

  /** Results gain fields over time, so only a slip of a field that matters is an error. */
  private void skipExtra() {
    if (Spelling.nearMiss(json.name(), RESULT_FIELDS).isPresent()) {
      throw json.unknownField(RESULT_FIELDS.toArray(new String[0]));
    }
    json.skip();
  }
}

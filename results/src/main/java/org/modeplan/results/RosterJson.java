package org.modeplan.results;

import java.util.List;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.roster.ProjectFinish;
import org.modeplan.model.roster.Roster;
import org.modeplan.model.roster.Workload;
import tools.jackson.core.JsonGenerator;

/** A result's rows for people and for projects, where it has any. */
final class RosterJson {
  private RosterJson() {}

  static void write(JsonGenerator json, Project project, Schedule schedule) {
    List<Workload> people = Roster.of(project, schedule).people();
    if (!people.isEmpty()) {
      json.writeArrayPropertyStart("people");
      people.forEach(person -> write(json, person));
      json.writeEndArray();
    }
    List<ProjectFinish> projects = ProjectFinish.all(project, schedule);
    if (!projects.isEmpty()) {
      json.writeArrayPropertyStart("projects");
      projects.forEach(end -> write(json, project, end));
      json.writeEndArray();
    }
  }

  private static void write(JsonGenerator json, Workload person) {
    json.writeStartObject().writeStringProperty("person", person.resource().id());
    JsonLine.writeTexts(
        json, "tasks", person.tasks().stream().map(Schedule.Entry::activity).toList());
    JsonLine.writeTexts(json, "daysOff", person.absences());
    JsonLine.writeNumber(json, "worked", person.worked());
    JsonLine.writeNumber(json, "load", person.load());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Project project, ProjectFinish end) {
    json.writeStartObject().writeStringProperty("project", end.name());
    json.writeNumberProperty("finish", end.finish());
    Time finish = project.timeline().asFinish(end.finish());
    if (finish.isDate()) {
      json.writeStringProperty("finishDate", finish.toString());
    }
    if (end.due().isPresent()) {
      json.writeNumberProperty("due", end.due().getAsInt());
      end.dueAsGiven()
          .filter(Time::isDate)
          .ifPresent(date -> json.writeStringProperty("dueDate", date.toString()));
      json.writeNumberProperty("lateBy", end.late());
    }
    json.writeEndObject();
  }
}

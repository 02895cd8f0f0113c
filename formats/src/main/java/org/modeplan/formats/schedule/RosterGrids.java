package org.modeplan.formats.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.TextMarks;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.roster.ProjectFinish;
import org.modeplan.model.roster.Roster;
import org.modeplan.model.roster.Workload;

/** The sheets of a plan's workbook that have a row for each person, and for each project. */
final class RosterGrids {
  private static final String PEOPLE = "People";
  private static final String LOADS = "Loads";
  private static final String PROJECTS = "Projects";
  private static final Map<String, List<String>> HEADERS =
      Map.of(
          PEOPLE,
          List.of("person", "tasks", "days off", "worked", "available", "load %", "FTE", "skills"),
          LOADS,
          List.of("resource", "tasks", "days off", "worked", "available", "load %"),
          PROJECTS,
          List.of("project", "finish", "due", "late by"));

  /** A cell holds 32,767 characters, and the schedule's own sheet has every task. */
  private static final int LONGEST_LIST = 30_000;

  private RosterGrids() {}

  /** Those that have rows. */
  static List<Grid> of(Project project, Schedule schedule) {
    return Stream.of(people(project, schedule), projects(project, schedule))
        .filter(grid -> grid.rows().size() > 1)
        .toList();
  }

  /** Whether a sheet is one of these, and so says nothing that the schedule does not. */
  static boolean isOne(List<Row> rows) {
    List<String> headers = rows.isEmpty() ? null : HEADERS.get(rows.get(0).first().sheet());
    return headers != null && rows.get(0).first().text().equals(headers.get(0));
  }

  private static Grid people(Project project, Schedule schedule) {
    boolean arePeople = Roster.namesPeople(project);
    String name = arePeople ? PEOPLE : LOADS;
    Grid grid = new Grid(name, HEADERS.getOrDefault(name, List.of()));
    for (Workload person : Roster.of(project, schedule).people()) {
      grid.add(
          TextMarks.protect(person.resource().id()),
          list(
              person.tasks().stream().map(task -> Roster.label(project, task.activity())).toList()),
          list(person.absences()),
          rounded(person.worked() / periodsPerUnit(project)),
          person.resource().isEverUnlimited()
              ? null
              : (Object) rounded(person.available() / periodsPerUnit(project)),
          Math.round(100 * person.load()),
          arePeople ? (Object) person.fte() : null,
          list(person.skills()));
    }
    return grid;
  }

  private static Grid projects(Project project, Schedule schedule) {
    Grid grid = new Grid(PROJECTS, HEADERS.getOrDefault(PROJECTS, List.of()));
    for (ProjectFinish end : ProjectFinish.all(project, schedule)) {
      grid.add(
          TextMarks.protect(end.name()),
          shown(project.timeline().asFinish(end.finish()), project),
          end.dueAsGiven().map(due -> shown(due, project)).orElse(null),
          end.due().isPresent() ? (Object) rounded(end.lateIn(project)) : null);
    }
    return grid;
  }

  private static Object shown(Time time, Project project) {
    return time.isDate() ? time : (Object) rounded(project.span(time.periods().orElseThrow()));
  }

  private static double periodsPerUnit(Project project) {
    return project.unit().isPresent() ? project.unit().get().periods() : 1;
  }

  private static double rounded(double amount) {
    return Math.round(100 * amount) / 100.0;
  }

  private static @Nullable String list(List<String> items) {
    List<String> shown = new ArrayList<>();
    int length = 0;
    for (String item : items) {
      length += item.length() + 2;
      if (length > LONGEST_LIST) {
        shown.add("and " + (items.size() - shown.size()) + " more");
        break;
      }
      shown.add(item);
    }
    return shown.isEmpty() ? null : TextMarks.protect(String.join(", ", shown));
  }
}

package org.modeplan.cli.terminal;

import java.util.List;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.roster.ProjectFinish;
import org.modeplan.model.roster.Roster;
import org.modeplan.model.roster.Workload;
import org.modeplan.report.text.Units;

/** The tables under a schedule: a row for each person, and one for each project. */
final class RosterText {
  private static final int DAYS_OFF_COLUMN = 3;
  private static final int TASKS_COLUMN = 4;
  private static final int MOST_DAYS_OFF = 48;
  private static final int LEAST_TASKS = 20;

  private RosterText() {}

  /** Nothing if the plan has neither. */
  static String of(Terminal terminal, Project project, Schedule schedule) {
    List<Workload> people = Roster.of(project, schedule).people();
    List<ProjectFinish> projects = ProjectFinish.all(project, schedule);
    return (people.isEmpty() ? "" : headed(terminal, people(terminal, project, people)))
        + (projects.isEmpty() ? "" : headed(terminal, projects(project, projects)));
  }

  private static String headed(Terminal terminal, TextTable table) {
    String text = table.toString();
    int end = text.indexOf('\n');
    return "\n"
        + terminal.styled(Terminal.Style.BOLD, text.substring(0, end))
        + text.substring(end);
  }

  private static TextTable people(Terminal terminal, Project project, List<Workload> people) {
    boolean partTime = people.stream().anyMatch(person -> person.fte() != 1);
    boolean away = people.stream().anyMatch(person -> !person.absences().isEmpty());
    TextTable table = new TextTable("<>><<");
    String kind = Roster.namesPeople(project) ? "Person" : "Resource";
    table.row(kind, partTime ? "FTE" : "", "Load", away ? "Days off" : "", "Tasks");
    for (Workload person : people) {
      table.row(
          person.resource().id(),
          partTime ? Math.round(100 * person.fte()) + "%" : "",
          Math.round(100 * person.load()) + "%",
          String.join(", ", person.absences()),
          String.join(
              ", ",
              person.tasks().stream()
                  .map(task -> Roster.label(project, task.activity()))
                  .toList()));
    }
    if (terminal.wraps()) {
      table.narrow(DAYS_OFF_COLUMN, MOST_DAYS_OFF);
      int room = terminal.columns() - table.width() + table.width(TASKS_COLUMN);
      table.narrow(TASKS_COLUMN, Math.max(LEAST_TASKS, room));
    }
    return table;
  }

  private static TextTable projects(Project project, List<ProjectFinish> projects) {
    Units units = new Units(project);
    TextTable table = new TextTable("<>><").row("Project", "Finish", "Due");
    for (ProjectFinish end : projects) {
      table.row(
          end.name(),
          shown(project.timeline().asFinish(end.finish()), units),
          end.dueAsGiven().map(due -> shown(due, units)).orElse(""),
          end.due().isEmpty()
              ? ""
              : end.late() == 0
                  ? "on time"
                  : units.length(end.finish(), end.due().getAsInt())
                      + (end.late() > 0 ? " late" : " early"));
    }
    return table;
  }

  private static String shown(Time time, Units units) {
    return time.isDate()
        ? time.toString().replace('T', ' ')
        : units.number(0, time.periods().orElseThrow());
  }
}

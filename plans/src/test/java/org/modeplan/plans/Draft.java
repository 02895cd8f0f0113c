package org.modeplan.plans;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.WorkCalendar;
import org.modeplan.plans.time.EarlyDates;
import org.modeplan.plans.time.Hours;
import org.modeplan.plans.time.ToolCalendars;
import org.mpxj.ActivityType;
import org.mpxj.Availability;
import org.mpxj.ChildTaskContainer;
import org.mpxj.ConstraintType;
import org.mpxj.CostRateTable;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.Rate;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.mpx.MPXWriter;
import org.mpxj.mspdi.MSPDIWriter;
import org.mpxj.planner.PlannerWriter;
import org.mpxj.primavera.PrimaveraPMFileWriter;
import org.mpxj.primavera.PrimaveraXERFileWriter;
import org.mpxj.writer.ProjectWriter;

/** A tool's plan that a test makes. It starts on Monday, 1 March 2027, with the standard week. */
final class Draft {
  static final LocalDateTime START = LocalDateTime.of(2027, 3, 1, 8, 0);

  final ProjectFile file = new ProjectFile();
  final ProjectCalendar standard = file.addDefaultBaseCalendar();
  private final Path folder;

  Draft(Path folder) {
    this.folder = folder;
    file.setDefaultCalendar(standard);
    file.getProjectProperties().setStartDate(START);
    file.getProjectProperties().setName("Shed");
    file.getProjectProperties().setProjectID("SHED");
  }

  /** 08:00 on a day of March 2027. */
  static LocalDateTime morning(int day) {
    return START.plusDays(day - 1);
  }

  static LocalDateTime evening(int day) {
    return morning(day).withHour(17);
  }

  static Duration days(double days) {
    return Duration.getInstance(days, TimeUnit.DAYS);
  }

  Task task(String name, double days) {
    return task(file, name, days);
  }

  Task task(ChildTaskContainer parent, String name, double days) {
    Task task = parent.addTask();
    task.setName(name);
    task.setActivityID(name);
    task.setDuration(days(days));
    task.setRemainingDuration(days(days));
    task.setActualDuration(days(0));
    task.setActivityType(ActivityType.TASK_DEPENDENT);
    return at(task, START);
  }

  /** Plans a task from a start. */
  Task at(Task task, LocalDateTime start) {
    task.setStart(start);
    task.setFinish(task.getEffectiveCalendar().getDate(start, task.getDuration()));
    return task;
  }

  static void link(Task before, Task after) {
    link(before, after, RelationType.FINISH_START, days(0));
  }

  static void link(Task before, Task after, RelationType type, Duration lag) {
    after.addPredecessor(new Relation.Builder().predecessorTask(before).type(type).lag(lag));
  }

  static void constrain(Task task, ConstraintType type, LocalDateTime date) {
    task.setConstraintType(type);
    task.setConstraintDate(date);
  }

  static void begin(Task task, LocalDateTime start, double daysLeft) {
    task.setActualStart(start);
    task.setRemainingDuration(days(daysLeft));
  }

  org.mpxj.Resource resource(String name, double maxPercent, double perHour) {
    org.mpxj.Resource resource = file.addResource();
    resource.setName(name);
    resource
        .getAvailability()
        .add(
            new Availability(
                LocalDateTimeHelper.START_DATE_NA, LocalDateTimeHelper.END_DATE_NA, maxPercent));
    CostRateTable rates = new CostRateTable();
    rates.add(
        new CostRateTableEntry(
            LocalDateTimeHelper.START_DATE_NA,
            LocalDateTimeHelper.END_DATE_NA,
            0,
            new Rate(perHour, TimeUnit.HOURS)));
    resource.setCostRateTable(0, rates);
    return resource;
  }

  static ResourceAssignment assign(Task task, org.mpxj.Resource resource, double percent) {
    ResourceAssignment assignment = task.addResourceAssignment(resource);
    assignment.setUnits(percent);
    assignment.setWork(
        Duration.getInstance(task.getDuration().getDuration() * 8 * percent / 100, TimeUnit.HOURS));
    assignment.setRemainingWork(assignment.getWork());
    return assignment;
  }

  /** Sets when an assignment works, in the fields of both tools. */
  static void cover(ResourceAssignment assignment, LocalDateTime from, LocalDateTime to) {
    assignment.setStart(from);
    assignment.setFinish(to);
    assignment.setRemainingEarlyStart(from);
    assignment.setRemainingEarlyFinish(to);
  }

  ProjectCalendar everyDay() {
    return ToolCalendars.add(file, "Every day", Hours.everyDay(WorkCalendar.DEFAULT_HOURS));
  }

  /** Saves it in the format of the extension. */
  Path save(String extension) {
    Path path = folder.resolve("plan." + extension);
    ProjectWriter writer =
        switch (extension) {
          case "xer" -> new PrimaveraXERFileWriter();
          case "pmxml" -> new PrimaveraPMFileWriter();
          case "mpx" -> new MPXWriter();
          case "planner" -> new PlannerWriter();
          default -> new MSPDIWriter();
        };
    for (Task task : file.getTasks()) {
      task.setPlannedStart(task.getStart());
      task.setPlannedFinish(task.getFinish());
      if (task.getCalendar() == null && (extension.equals("xer") || extension.equals("pmxml"))) {
        task.setCalendar(standard);
      }
    }
    try {
      writer.write(file, path.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return path;
  }

  Project read(String extension) {
    return ProjectFiles.read(save(extension));
  }

  Project read() {
    return read("xml");
  }

  static Activity named(Project project, String name) {
    return project.activities().stream()
        .filter(activity -> activity.name().equals(Optional.of(name)))
        .findFirst()
        .orElseThrow();
  }

  static Mode mode(Project project, String name) {
    return named(project, name).modes().get(0);
  }

  /** When the critical path ends. */
  static String finish(Project project) {
    return project.timeline().asFinish(EarlyDates.of(project).completion()).toString();
  }

  static void assertNote(Project project, String words) {
    assertTrue(
        project.notes().stream().anyMatch(note -> note.contains(words)), project.notes()::toString);
  }
}

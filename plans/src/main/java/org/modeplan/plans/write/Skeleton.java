package org.modeplan.plans.write;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Discount;
import org.modeplan.model.Project;
import org.modeplan.model.cash.Terms;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.plans.file.Notes;
import org.modeplan.plans.file.Tool;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.ToolCalendars;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;

/** A tool's plan for a project that came from none: its calendars, outline and bare tasks. */
final class Skeleton {
  private Skeleton() {}

  static ToolPlan of(Clock clock, Tool tool) {
    Project project = clock.project;
    ProjectFile file = new ProjectFile();
    ProjectProperties properties = file.getProjectProperties();
    String name = project.name().orElse("Plan");
    properties.setName(name);
    properties.setProjectTitle(name);
    properties.setStartDate(clock.start(0));
    properties.setMinutesPerDay((int) Math.round(clock.standard().dailyMinutes()));
    properties.setMinutesPerWeek(clock.standard().weeklyMinutes());
    clock.calendars().forEach((id, hours) -> ToolCalendars.add(file, id, hours));
    file.setDefaultCalendar(file.getCalendars().get(0));
    ToolPlan plan = new ToolPlan(file, tool, new Notes());
    noteLosses(project, plan.notes());
    return plan;
  }

  /** Adds a task for each activity, under summaries for its group. */
  static Map<String, Task> addTasks(ToolPlan plan, Project project) {
    ProjectFile file = plan.file();
    // MS Project's ids are numbers. Other ids go into a text field.
    boolean keepsIds = project.activities().stream().allMatch(activity -> number(activity) > 0);
    int next =
        keepsIds ? project.activities().stream().mapToInt(Skeleton::number).max().orElse(0) : 0;
    file.getProjectConfig().setAutoTaskUniqueID(false);
    Task root = file.addTask();
    root.setUniqueID(plan.isPrimavera() ? ++next : 0);
    root.setName(plan.properties().getName());
    root.setOutlineLevel(0);
    root.setOutlineNumber("0");
    root.setID(0);
    Map<List<String>, Task> summaries = new HashMap<>();
    Map<String, Task> tasks = new HashMap<>();
    for (Activity activity : project.activities()) {
      Task parent = root;
      for (int depth = 1; depth <= activity.group().size(); depth++) {
        List<String> path = activity.group().subList(0, depth);
        Task summary = summaries.get(path);
        if (summary == null) {
          summary = parent.addTask();
          summary.setUniqueID(++next);
          summary.setName(path.get(depth - 1));
          summaries.put(path, summary);
        }
        parent = summary;
      }
      Task task = parent.addTask();
      task.setUniqueID(keepsIds ? number(activity) : ++next);
      name(task, activity);
      tasks.put(activity.id(), task);
    }
    file.getTasks().synchronizeTaskIDToHierarchy();
    return tasks;
  }

  /** Adds a task at the end of a tool's own plan. */
  static Task addTask(ToolPlan plan, Activity activity) {
    ProjectFile file = plan.file();
    int last =
        file.getTasks().stream()
            .mapToInt(task -> NumberHelper.getInt(task.getID()))
            .max()
            .orElse(0);
    Optional<Task> root = file.getChildTasks().stream().filter(plan::isWholeProject).findFirst();
    Task task = root.map(Task::addTask).orElseGet(file::addTask);
    task.setID(last + 1);
    name(task, activity);
    return task;
  }

  private static void name(Task task, Activity activity) {
    task.setName(activity.name().orElse(activity.id()));
    task.setActivityID(activity.id());
  }

  private static int number(Activity activity) {
    Integer number = Ints.tryParse(activity.id());
    boolean fits = number != null && number < 1_000_000 && number.toString().equals(activity.id());
    return number != null && fits ? number : 0;
  }

  private static void noteLosses(Project project, Notes notes) {
    String remark = "The tool has no place for these, so they were left out";
    if (project.deadline().isPresent()) {
      notes.add(remark, "the project's deadline");
    }
    if (project.overhead() != 0
        || !project.bonus().isEmpty()
        || !project.discount().equals(Discount.NONE)) {
      notes.add(remark, "overhead, bonus and discounting");
    }
    if (Terms.isContract(project)) {
      notes.add(remark, "prices, terms of payment, the penalty and the overdraft");
    }
    if (project.resources().stream().anyMatch(resource -> !resource.isRenewable())) {
      notes.add(remark, "the limits of nonrenewables");
    }
    if (!StockCurve.ids(project).isEmpty()) {
      notes.add(remark, "deliveries, and what tasks give to a stock");
    }
    for (Activity activity : project.activities()) {
      if (activity.modes().size() > 1) {
        notes.add("A task has one mode, so the others were left out", activity);
      }
    }
    if (project.activities().stream()
        .flatMap(it -> it.modes().stream())
        .anyMatch(mode -> !mode.cash().isZero())) {
      notes.add(
          "Each task's cash flows became one fixed cost, which is negative for a net income.");
    }
  }
}

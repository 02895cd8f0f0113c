package org.modeplan.plans.write;

import com.google.common.collect.Sets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.plans.file.Hold;
import org.modeplan.plans.file.Notes;
import org.modeplan.plans.file.ToolFiles;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.read.PlanReader;
import org.modeplan.plans.time.EarlyDates;
import org.mpxj.Task;
import org.mpxj.TaskField;

/**
 * Reads a written plan as any other file is read, and compares it with what was meant. A lost task
 * or another date stops the writing. What else differs is noted.
 */
final class ReadBack {
  private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");

  /** The tools show units in whole percent. */
  private static final double PERCENT = 0.01;

  private final ToolPlan meant;
  private final Source target;
  private final boolean isInText1;
  private final ToolPlan copy;
  private final OpenedProject opened;
  private final Map<String, Task> tasks = new HashMap<>();

  /** With {@code isInText1}, that field tells the tasks apart where it is set. */
  ReadBack(byte[] bytes, ToolPlan meant, boolean isInText1, ReadOptions options, Source target) {
    this.meant = meant;
    this.target = target;
    this.isInText1 = isInText1;
    Source again = new Source(target.input(), options, note -> {});
    try {
      copy = ToolFiles.open(bytes, again);
      copy.file().getTasks().forEach(Hold::forget);
      opened = PlanReader.read(copy, again);
    } catch (FileException e) {
      throw refusal("it could not be opened (" + e.problem() + ")");
    }
    copy.file().getTasks().stream()
        .filter(copy::isWork)
        .forEach(task -> tasks.put(key(task), task));
  }

  private String key(Task task) {
    String text = isInText1 ? task.getText(1) : null;
    return text != null ? "Text1 " + text : meant.id(task);
  }

  private FileException refusal(String fault) {
    return target.error(
        "Nothing was written: when the new plan was read again, "
            + fault
            + ". "
            + Format.of(target).advice());
  }

  /** Refuses a copy that lacks a task, or has one at another time. */
  void checkDates() {
    for (Task task : meant.file().getTasks().stream().filter(meant::isWork).toList()) {
      Task found = twin(task);
      for (TaskField field :
          List.of(
              TaskField.START, TaskField.FINISH, TaskField.ACTUAL_START, TaskField.ACTUAL_FINISH)) {
        if (task.get(field) instanceof LocalDateTime date && !isClose(date, found.get(field))) {
          String name = field.name().toLowerCase(Locale.ROOT).replace('_', ' ');
          throw refusal(
              "the " + name + " of " + meant.label(task) + " was not " + MOMENT.format(date));
        }
      }
    }
  }

  private Task twin(Task task) {
    return Optional.ofNullable(tasks.get(key(task)))
        .orElseThrow(() -> refusal("it lacked " + meant.label(task)));
  }

  /** An XER has no seconds. */
  private static boolean isClose(LocalDateTime date, @Nullable Object other) {
    return other instanceof LocalDateTime found && Duration.between(date, found).toMinutes() == 0;
  }

  /** Notes where the copy's names, resources or costs are not the project's. */
  void compareWork(Iterable<Placed> placed, Project project) {
    Notes notes = meant.notes();
    double cost = 0;
    double costThere = 0;
    for (Placed next : placed) {
      Activity activity = next.activity();
      Task task = twin(next.task());
      String name = Objects.requireNonNullElse(task.getName(), "").strip();
      if (activity.name().isPresent() && !activity.name().get().strip().equals(name)) {
        notes.add("Names were changed to fit the file", Notes.label(copy.id(task), name));
      }
      String id = meant.isPrimavera() ? copy.id(task) : isInText1 ? task.getText(1) : null;
      if (id != null && !id.equals(activity.id())) {
        notes.add("Ids were changed, since the file holds no control characters", Source.quote(id));
      }
      Mode there = EarlyDates.firstMode(opened.project().activity(copy.id(task)).orElseThrow());
      Map<String, Double> planned = units(next.mode(), project);
      Map<String, Double> held = units(there, opened.project());
      boolean isSame =
          Sets.union(planned.keySet(), held.keySet()).stream()
              .mapToDouble(key -> planned.getOrDefault(key, 0.0) - held.getOrDefault(key, 0.0))
              .allMatch(difference -> Math.abs(difference) < PERCENT);
      if (!next.isStarted() && !isSame) {
        notes.add("Read again, tasks hold other resources or units than planned", activity);
      }
      cost += Assignments.totalCost(next.mode());
      costThere += Assignments.totalCost(there);
    }
    if (Math.abs(cost - costThere) > Assignments.HALF_A_CENT) {
      notes.add(
          String.format(
              Locale.ROOT, "Read again, the tasks cost %.2f in all, not %.2f.", costThere, cost));
    }
  }

  /** The most of each renewable that a mode holds. */
  private static Map<String, Double> units(Mode mode, Project project) {
    Map<String, Double> units = new HashMap<>();
    for (Resource resource : project.resources()) {
      if (resource.isRenewable() && mode.duration() > 0 && mode.use(resource.id()) > 0) {
        units.put(resource.id(), (double) mode.use(resource.id()) / resource.scale());
      }
    }
    return units;
  }

  /** Notes where the copy, by its own rules, does not keep the schedule. */
  void compareSchedule(Schedule schedule, Clock clock) {
    Project project = opened.project();
    List<String> broken =
        opened.plan().map(own -> ScheduleChecker.violations(project, own)).orElse(List.of());
    if (!broken.isEmpty() && ScheduleChecker.violations(clock.project, schedule).isEmpty()) {
      meant
          .notes()
          .add(
              "Read again, the copy breaks "
                  + (broken.size() == 1
                      ? "a rule of its own: "
                      : broken.size() + " rules of its own, such as: ")
                  + broken.get(0));
    }
    LocalDateTime planned = clock.finish(schedule.lastFinish());
    int recalculated = EarlyDates.of(project).lastFinish();
    LocalDateTime found = new Clock(project, false).finish(recalculated);
    if (clock.calendars().values().stream()
        .anyMatch(hours -> hours.worked(planned, found) + hours.worked(found, planned) > 0)) {
      meant
          .notes()
          .add(
              "Read again and recalculated, the copy ends at "
                  + MOMENT.format(found)
                  + ", not at "
                  + MOMENT.format(planned)
                  + ".");
    }
  }
}

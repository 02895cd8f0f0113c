package org.modeplan.plans;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.mpxj.ConstraintType;
import org.mpxj.RelationType;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.cpm.CpmException;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.cpm.PrimaveraScheduler;

/** A seeded plan whose dates come from MPXJ's model of the tool, not from modeplan. */
final class RandomPlan {
  final Draft draft;
  final List<Task> tasks = new ArrayList<>();
  final Random random;
  private final String format;

  /** Each task has a resource of its own, and all but the first follow another. */
  RandomPlan(Path folder, String format, long seed) {
    this.format = format;
    draft = new Draft(folder);
    random = new Random(seed);
    draft.standard.addCalendarException(LocalDate.of(2027, 3, 9 + random.nextInt(4)));
    for (int number = 0; number < 6; number++) {
      Task task = draft.task("task " + number, 3 + random.nextInt(4));
      task.setCalendar(draft.standard);
      if (number > 0) {
        RelationType type =
            random.nextInt(3) == 0 ? RelationType.START_START : RelationType.FINISH_START;
        Draft.link(tasks.get(random.nextInt(number)), task, type, Draft.days(random.nextInt(2)));
      }
      if (random.nextInt(4) == 0) {
        Draft.constrain(task, ConstraintType.START_NO_EARLIER_THAN, Draft.morning(13));
      }
      tasks.add(task);
    }
  }

  boolean isPrimavera() {
    return !format.equals("xml");
  }

  /** Gives the tasks their dates, from a data date. */
  void schedule(LocalDateTime from) throws CpmException {
    if (isPrimavera()) {
      draft.file.getProjectProperties().setStatusDate(from);
      new PrimaveraScheduler().schedule(draft.file, Draft.START);
    } else {
      new MicrosoftScheduler().schedule(draft.file, Draft.START);
    }
    for (Task task : tasks) {
      task.setStart(task.getActualStart() != null ? task.getActualStart() : task.getEarlyStart());
      task.setFinish(
          task.getActualFinish() != null ? task.getActualFinish() : task.getEarlyFinish());
    }
  }

  /** Moves a task's dates in the fields of both tools. */
  static void date(Task task, LocalDateTime start, LocalDateTime finish) {
    task.setStart(start);
    task.setRemainingEarlyStart(start);
    task.setFinish(finish);
    task.setRemainingEarlyFinish(finish);
  }

  void staff() {
    for (Task task : tasks) {
      ResourceAssignment work =
          Draft.assign(task, draft.resource("for " + task.getName(), 200, 10), 100);
      Draft.cover(work, task.getStart(), task.getFinish());
    }
  }

  OpenedProject open() {
    return ProjectFiles.open(draft.save(format), ReadOptions.DEFAULT);
  }
}

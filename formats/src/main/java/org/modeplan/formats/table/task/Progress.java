package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.ActivityColumns;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;

/** Actual dates and percent complete. What remains of a started task goes on from now. */
final class Progress {
  private static final double EXACT = 1e-9;

  private final ActivityColumns columns;
  private final Values values;
  private final Source source;
  private final TimeScale scale;
  private final Timeline timeline;
  private final String defaultCalendar;
  private final boolean fractions;
  private final @Nullable Time now;

  Progress(
      List<Task> work, ActivityColumns columns, Values values, Frame frame, @Nullable Time given) {
    this.columns = columns;
    this.values = values;
    source = values.source();
    scale = frame.scale();
    timeline = frame.timeline();
    defaultCalendar = frame.defaultCalendar();
    double most = 0;
    for (Task task : work) {
      Cell percent = columns.cell(task.row(), Column.PERCENT);
      if (percent != null && !Values.isPercent(percent)) {
        most = Math.max(most, values.numbers().number(percent, "The percent complete"));
      }
    }
    // Exports often give 50% as 0.5.
    fractions = most <= 1;
    int latest = -1;
    for (Task task : work) {
      latest = Math.max(latest, reached(task));
    }
    now = given != null || latest < 0 ? given : timeline.asStart(latest);
    if (given == null && latest > 0) {
      source.warn(
          "Now was taken as " + now + ", from the progress of the tasks. Give ",
          Remedy.of("now"),
          " to change it.");
    }
    if (now == null && work.stream().anyMatch(task -> done(task) > 0)) {
      columns.leaveOut(
          Note.of(
              ", as nothing says when it held. Give ",
              Remedy.of("now"),
              " to plan only what remains."),
          Column.PERCENT,
          Column.REMAINING);
    }
  }

  /** The time that a task's record shows to have come; -1 if it has no actual date. */
  private int reached(Task task) {
    Time started = actual(task, Column.STARTED, Column.START);
    Time finished = actual(task, Column.FINISHED, Column.FINISH);
    int at = started == null ? -1 : timeline.begins(started);
    if (finished != null) {
      return Math.max(at, timeline.ends(finished));
    }
    Length duration = started == null ? null : task.options.get(0).duration();
    double worked = duration == null ? 0 : scale.periods(duration) * Math.max(0, done(task));
    return Math.min(Project.MAX_TIME, at + (int) (worked + EXACT));
  }

  /** The given time, or else the latest actual one; null if there is neither. */
  @Nullable Time now() {
    return now;
  }

  private @Nullable Time actual(Task task, Column actual, Column planned) {
    for (Row row : task.rows) {
      Cell cell = columns.cell(row, actual);
      Cell marked = columns.cell(row, planned);
      // Primavera puts an A after a date that has come true.
      if (cell == null && marked != null && marked.text().endsWith(" A") && Dates.isDate(marked)) {
        cell = marked;
      }
      if (cell != null) {
        Time time = scale.time(cell, actual.header(), columns.unit(actual));
        boolean coarse = scale.period().minutes().isEmpty() && !columns.isOwnLayout();
        return coarse && time.hasTimeOfDay()
            ? Time.of(time.moment().orElseThrow().toLocalDate())
            : time;
      }
    }
    return null;
  }

  /** The share that is complete; negative if the table does not say. */
  private double done(Task task) {
    Cell cell = columns.cell(task.row(), Column.PERCENT);
    if (cell == null) {
      return -1;
    }
    double number = values.numbers().number(cell, "The percent complete");
    double share = fractions || Values.isPercent(cell) ? number : number / 100;
    if (share < 0 || share > 1 + EXACT) {
      throw values.error(cell, "The percent complete is " + cell.text() + ". Give 0% to 100%.");
    }
    return share;
  }

  /** The activity with its work under way, if the table says that it has begun. */
  Activity apply(Task task, Activity activity) {
    if (now == null) {
      return activity;
    }
    Time started = actual(task, Column.STARTED, Column.START);
    Time finished = actual(task, Column.FINISHED, Column.FINISH);
    double done = finished != null ? 1 : done(task);
    if (started == null && done <= 0) {
      return activity;
    }
    Mode mode = startedMode(task, activity);
    Cell remaining = columns.cell(task.row(), Column.REMAINING);
    if (started != null && done < 0 && remaining == null) {
      return activity.toBuilder().started(started, mode.id()).build();
    }
    int left =
        remaining != null && done < 1
            ? scale.periods(
                values.length(remaining, "the remaining duration", columns.unit(Column.REMAINING)))
            : left(mode.duration() * (1 - done));
    int end = finished == null ? timeline.begins(now) : timeline.ends(finished);
    int at = Math.max(0, end - (mode.duration() - Math.min(left, mode.duration())));
    if (started != null) {
      at = timeline.begins(started);
    } else if (task.plannedStart != null) {
      at =
          Math.min(
              at, timeline.begins(Time.of(task.plannedStart.moment().orElseThrow().toLocalDate())));
    }
    WorkingTime time = workingTime(activity, mode);
    int past = Math.max(0, time.workedBefore(end) - time.workedBefore(at));
    int duration =
        left > 0
            ? past + left
            : finished != null && mode.duration() > 0 ? past : Math.min(past, mode.duration());
    List<Mode> modes = new ArrayList<>(activity.modes());
    modes.set(modes.indexOf(mode), stretched(task, mode, duration));
    return activity.toBuilder()
        .modes(modes)
        .started(started == null ? timeline.asStart(at) : started, mode.id())
        .build();
  }

  private WorkingTime workingTime(Activity activity, Mode mode) {
    String calendar = mode.calendar().or(activity::calendar).orElse(defaultCalendar);
    return timeline.hasCalendar(calendar)
        ? timeline.workingTime(List.of(calendar))
        : WorkingTime.ALWAYS;
  }

  private int left(double exact) {
    int whole = (int) Math.ceil(exact - EXACT);
    if (whole - exact > EXACT) {
      source.warn("What remains of started tasks was rounded up to whole periods.");
    }
    return whole;
  }

  private Mode startedMode(Task task, Activity activity) {
    for (Row row : task.rows) {
      Cell cell = row.get(columns.index(Column.STARTED_MODE));
      if (cell != null) {
        String id = cell.id(source);
        String problem =
            Source.quote(id) + " is no mode of " + Source.quote(task.id) + ". Correct it.";
        return activity.mode(id).orElseThrow(() -> values.error(cell, problem));
      }
    }
    return activity.started().isPresent()
        ? activity.started().get().mode()
        : activity.modes().get(0);
  }

  private Mode stretched(Task task, Mode mode, int duration) {
    Cash cash = mode.cash();
    if (!cash.isUniform() && duration != mode.duration()) {
      throw source.error(
          task.row().place(),
          "The progress makes this task last "
              + duration
              + " periods, but its cash lists "
              + mode.duration()
              + ". Give one amount for all periods.");
    }
    return mode.toBuilder().duration(Math.min(duration, Project.MAX_TIME)).build();
  }
}

package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Baseline;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;

/** Actual dates and percent complete. What remains of a started task goes on from now. */
final class Progress {
  private static final double EXACT = 1e-9;

  private final Columns columns;
  private final Options options;
  private final Values values;
  private final TimeScale scale;
  private final Timeline timeline;
  private final boolean fractions;
  private final @Nullable Time now;

  Progress(Tasks tasks, Options options, Values values, Frame frame, @Nullable Time given) {
    this.options = options;
    this.values = values;
    columns = tasks.columns;
    scale = frame.scale();
    timeline = frame.timeline();
    // Exports often give 50% as 0.5.
    fractions =
        tasks.work.stream()
            .map(task -> columns.cell(task.row(), Column.PERCENT))
            .allMatch(
                cell ->
                    cell == null
                        || Values.isPercent(cell)
                        || values.numbers().number(cell, "The percent complete") <= 1);
    int latest = tasks.work.stream().mapToInt(this::reached).max().orElse(-1);
    now = given != null || latest < 0 ? given : timeline.asStart(latest);
    if (given == null && now != null && latest > 0) {
      values.warn(
          "Now was taken as %s, from the progress of the tasks. Give %s to change it.",
          now, Remedy.of("now"));
    }
    if (now == null && tasks.work.stream().allMatch(task -> task.base == null)) {
      Note why =
          Source.words(
              ", as nothing says when it held. Give %s to plan only what remains.",
              Remedy.of("now"));
      columns.without(values.findings(), why, Column.PERCENT, Column.REMAINING);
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
    Length duration = started == null ? null : options.first(task);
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
      throw values.error(cell, "The percent complete is %s. Give 0% to 100%.", cell);
    }
    return share;
  }

  /** The activity in these modes, with the work that the plan or the table says is under way. */
  Activity apply(Task task, Activity.Builder activity, List<Mode> modes) {
    Activity.Started before = task.base == null ? null : task.base.started().orElse(null);
    Time actual = actual(task, Column.STARTED, Column.START);
    Time started = actual != null || before == null ? actual : before.time();
    Time finished = actual(task, Column.FINISHED, Column.FINISH);
    Cell remaining = task.rows.isEmpty() ? null : columns.cell(task.row(), Column.REMAINING);
    double done = finished != null ? 1 : task.rows.isEmpty() ? -1 : done(task);
    activity.modes(modes);
    if (started == null && (done <= 0 || now == null)) {
      requireNoProgress(task, done);
      return activity.build();
    }
    if (remaining != null && done >= 1 && !Links.isZero(remaining)) {
      override(task, Column.REMAINING);
    }
    if (!task.rows.isEmpty()
        && done(task) >= 0
        && done(task) < 1
        && (finished != null || remaining != null)) {
      override(task, Column.PERCENT);
    }
    Mode mode = startedMode(task, modes, before);
    int left =
        remaining != null && done < 1
            ? scale.periods(
                values.length(remaining, "the remaining duration", columns.unit(Column.REMAINING)))
            : done < 0 ? -1 : left(mode.duration() * (1 - done));
    activity.started(
        started != null
            ? started
            : impliedStart(task, finished, mode.duration() - Math.min(left, mode.duration())),
        mode.id());
    if (before != null) {
      before.finished().ifPresent(activity::finished);
      before.remaining().ifPresent(activity::remaining);
      activity.retainedLogic(before.retainsLogic());
    }
    boolean given = finished != null || remaining != null;
    Mode planned = task.base == null ? null : task.base.mode(mode.id()).orElse(null);
    boolean measured =
        before != null
            && left < 0
            && (before.finished().isPresent() || before.remaining().isPresent());
    if (planned != null && (given || measured) && mode.duration() != planned.duration()) {
      throw values
          .source()
          .error(
              task.place(),
              "The progress of %q decides how long it lasts. Change \"remaining\" or \"finished\","
                  + " and not the duration.",
              task.id);
    }
    if (given && task.base == null && columns.has(Column.DURATION)) {
      values
          .findings()
          .about(
              List.of(columns.all(Column.DURATION).get(0).cell()),
              "gives",
              "",
              "way to an actual finish or to remaining work.");
    }
    if (finished != null) {
      activity.finished(finished);
    }
    if (left >= 0 && (finished == null || remaining != null)) {
      activity.remaining(left);
    }
    Cell retains = task.rows.isEmpty() ? null : columns.cell(task.row(), Column.RETAINED_LOGIC);
    // Work that has ended has nothing left to hold back.
    if (retains != null && left != 0) {
      activity.retainedLogic(Values.isYes(retains));
    }
    return activity.build();
  }

  /** A finish beats what remains, and both beat a percentage. */
  private void override(Task task, Column column) {
    Cell header = columns.all(column).get(0).cell();
    if (task.base != null) {
      throw values
          .source()
          .error(
              task.row().place(header.column()),
              "This row gives the progress of %q twice. Keep one of the cells.",
              task.id);
    }
    values
        .findings()
        .about(List.of(header), "gives", "", "way to a surer record of a task's progress.");
  }

  /** An amendment's cell counts or is refused. A table of its own may repeat a duration here. */
  private void requireNoProgress(Task task, double done) {
    for (Column column :
        List.of(Column.REMAINING, Column.STARTED_MODE, Column.PERCENT, Column.RETAINED_LOGIC)) {
      // A "planned mode" is the one that the task would start in.
      boolean isPlanned = column == Column.STARTED_MODE && !columns.is(column, Heading::isOwn);
      Cell cell = task.rows.isEmpty() || isPlanned ? null : columns.cell(task.row(), column);
      if (cell != null && (column != Column.PERCENT || done > 0) && task.base != null) {
        throw values.error(
            cell, "%q has not started. Give its actual start in a column \"started\".", task.id);
      } else if (cell != null
          && column != Column.PERCENT
          && (now != null || column != Column.REMAINING)) {
        values
            .findings()
            .about(
                List.of(columns.all(column).get(0).cell()),
                "counts",
                "",
                "only for started tasks.");
      }
    }
  }

  /** Without an actual start: the planned one, or as late as the work done allows. */
  private Time impliedStart(Task task, @Nullable Time finished, int worked) {
    int end = finished == null ? timeline.begins(requireNonNull(now)) : timeline.ends(finished);
    int planned =
        task.plannedStart == null
            ? end
            : timeline.begins(Time.of(PlannedDates.day(task.plannedStart)));
    return timeline.asStart(Math.min(planned, Math.max(0, end - worked)));
  }

  private int left(double exact) {
    int whole = (int) Math.ceil(exact - EXACT);
    if (whole - exact > EXACT) {
      values.warn("What remains of started tasks was rounded up to whole periods.");
    }
    return whole;
  }

  private Mode startedMode(Task task, List<Mode> modes, Activity.@Nullable Started before) {
    Cell cell =
        task.rows.stream()
            .map(row -> row.get(columns.index(Column.STARTED_MODE)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    String id =
        cell != null ? cell.id(values.source()) : before == null ? null : before.mode().id();
    Optional<Mode> named = modes.stream().filter(mode -> mode.id().equals(id)).findFirst();
    if (cell != null && named.isEmpty()) {
      throw values.error(cell, "%q is no mode of %q. Correct it.", cell, task.id);
    }
    Optional<String> planned =
        Optional.ofNullable(task.base).flatMap(Activity::baseline).flatMap(Baseline::mode);
    return named
        .or(() -> modes.stream().filter(mode -> planned.equals(Optional.of(mode.id()))).findFirst())
        .orElse(modes.get(0));
  }
}

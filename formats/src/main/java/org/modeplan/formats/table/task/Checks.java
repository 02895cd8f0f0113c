package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;

/** The file checks itself: dates check durations and links, and without dates summaries do. */
record Checks(Tasks tasks, Options options, Values values, Frame frame) {
  private static final List<Unit> UNITS =
      List.of(Unit.HOUR, Unit.WEEK, Unit.MONTH, Unit.MINUTE, Unit.SECOND);

  /** Weekends that were counted, or were not, explain no more than this factor. */
  private static final double GROSS = 1.45;

  void run(Project project) {
    tasks.all.forEach(task -> task.ties.forEach(tie -> checkLink(task, tie)));
    Heading heading = tasks.columns.get(Column.DURATION);
    if (heading == null) {
      return;
    }
    List<Task> dated = tasks.work.stream().filter(task -> task.plannedStart != null).toList();
    long misfits = dated.stream().filter(this::missesItsDates).count();
    boolean bare =
        heading.unit() == null
            && tasks.columns.cells(Column.DURATION).stream().allMatch(Cell::isNumeric);
    if (bare && !tasks.columns.has(Column.UNIT) && misfits > 1 && 2 * misfits >= dated.size()) {
      // Any small unit would keep due dates alone.
      for (Unit unit : tasks.columns.has(Column.FINISH) ? UNITS : List.of(Unit.HOUR)) {
        String word = Spelling.word(unit) + "s";
        values
            .findings()
            .rival(
                heading.place(),
                ColumnOption.pair("duration (" + word + ")", heading.cell()),
                "The durations were read as " + word);
      }
    }
    if (!tasks.columns.has(Column.START) && !frame.timeline().isDated()) {
      checkSummaries(project);
    }
  }

  private void checkLink(Task task, Task.Tie tie) {
    Task before = tie.predecessor();
    Time start = task.plannedStart;
    Time earliest = tie.type().fromFinish() ? before.plannedFinish : before.plannedStart;
    boolean holdsStart =
        !tie.type().toFinish()
            && (tie.lag() == null || !tie.lag().text().matches("(?s)P?[-\u2212].*"));
    if (task.isWithin(before) || before.isWithin(task)) {
      values
          .findings()
          .misfit(true, tie.cell().place(), "This links a summary with a part of itself.");
    } else if (holdsStart
        && start != null
        && earliest != null
        && PlannedDates.day(start).isBefore(PlannedDates.day(earliest))) {
      values
          .findings()
          .misfit(
              true,
              tie.cell().place(),
              "The table starts %q on %s, before its link to %q allows. The link was kept.",
              task.name,
              start,
              before.name);
    }
  }

  /**
   * A finish may be the last day worked or the next. A due date or deadline only bounds it. True if
   * the duration is far off.
   */
  private boolean missesItsDates(Task task) {
    Options.Option option = options.of(task).get(0);
    Length length = option.duration();
    Cell limit =
        Stream.of(Column.DUE, Column.DEADLINE)
            .map(column -> tasks.columns.cell(task.row(), column))
            .filter(cell -> cell != null && Dates.isDate(cell))
            .findFirst()
            .orElse(null);
    Time end =
        task.plannedFinish != null || limit == null
            ? task.plannedFinish
            : values.dates().time(limit, "The date");
    if (length == null
        || length.elapsed()
        || end == null
        || length.cell().column() != tasks.columns.index(Column.DURATION)) {
      return false;
    }
    Timeline timeline = frame.timeline();
    WorkingTime time = timeline.workingTime(List.of(frame.defaultCalendar()));
    int from = timeline.begins(Time.of(PlannedDates.day(requireNonNull(task.plannedStart))));
    int span =
        time.workedBefore(timeline.ends(Time.of(PlannedDates.day(end)))) - time.workedBefore(from);
    double day = frame.scale().periodsIn(Unit.DAY, length.cell());
    double unit = frame.scale().periodsIn(length.unit(), length.cell());
    double periods = length.amount() * unit;
    // Weeks and months are rounded, and parts of days may touch one more day.
    double slack = unit > day ? Math.max(unit / 2, periods / 10) : 0;
    double shortest =
        task.plannedFinish == null ? 0 : span - slack - (periods % day == 0 ? day : 2 * day);
    double longest = Math.max(day, span) + slack;
    boolean gross = periods > longest * GROSS || periods * GROSS < shortest;
    if (periods > longest || periods < shortest) {
      values
          .findings()
          .misfit(
              gross,
              length.cell().place(),
              "The duration %q of %q does not fit its dates, %s to %s. The duration was used.",
              length.cell(),
              task.name,
              task.plannedStart,
              end);
    }
    return gross;
  }

  /** Each summary should last as long as its tasks do when they start as early as links allow. */
  private void checkSummaries(Project project) {
    if (tasks.all.stream().noneMatch(task -> task.kind == Task.Kind.SUMMARY)) {
      return;
    }
    Map<String, long[]> early = new HashMap<>();
    for (Activity activity : project.precedenceOrder()) {
      int duration = activity.modes().get(0).duration();
      long start = activity.release();
      for (Link link : activity.links()) {
        long[] before = early.getOrDefault(link.predecessor(), new long[2]);
        start =
            Math.max(
                start,
                before[link.type().fromFinish() ? 1 : 0]
                    + link.lag()
                    - (link.type().toFinish() ? duration : 0));
      }
      early.put(activity.id(), new long[] {start, start + duration});
    }
    Map<Task, long[]> spans = new LinkedHashMap<>();
    for (Task task : tasks.work) {
      long[] own = requireNonNull(early.get(task.id));
      task.ancestors()
          .forEach(
              summary ->
                  spans.merge(
                      summary,
                      own,
                      (one, other) ->
                          new long[] {Math.min(one[0], other[0]), Math.max(one[1], other[1])}));
    }
    spans.forEach((summary, span) -> checkSummary(summary, span[1] - span[0]));
  }

  private void checkSummary(Task summary, long span) {
    Cell cell = tasks.columns.cell(summary.row(), Column.DURATION);
    Length stated =
        cell == null
            ? null
            : values.tryLength(cell, "duration", tasks.columns.unit(Column.DURATION));
    if (stated != null && stated.amount() > 0) {
      double unit = frame.scale().periodsIn(stated.unit(), stated.cell());
      if (Math.abs(stated.amount() * unit - span) > unit / 2) {
        values
            .findings()
            .misfit(
                true,
                stated.cell().place(),
                "The summary %q lasts %q, but by their links its tasks take %s.",
                summary.name,
                stated.cell(),
                CellText.number(Math.rint(100 * span / unit) / 100));
      }
    }
  }
}

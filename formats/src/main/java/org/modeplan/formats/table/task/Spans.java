package org.modeplan.formats.table.task;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;

/** When each row of a table runs, in days: by its own dates, or else as early as links allow. */
final class Spans {
  /**
   * The time that one row takes, or several.
   *
   * @param sum their lengths added up
   */
  record Span(double from, double to, double sum) {
    Span(double from, double to) {
      this(from, to, to - from);
    }

    Span plus(Span other) {
      return new Span(Math.min(from, other.from), Math.max(to, other.to), sum + other.sum);
    }
  }

  /** Tools show durations to two decimals. */
  private static final double ROUNDING = 0.02;

  final boolean areDated;
  final boolean areLinked;
  private final Tasks tasks;
  private final Values values;
  private final Map<Task, Span> spans = new HashMap<>();

  Spans(Tasks tasks, Values values) {
    this.tasks = tasks;
    this.values = values;
    areLinked = tasks.work.stream().anyMatch(Task::isLinked);
    for (Task task : tasks.work) {
      spans.computeIfAbsent(task, tasks.planned::span);
    }
    areDated = 2 * spans.size() > tasks.work.size();
    if (!areDated) {
      spans.clear();
      tasks.work.forEach(task -> spans.put(task, early(task)));
    }
  }

  private Span early(Task task) {
    double length = length(task);
    double start = 0;
    for (Task.Tie tie : task.ties) {
      Span before = spans.get(tie.predecessor());
      if (before != null) {
        double end = (tie.type().fromFinish() ? before.to : before.from) + days(tie.lag(), null);
        start = Math.max(start, end - (tie.type().toFinish() ? length : 0));
      }
    }
    return new Span(start, start + length);
  }

  /** The duration that a row states, or else its work, or 0. */
  double length(Task task) {
    Column column = tasks.columns.has(Column.DURATION) ? Column.DURATION : Column.WORK;
    return days(tasks.columns.cell(task.row(), column), tasks.columns.unit(column));
  }

  private double days(@Nullable Cell cell, @Nullable Unit unit) {
    Length length = cell == null ? null : values.tryLength(cell, "duration", unit);
    return length == null ? 0 : length.in(new Length(1, Unit.DAY, false, length.cell(), ""));
  }

  /** Null for a row without dates in a table that has them. */
  @Nullable Span of(Task task) {
    return spans.get(task);
  }

  boolean fits(Span inner, Span outer) {
    return areDated
        ? inner.from >= outer.from && inner.to <= outer.to
        : (areLinked ? inner.to - inner.from : inner.sum) <= outer.sum + ROUNDING;
  }

  /** Whether what fits in a row's time takes all of it. */
  boolean fills(Span inner, Span outer) {
    return areDated
        ? inner.from == outer.from && inner.to == outer.to
        : (areLinked ? inner.to - inner.from : inner.sum) >= outer.sum - ROUNDING;
  }
}

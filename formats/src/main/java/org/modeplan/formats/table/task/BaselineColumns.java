package org.modeplan.formats.table.task;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.model.Activity;
import org.modeplan.model.Baseline;
import org.modeplan.model.Note;
import org.modeplan.model.Time;

/** The columns "baseline start", "baseline finish" and "baseline mode". */
final class BaselineColumns {
  private final Columns columns;
  private final Values values;
  private final TimeScale scale;
  private final Map<String, Baseline> byId = new HashMap<>();

  /** A baseline binds nothing, so a table of its own still opens if it cannot be read. */
  BaselineColumns(Tasks tasks, Values values, Frame frame) {
    columns = tasks.columns;
    this.values = values;
    scale = frame.scale();
    try {
      tasks.work.stream().filter(task -> !task.rows.isEmpty()).forEach(this::read);
    } catch (FileException unclear) {
      if (tasks.work.stream().anyMatch(task -> task.base != null)) {
        throw unclear;
      }
      byId.clear();
      columns.without(
          values.findings(),
          Note.of(": ", unclear.note()),
          Column.BASELINE_START,
          Column.BASELINE_FINISH,
          Column.BASELINE_MODE);
    }
  }

  private void read(Task task) {
    Cell start = columns.cell(task.row(), Column.BASELINE_START);
    Cell finish = columns.cell(task.row(), Column.BASELINE_FINISH);
    Cell mode = task.row().get(columns.index(Column.BASELINE_MODE));
    Cell other = finish != null ? finish : mode;
    if (start != null) {
      byId.put(
          task.id,
          values
              .source()
              .at(
                  start.place(),
                  () ->
                      new Baseline(
                          time(start, Column.BASELINE_START).orElseThrow(),
                          Optional.ofNullable(mode).map(cell -> cell.id(values.source())),
                          time(finish, Column.BASELINE_FINISH))));
    } else if (other != null) {
      throw values.error(other, "%q has no baseline start. Give it, or clear this cell.", task.id);
    }
  }

  private Optional<Time> time(@Nullable Cell cell, Column column) {
    return Optional.ofNullable(cell)
        .map(given -> scale.time(given, column.header(), columns.unit(column)));
  }

  void apply(Task task, Activity.Builder activity) {
    Baseline baseline = byId.get(task.id);
    if (baseline != null) {
      activity.baseline(baseline);
    }
  }
}

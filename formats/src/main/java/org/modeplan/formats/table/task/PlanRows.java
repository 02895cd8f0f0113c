package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;

/** Hands each row of an amendment to the task of the plan that it names. */
public final class PlanRows {
  private PlanRows() {}

  public static Tasks match(
      Project plan, Columns columns, @Nullable Columns linkTable, Values values) {
    TaskIndex byName = new TaskIndex(true, null);
    TaskIndex index = new TaskIndex(false, byName);
    List<Task> tasks = new ArrayList<>();
    for (Activity activity : plan.activities()) {
      Task task = new Task(activity.id());
      task.base = activity;
      task.name = activity.name().orElse(task.id);
      tasks.add(task);
      index.put(task.id, task);
      byName.put(task.name, task);
    }
    List<Heading> keys = new Keys(columns).candidates();
    Task current = null;
    for (Row row : columns.rows()) {
      List<Cell> names =
          keys.stream().map(key -> row.get(key.index())).filter(Objects::nonNull).toList();
      if (!names.isEmpty()) {
        Task task = named(names.get(0), index, values);
        if (!task.rows.isEmpty()
            && !task.equals(current)
            && row.get(columns.index(Column.MODE)) == null) {
          throw values.error(
              names.get(0),
              "%q already has the row at %s. Merge them or, if this row is another mode, give it"
                  + " an id in a mode column.",
              names.get(0),
              task.place());
        }
        current = task;
      }
      if (current == null) {
        throw values
            .source()
            .error(row.place(), "This row names no task. Give its id or its name.");
      }
      for (Cell name : names) {
        rename(current, name, index, values);
      }
      current.rows.add(row);
    }
    Links links = new Links(values);
    links.read(tasks, columns, heading -> index);
    if (linkTable != null) {
      links.readTable(linkTable, cells -> index);
    }
    tasks.forEach(Links::dropMentions);
    return new Tasks(columns, tasks, keys.isEmpty() ? -1 : keys.get(0).index(), -1, false, values);
  }

  private static Task named(Cell cell, TaskIndex index, Values values) {
    String key = cell.id(values.source());
    if (!index.has(key)) {
      throw values.error(
          cell,
          "%q matches no task of the plan. Give a task's id or its name; a summary takes no"
              + " options. The plan converted to a table has every task.",
          key);
    }
    return index.get(key, cell, values.source());
  }

  /** A name beside an id is the task's new name, unless it shows that the id is another's. */
  private static void rename(Task task, Cell name, TaskIndex index, Values values) {
    if (name.key().equals(task.id)
        || name.text().equals(task.name)
        || Spelling.loose(name.key()).equals(Spelling.loose(task.name))) {
      return;
    }
    if (index.has(name.key())) {
      throw values.error(
          name,
          "%q is another task than %q, which this row names too. Correct one.",
          name,
          task.id);
    }
    task.name = name.text();
  }
}

package org.modeplan.formats.table.task;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Whole;

/** Tells work from summaries, headings, totals and inactive rows, and finds each task's summary. */
final class Hierarchy {
  private static final int NO_LEVEL = -1;

  private final Columns columns;
  private final Values values;
  private final Findings findings;
  private final List<Task> all;
  private final List<Task> tasks = new ArrayList<>();

  Hierarchy(List<Task> all, Columns columns, Values values) {
    this.all = all;
    this.columns = columns;
    this.values = values;
    findings = values.findings();
  }

  /**
   * Sets each task's kind and parent.
   *
   * @param plain whether the table is plain, and so a flat list
   * @return whether the table has no outline
   */
  boolean read(int idColumn, int nameColumn, TaskIndex index, boolean plain) {
    skipTotals(plain ? idColumn : nameColumn, idColumn);
    Map<Task, Task> parents = stated(index);
    if (parents.isEmpty()) {
      parents = byCodes(idColumn);
      if (parents.isEmpty()) {
        int shown = nameColumn < 0 ? idColumn : nameColumn;
        parents = byIndents(shown);
      }
      if (parents.isEmpty() && nameColumn >= 0) {
        // Primavera indents the ids, and puts a summary's name among them.
        parents = byIndents(idColumn);
        if (parents.values().stream().anyMatch(task -> task.row().get(nameColumn) != null)) {
          parents = Map.of();
        }
      }
      if (!parents.isEmpty()) {
        // In modeplan's own layout, an id is only an id, and a row with a number is work.
        boolean work =
            columns.isOwnLayout()
                && parents.values().stream()
                    .map(this::duration)
                    .anyMatch(length -> length != null && length.cell().isNumeric());
        boolean sound = !plain && !work && areSummaries(parents);
        String flat =
            "The ids or indents suggest an outline, but were not read as one. If some rows are"
                + " summaries, add a column \"outline level\".";
        if (sound || plain || work) {
          values
              .source()
              .warn(
                  tasks.get(0).place(),
                  sound
                      ? "Rows with others numbered or indented under them were read as summaries."
                      : flat);
        } else {
          findings.misfit(true, tasks.get(0).place(), flat);
        }
        parents = sound ? parents : Map.of();
      }
    }
    parents.forEach(Hierarchy::adopt);
    if (!plain) {
      headings(parents.isEmpty());
    }
    skipInactive();
    return parents.isEmpty();
  }

  static void adopt(Task child, Task parent) {
    if (child.parent != null) {
      child.parent.children.remove(child);
    }
    child.parent = parent;
    parent.children.add(child);
    parent.kind = Task.Kind.SUMMARY;
  }

  private void skipTotals(int nameColumn, int idColumn) {
    double sum = 0;
    double part = 0;
    for (Task task : all) {
      Length duration = duration(task);
      double amount = duration == null ? 0 : duration.amount();
      boolean total = false;
      for (int column : new int[] {nameColumn, idColumn}) {
        Cell cell = task.row().get(column);
        if (cell != null
            && cell.kind() == Cell.Kind.TEXT
            && !task.isLinked()
            && task.rows.size() == 1) {
          boolean adds = amount > 0 && (amount == sum || amount == part);
          total |=
              Labels.isTotal(cell.text())
                  || (adds
                      && Vocabulary.words(cell.text()).stream()
                          .anyMatch(word -> Vocabulary.says("total", word)));
        }
      }
      if (total && all.size() > 1 && !(columns.isOwnLayout() && isNamedActivity(task))) {
        task.kind = Task.Kind.NO_WORK;
        findings.skip(
            task.row(),
            "totals",
            "This row was skipped as a row of totals. If it is an activity, link it or rename it.");
        part = 0;
      } else {
        tasks.add(task);
        sum += amount;
        part += amount;
      }
    }
  }

  private boolean isNamedActivity(Task task) {
    return task.row().get(columns.index(Column.NAME)) != null
        || task.row().get(columns.index(Column.MODE)) != null;
  }

  private @Nullable Length duration(Task task) {
    Cell cell = columns.cell(task.row(), Column.DURATION);
    return cell == null ? null : values.tryLength(cell, "duration", null);
  }

  private Map<Task, Task> stated(TaskIndex index) {
    Heading level = columns.get(Column.LEVEL);
    Map<Task, Task> parents = Map.of();
    if (level != null && tasks.stream().anyMatch(task -> isDotted(task.row().get(level.index())))) {
      parents = byCodes(level.index());
    } else if (level != null) {
      parents = byLevels(this::level);
      if (level.isDoubtful()
          && (!isOutline() || parents.entrySet().stream().anyMatch(Hierarchy::follows))) {
        findings.leaveOut(List.of(level.cell()), ": it is no outline.");
        parents = Map.of();
      } else if (level.isDoubtful() && !areSummaries(parents)) {
        throw unsure(level, "an outline, in which some rows are summaries", ColumnOption.SKIP);
      }
    }
    Heading parent = columns.get(Column.PARENT);
    if (parents.isEmpty() && parent != null) {
      parents = byParents(parent, index);
    }
    return parents.isEmpty() && columns.has(Column.WBS)
        ? byCodes(columns.index(Column.WBS))
        : parents;
  }

  private static boolean isDotted(@Nullable Cell cell) {
    return cell != null && cell.key().contains(".");
  }

  private RuntimeException unsure(Heading heading, String what, Object otherwise) {
    Cell cell = heading.cell();
    return findings.doubt(
        values.error(cell, "The column %q may be %s.", cell, what),
        List.of(
            ColumnOption.advice("If so, give %s.", heading.column(), cell),
            ColumnOption.advice("If not, give %s.", otherwise, cell)));
  }

  private int level(Task task) {
    Cell cell = columns.cell(task.row(), Column.LEVEL);
    return cell == null ? NO_LEVEL : values.numbers().whole(cell, "The outline level", Whole.UNITS);
  }

  private Map<Task, Task> byIndents(int column) {
    Set<Integer> ends = new HashSet<>();
    for (Task task : tasks) {
      Cell cell = task.row().get(column);
      ends.add(cell == null ? NO_LEVEL : cell.indent() + cell.text().length());
    }
    boolean rightAligned = ends.size() == 1 && tasks.size() > 3;
    return rightAligned ? Map.of() : byLevels(task -> indent(task, column));
  }

  private static int indent(Task task, int column) {
    Cell cell = task.row().get(column);
    return cell == null ? NO_LEVEL : cell.indent();
  }

  /** An outline begins at its top, and goes down one level at a time. */
  private boolean isOutline() {
    int top = NO_LEVEL;
    int last = NO_LEVEL;
    for (Task task : tasks) {
      int level = level(task);
      if (level != NO_LEVEL) {
        if (top != NO_LEVEL && (level < top || level > last + 1)) {
          return false;
        }
        top = top == NO_LEVEL ? level : top;
        last = level;
      }
    }
    return true;
  }

  private Map<Task, Task> byLevels(ToIntFunction<Task> levels) {
    Map<Task, Task> parents = new LinkedHashMap<>();
    Deque<Task> open = new ArrayDeque<>();
    for (Task task : tasks) {
      int level = levels.applyAsInt(task);
      if (level == NO_LEVEL) {
        continue;
      }
      while (!open.isEmpty() && levels.applyAsInt(open.peek()) >= level) {
        open.pop();
      }
      if (!open.isEmpty()) {
        parents.put(task, open.peek());
      }
      open.push(task);
    }
    return parents;
  }

  /** 1.2.3 lies under 1.2 or 1.2.0, and failing that under 1. */
  private Map<Task, Task> byCodes(int column) {
    Map<Task, String> codes = new LinkedHashMap<>();
    Map<String, Task> owners = new HashMap<>();
    Set<String> shared = new HashSet<>();
    boolean grouping = false;
    for (Task task : tasks) {
      Cell cell = task.row().get(column);
      if (cell != null) {
        String code = cell.text();
        while (code.endsWith(".") || code.endsWith(".0")) {
          code = code.substring(0, code.lastIndexOf('.'));
        }
        codes.put(task, code);
        if (owners.putIfAbsent(code, task) != null) {
          shared.add(code);
          // A workbook stores 1.10 as 1.1, which shares nothing.
          grouping |= cell.kind() != Cell.Kind.NUMBER;
        }
      }
    }
    Map<Task, Task> parents = new LinkedHashMap<>();
    for (Map.Entry<Task, String> entry : codes.entrySet()) {
      String code = entry.getValue();
      if (grouping && column == columns.index(Column.WBS)) {
        entry.getKey().group = List.of(code);
      }
      int dot = code.length() > 200 ? -1 : code.lastIndexOf('.');
      for (; dot > 0; dot = code.lastIndexOf('.', dot - 1)) {
        String above = code.substring(0, dot);
        Task owner = owners.get(above);
        // Where tasks share codes, a code names a group, and a row with a duration is a task in it.
        if (owner != null && !shared.contains(above) && (!grouping || duration(owner) == null)) {
          parents.put(entry.getKey(), owner);
          break;
        }
      }
    }
    return withProjectRow(parents, owners.get("0"));
  }

  /** An export's first row, with the code 0, may be the summary of all. */
  private Map<Task, Task> withProjectRow(Map<Task, Task> parents, @Nullable Task zero) {
    if (zero == null || parents.isEmpty() || zero.isLinked() || !zero.equals(tasks.get(0))) {
      return parents;
    }
    Map<Task, Task> whole = new LinkedHashMap<>(parents);
    tasks.subList(1, tasks.size()).forEach(task -> whole.putIfAbsent(task, zero));
    Length length = duration(zero);
    return areSummaries(whole) && (length == null || length.amount() > 0) ? whole : parents;
  }

  private Map<Task, Task> byParents(Heading heading, TaskIndex index) {
    Map<Task, Task> parents = new LinkedHashMap<>();
    for (Task task : tasks) {
      Cell cell = columns.cell(task.row(), Column.PARENT);
      String key = cell == null ? "" : cell.id(values.source());
      if (cell != null && index.has(key)) {
        Task parent = index.get(key, cell, values.source());
        if (!parent.equals(task)) {
          parents.put(task, parent);
        }
      } else if (cell != null && !key.equals("0")) {
        task.group = List.of(key);
      }
    }
    boolean linked = all.stream().anyMatch(Task::isLinked);
    boolean given = heading.isGiven();
    boolean working = parents.values().stream().anyMatch(parent -> duration(parent) != null);
    if (!given && working && (!areSummaries(parents) || (!linked && !columns.has(Column.START)))) {
      throw unsure(heading, "each task's summary", Column.PREDECESSORS);
    }
    return parents;
  }

  /** A summary has no duration of its own, or one that spans each of its tasks. */
  private boolean areSummaries(Map<Task, Task> parents) {
    for (Map.Entry<Task, Task> pair : parents.entrySet()) {
      Length outer = duration(pair.getValue());
      Length inner = duration(pair.getKey());
      if (outer != null
          && inner != null
          && outer.amount() > 0
          && outer.amount() < inner.in(outer)) {
        return false;
      }
      if (outer != null && follows(pair)) {
        return false;
      }
    }
    return true;
  }

  private static boolean follows(Map.Entry<Task, Task> childAndParent) {
    return childAndParent.getKey().ties.stream()
        .anyMatch(tie -> tie.predecessor().equals(childAndParent.getValue()));
  }

  /** A row that only names something heads the tasks below it. */
  private void headings(boolean flat) {
    Task heading = null;
    for (Task task : tasks) {
      Cell type = columns.cell(task.row(), Column.ROW_TYPE);
      boolean marked =
          says(task, Column.IS_SUMMARY)
              || (type != null && Vocabulary.says("summary", type.text()));
      boolean bare = !columns.isOwnLayout() && !task.isLinked() && Options.isBare(task, columns);
      if (task.kind == Task.Kind.WORK && (marked || bare)) {
        // In a tracker's list, such a row is a task that nobody has sized.
        heading =
            marked
                    || columns.all(Column.PARENT, Column.RESOURCES).stream()
                        .allMatch(
                            one ->
                                one.column() != Column.PARENT
                                    && task.row().get(one.index()) == null)
                ? task
                : heading;
        task.kind = Task.Kind.NO_WORK;
      } else if (flat && heading != null) {
        adopt(task, heading);
      }
    }
    List<Task> empty = tasks.stream().filter(task -> task.kind == Task.Kind.NO_WORK).toList();
    empty.forEach(task -> findings.take(task.place(), task.name, null, "no duration"));
    note(
        empty,
        "is no task or has no duration, and was skipped.",
        "are no tasks or have no durations, and were skipped.");
    note(
        tasks.stream().filter(task -> flat && task.kind == Task.Kind.SUMMARY).toList(),
        "was read as a heading of the rows below.",
        "were read as headings of the rows below.");
  }

  private void note(List<Task> some, String ofOne, String ofSeveral) {
    if (!some.isEmpty()) {
      String rest = some.size() == 1 ? ofOne : "and " + (some.size() - 1) + " more " + ofSeveral;
      values.source().warn(some.get(0).place(), "%q %s", some.get(0).name, rest);
    }
  }

  private boolean says(Task task, Column column) {
    return Values.isYes(columns.cell(task.row(), column));
  }

  private void skipInactive() {
    Deque<Task> off = new ArrayDeque<>();
    int active = columns.index(Column.ACTIVE);
    boolean anyYes = active >= 0 && tasks.stream().anyMatch(task -> says(task, Column.ACTIVE));
    for (Task task : tasks) {
      Cell status = columns.cell(task.row(), Column.STATUS);
      if ((anyYes && task.row().get(active) != null && !says(task, Column.ACTIVE))
          || says(task, Column.INACTIVE)
          || (status != null && Vocabulary.says("inactive", status.text()))) {
        off.add(task);
      }
    }
    note(List.copyOf(off), "is inactive, and was left out.", "are inactive, and were left out.");
    while (!off.isEmpty()) {
      Task task = off.remove();
      if (task.kind != Task.Kind.NO_WORK) {
        task.kind = Task.Kind.NO_WORK;
        findings.take(task.place(), task.name, null, "inactive");
        off.addAll(task.children);
      }
    }
  }
}

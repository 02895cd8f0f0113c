package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;

/** Finds tasks by one kind of key, and failing that by another. */
final class TaskIndex {
  private final Map<String, Task> exact = new LinkedHashMap<>();
  private final Map<String, Task> loose = new HashMap<>();
  private final Set<String> twice = new HashSet<>();
  private final Set<String> looselyTwice = new HashSet<>();
  private final boolean anyCase;
  private final @Nullable TaskIndex fallback;

  TaskIndex(boolean anyCase, @Nullable TaskIndex fallback) {
    this.anyCase = anyCase;
    this.fallback = fallback;
  }

  void put(String key, Task task) {
    Task first = exact.putIfAbsent(key, task);
    if (first != null && !first.equals(task)) {
      twice.add(key);
    }
    first = anyCase ? loose.putIfAbsent(Spelling.loose(key), task) : null;
    if (first != null && !first.equals(task)) {
      looselyTwice.add(Spelling.loose(key));
    }
  }

  private @Nullable Task own(String key) {
    Task task = exact.get(key);
    return task != null || !anyCase ? task : loose.get(Spelling.loose(key));
  }

  /** The first task that a key names, if any. */
  @Nullable Task find(String key) {
    Task task = own(key);
    return task != null || fallback == null ? task : fallback.find(key);
  }

  boolean has(String key) {
    return find(key) != null;
  }

  /** The one task that a key names. */
  Task get(String key, Cell cell, Source source) {
    Task task = own(key);
    if (task == null && fallback != null && fallback.has(key)) {
      return fallback.get(key, cell, source);
    }
    if (task == null) {
      Limit.RANGE.check(LinkList.steps(key), source, cell.place());
      List<String> known = new ArrayList<>(exact.keySet());
      if (fallback != null) {
        fallback.exact.keySet().stream().filter(id -> !exact.containsKey(id)).forEach(known::add);
      }
      String problem =
          cell.kind() == Cell.Kind.NUMBER && key.contains(".")
              ? key
                  + " is an unknown activity. If it was typed as a list, the spreadsheet took it"
                  + " for a number: separate the ids with semicolons."
              : Spelling.unknown("activity", key, known);
      throw source.error(cell.place(), problem);
    }
    if (exact.containsKey(key) ? twice.contains(key) : looselyTwice.contains(Spelling.loose(key))) {
      throw source.error(
          cell.place(),
          "%q is ambiguous: it matches two tasks. Use their ids, or rename one.",
          key);
    }
    return task;
  }
}

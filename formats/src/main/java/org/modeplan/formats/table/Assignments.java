package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Vocabulary;

/** Folds a table of assignments into the tasks' own, as a column of resources. */
final class Assignments {
  private static final List<String> COLUMNS = List.of("task", "resource", "units");

  private Assignments() {}

  static boolean isHeader(Row row) {
    Set<String> meanings = new HashSet<>();
    row.cells().forEach(cell -> meanings.add(Vocabulary.meaning("assignment", cell.text())));
    return meanings.containsAll(COLUMNS);
  }

  /** Rows name their tasks, so where several tasks have one name, nothing says whose a row is. */
  static Table fold(Table assignments, Table tasks, Values values) {
    Map<String, Integer> columns = assignments.columns(COLUMNS, "assignment", values);
    Map<String, List<Row>> byText = new HashMap<>();
    tasks
        .rows()
        .forEach(
            row ->
                row.cells().stream()
                    .map(Cell::text)
                    .distinct()
                    .forEach(
                        text -> byText.computeIfAbsent(text, key -> new ArrayList<>()).add(row)));
    Map<Row, String> lists = new HashMap<>();
    for (Row row : assignments.rows()) {
      Cell task = row.get(columns.getOrDefault("task", -1));
      Cell resource = row.get(columns.getOrDefault("resource", -1));
      Cell units = row.get(columns.getOrDefault("units", -1));
      List<Row> named = task == null ? List.of() : byText.getOrDefault(task.text(), List.of());
      if (resource == null || named.size() != 1) {
        values
            .findings()
            .skip(
                row,
                "no single task",
                "This assignment names no single task and resource, and was skipped.");
      } else {
        String use = IdList.quote(resource.text()) + (units == null ? "" : "[" + units + "]");
        lists.merge(named.get(0), use + ";", String::concat);
      }
    }
    int column =
        1
            + Stream.concat(Stream.of(tasks.header()), tasks.rows().stream())
                .mapToInt(row -> row.cells().get(row.cells().size() - 1).column())
                .max()
                .orElseThrow();
    BiFunction<Row, String, Row> extended =
        (row, text) ->
            new Row(
                Stream.concat(
                        row.cells().stream(),
                        Stream.of(Values.part(row.first().at(row.number(), column), text)))
                    .toList(),
                Math.max(row.width(), column + 1));
    List<Row> rows =
        tasks.rows().stream()
            .map(row -> lists.containsKey(row) ? extended.apply(row, lists.get(row)) : row)
            .toList();
    return lists.isEmpty()
        ? tasks
        : new Table(tasks.kind(), extended.apply(tasks.header(), "Assigned resources"), rows);
  }
}

package org.modeplan.formats.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.header.UnknownColumns;
import org.modeplan.formats.table.task.ActivityRows;
import org.modeplan.formats.table.value.Values;
import org.modeplan.model.Attributes;

/** The columns {@code attribute NAME} of the table of resources. */
final class AttributeColumns {
  private final Map<Integer, String> names = new LinkedHashMap<>();
  private final Values values;

  AttributeColumns(@Nullable Table table, Values values) {
    this.values = values;
    Map<String, Cell> headers = new HashMap<>();
    for (Cell header : table == null ? List.<Cell>of() : table.header().cells()) {
      String name = NamedColumns.attributeName(header.text());
      if (name != null && !name.isBlank()) {
        Cell first = headers.putIfAbsent(name, header);
        if (first != null) {
          throw UnknownColumns.repeated(header, first, values.source());
        }
        names.put(header.column(), name);
        values.findings().take(header, NamedColumns.header(NamedColumns.Role.ATTRIBUTE, name), "");
      }
    }
  }

  /** The table under its other headers. */
  Table others(Table table) {
    List<Cell> headers =
        table.header().cells().stream().filter(cell -> !names.containsKey(cell.column())).toList();
    return new Table(table.kind(), new Row(headers, table.header().width()), table.rows());
  }

  /** The known attributes, with those of a resource's rows. */
  Attributes read(Attributes known, List<Row> rows) {
    Attributes all = known;
    for (Row row : rows) {
      for (Cell cell : row.cells()) {
        String name = names.get(cell.column());
        all = name == null ? all : ActivityRows.with(all, name, cell, values);
      }
    }
    return all;
  }
}

package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.grid.TextMarks;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.task.ActivityRows;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Limit;
import org.modeplan.model.Attributes;
import org.modeplan.model.Project;

/**
 * The settings {@code attribute NAME}, which are the project's attributes. Rows of one name are a
 * list, since a year of hourly prices would not fit a cell.
 */
final class AttributeRows {
  private final Map<String, List<Cell>> cells = new LinkedHashMap<>();
  private final Values values;

  AttributeRows(Values values) {
    this.values = values;
  }

  static void write(Attributes attributes, Grid settings) {
    for (String name : attributes.names()) {
      String label = NamedColumns.header(NamedColumns.Role.ATTRIBUTE, name);
      List<Object> items = attributes.list(name).orElse(List.of());
      if (items.size() < 2) {
        settings.add(label, ActivityGrid.attribute(attributes, name));
        continue;
      }
      for (Object item : items) {
        settings.add(
            label, item instanceof String text ? TextMarks.protectFromNumbers(text) : item);
      }
    }
  }

  void add(String name, Cell value) {
    List<Cell> own = cells.computeIfAbsent(name, unused -> new ArrayList<>());
    own.add(value);
    Limit.ATTRIBUTES.check(cells.size(), values.source(), value.place());
    Limit.ATTRIBUTE_LIST.check(own.size(), values.source(), value.place());
  }

  /** The project with these attributes, beside any others that it has. */
  Project addTo(Project project) {
    Attributes all = project.attributes();
    for (Map.Entry<String, List<Cell>> rows : cells.entrySet()) {
      String name = rows.getKey();
      List<Cell> own = rows.getValue();
      all =
          own.size() == 1
              ? ActivityRows.with(all, name, own.get(0), values)
              : all.with(name, own.stream().map(cell -> item(name, cell)).toList());
    }
    return cells.isEmpty() ? project : project.toBuilder().attributes(all).build();
  }

  private Object item(String name, Cell cell) {
    return cell.isNumeric()
        ? (Object) values.numbers().number(cell, name)
        : cell.value(values.source());
  }
}

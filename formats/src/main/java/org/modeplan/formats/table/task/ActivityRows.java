package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.outline.Outline;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.ListText;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Activity;
import org.modeplan.model.Attributes;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;

/** Reads the facts of one activity, which may stand on any of its rows but must agree. */
public final class ActivityRows {
  private record Fact(Cell cell, Object value) {}

  /** The columns that hold an activity's times. */
  static final Map<Column, TimeField> TIMES =
      new EnumMap<>(
          Map.of(
              Column.RELEASE, TimeField.RELEASE,
              Column.LATEST_START, TimeField.LATEST_START,
              Column.EARLIEST_FINISH, TimeField.EARLIEST_FINISH,
              Column.DEADLINE, TimeField.DEADLINE,
              Column.DUE, TimeField.DUE));

  private final Task task;
  private final Columns columns;
  private final Values values;
  private final Frame frame;
  private final Source source;
  private final Map<Integer, Fact> facts = new HashMap<>();

  ActivityRows(Task task, Columns columns, Values values, Frame frame) {
    this.task = task;
    this.columns = columns;
    this.values = values;
    this.frame = frame;
    source = values.source();
  }

  /** Everything but the modes, the links and the progress. */
  Activity.Builder read(int nameColumn, ProjectDraft draft) {
    Activity.Builder activity =
        task.base == null ? Activity.builder(task.id) : task.base.toBuilder();
    if (task.rows.isEmpty()) {
      return activity;
    }
    Attributes attributes = task.base == null ? Attributes.NONE : task.base.attributes();
    if (!task.group.isEmpty()) {
      activity.group(task.group);
    }
    Heading names = columns.get(Column.NAME);
    boolean ownNames = names != null && names.index() == nameColumn && names.isOwn();
    Cell label = task.row().get(nameColumn);
    if (task.base == null
        ? !ownNames && isText(label)
        : !task.name.equals(task.base.name().orElse(task.id))) {
      activity.name(task.name);
    }
    Cell group = task.row().get(columns.index(Column.GROUP));
    if (group != null && isText(group)) {
      activity.group(group(group));
    }
    for (Row row : task.rows) {
      if (task.base == null && ownNames) {
        fact(row.get(nameColumn), this::name, activity::name);
      }
      fact(
          row.get(columns.index(Column.CALENDAR)),
          cell -> {
            draft.calendarUse(cell.id(source), cell.place());
            return cell.id(source);
          },
          activity::calendar);
      weight(row, Column.EARLINESS_WEIGHT, activity::earlinessWeight);
      weight(row, Column.TARDINESS_WEIGHT, activity::tardinessWeight);
      for (Cell cell : row.cells()) {
        NamedColumns.Named column = columns.named().at(cell.column());
        if (column != null && column.role() == NamedColumns.Role.ACTIVITY_ATTRIBUTE) {
          requireAgreement(cell, with(Attributes.NONE, column.name(), cell, values));
          attributes = with(attributes, column.name(), cell, values);
        }
      }
    }
    times().forEach(activity::time);
    return activity.attributes(attributes);
  }

  private static boolean isText(@Nullable Cell cell) {
    return cell != null && cell.kind() != Cell.Kind.ERROR && cell.kind() != Cell.Kind.UNCALCULATED;
  }

  private String name(Cell cell) {
    return cell.kind() == Cell.Kind.DATE ? cell.text() : cell.value(source);
  }

  private List<String> group(Cell cell) {
    List<String> path = new ArrayList<>();
    if (cell.kind() == Cell.Kind.TEXT && Values.filled(cell) == null) {
      return path;
    }
    IdList.pieces(cell.text(), ">").forEach(piece -> path.add(IdList.unquote(piece)));
    return path;
  }

  Map<TimeField, Time> times() {
    Map<TimeField, Time> times = new EnumMap<>(TimeField.class);
    for (Row row : task.rows) {
      for (Map.Entry<Column, TimeField> entry : TIMES.entrySet()) {
        Column column = entry.getKey();
        fact(
            columns.cell(row, column),
            cell -> frame.scale().time(cell, column.header(), columns.unit(column)),
            time -> times.put(entry.getValue(), time));
      }
    }
    constrain(times);
    return times;
  }

  /** A planning tool's pair of columns, such as "Start No Earlier Than" and a date. */
  private void constrain(Map<TimeField, Time> times) {
    Cell type = columns.cell(task.row(), Column.CONSTRAINT);
    Cell date = columns.cell(task.row(), Column.CONSTRAINT_DATE);
    String meaning = type == null ? "" : Vocabulary.meaning("constraint", type.text());
    if ("late".equals(meaning)) {
      source.warn("Tasks marked \"as late as possible\" are planned like the rest.");
    }
    if ((type == null && date == null) || "none".equals(meaning) || "late".equals(meaning)) {
      return;
    }
    if (meaning == null || type == null || date == null) {
      throw source.error(
          task.row().place(columns.index(Column.CONSTRAINT)),
          "This constraint is not understood. Give a type such as \"Start No Earlier Than\" or"
              + " \"Finish No Later Than\" and a constraint date, or use release and deadline columns.");
    }
    List<TimeField> fields =
        switch (meaning) {
          case "start" -> List.of(TimeField.RELEASE, TimeField.LATEST_START);
          case "finish" -> List.of(TimeField.EARLIEST_FINISH, TimeField.DEADLINE);
          default -> List.of(TIMES.getOrDefault(Column.named(meaning), TimeField.RELEASE));
        };
    Time time = frame.scale().time(date, "The constraint date", null);
    if (time.hasTimeOfDay() && frame.scale().period().minutes().isEmpty()) {
      time = Time.of(time.moment().orElseThrow().toLocalDate());
    }
    for (TimeField field : fields) {
      times.merge(
          field, time, (one, other) -> Outline.stricter(field, one, other, frame.timeline()));
    }
  }

  private void weight(Row row, Column column, Consumer<Double> setter) {
    fact(
        columns.cell(row, column),
        cell ->
            values.numbers().number(TimeScale.withoutPer(cell), column.header())
                / frame.scale().periodsPer(cell, null),
        setter);
  }

  private <T> void fact(@Nullable Cell cell, Function<Cell, T> reader, Consumer<T> setter) {
    if (cell != null) {
      T value = reader.apply(cell);
      requireAgreement(cell, value);
      try {
        setter.accept(value);
      } catch (InvalidProjectException e) {
        throw values.error(cell, e.note());
      }
    }
  }

  private void requireAgreement(Cell cell, Object value) {
    Fact first = facts.putIfAbsent(cell.column(), new Fact(cell, value));
    if (first != null && !first.value().equals(value)) {
      throw disagreement(cell, first.cell(), task.id, source);
    }
  }

  static FileException disagreement(Cell cell, Cell first, String id, Source source) {
    return source.error(
        cell.place(),
        "%q disagrees with %q at %s, though both rows are modes of %q. Keep one value, or give"
            + " this row an activity id of its own.",
        cell,
        first,
        first.place(),
        id);
  }

  /** The attributes, with one more from a cell. */
  public static Attributes with(Attributes known, String name, Cell cell, Values values) {
    List<Object> items = cell.kind() == Cell.Kind.TEXT ? ListText.parse(cell.text()) : null;
    if (items != null) {
      Limit.ATTRIBUTE_LIST.check(items.size(), values.source(), cell.place());
    }
    Attributes more =
        items != null
            ? values.source().at(cell.place(), () -> known.with(name, items))
            : cell.isNumeric()
                ? known.with(name, values.numbers().number(cell, name))
                : known.with(name, cell.value(values.source()));
    Limit.ATTRIBUTES.check(more.names().size(), values.source(), cell.place());
    return more;
  }
}

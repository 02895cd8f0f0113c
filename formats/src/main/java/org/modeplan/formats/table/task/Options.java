package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.ActivityColumns;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Place;

/** A row's durations and costs: one, three estimates, normal and crash, or numbered options. */
final class Options {
  private static final List<Column> ESTIMATES =
      List.of(Column.OPTIMISTIC, Column.LIKELY, Column.PESSIMISTIC);

  private final ActivityColumns columns;
  private final Values values;
  private final PlannedDates planned;
  private final Source source;
  private final List<Heading> durations = new ArrayList<>();
  private int count;

  Options(ActivityColumns columns, List<Row> rows, PlannedDates planned, Values values) {
    this.columns = columns;
    this.planned = planned;
    this.values = values;
    source = values.source();
    for (Heading heading : columns.all(Column.DURATION)) {
      // MS Project exports its unused fields Duration1 to Duration10 as 0 days.
      if (durations.isEmpty()
          || rows.stream().anyMatch(row -> isPositive(row.get(heading.index())))) {
        durations.add(heading);
      }
    }
    if (durations.isEmpty() && columns.has(Column.WORK) && !columns.has(Column.FINISH)) {
      Heading work = columns.all(Column.WORK).get(0);
      source.warn(
          work.cell().place(), "The work was taken as the duration, as if one person did it.");
      durations.add(work);
    }
  }

  private static boolean isPositive(@Nullable Cell cell) {
    return cell != null && cell.text().chars().anyMatch(c -> c >= '1' && c <= '9');
  }

  /** Whether nothing in a task's row says how long it takes. */
  static boolean isBare(Task task, ActivityColumns columns) {
    for (Column column :
        List.of(Column.DURATION, Column.WORK, Column.LIKELY, Column.START, Column.FINISH)) {
      for (Heading heading : columns.all(column)) {
        if (Values.filled(task.row().get(heading.index())) != null) {
          return false;
        }
      }
    }
    return !isMilestone(task, columns);
  }

  private static boolean isMilestone(Task task, ActivityColumns columns) {
    Cell flag = columns.cell(task.row(), Column.MILESTONE);
    Cell type = columns.cell(task.row(), Column.ROW_TYPE);
    List<String> words = Vocabulary.words(task.name);
    return (flag != null && Boolean.TRUE.equals(Values.flag(flag)))
        || (type != null && Vocabulary.says("milestone", type.text()))
        || (task.isLinked()
            && (Vocabulary.says("edge", task.name)
                || (!words.isEmpty() && Vocabulary.says("milestone", words.get(0)))));
  }

  void read(Task task) {
    for (Row row : task.rows) {
      int before = task.options.size();
      for (Heading heading : durations) {
        Length duration = length(row, heading, "duration");
        boolean unused = duration != null && duration.amount() == 0 && task.options.size() > before;
        if (duration != null && !unused) {
          add(task, row, null, duration, cost(row, heading));
        }
      }
      if (task.options.size() == before) {
        add(task, row, null, missing(task, row), cost(row, null));
      }
      if (task.options.size() == before + 1) {
        crash(task, task.options.get(before));
      }
    }
  }

  private void add(
      Task task, Row row, @Nullable String id, @Nullable Length duration, double cost) {
    Cell income = columns.cell(row, Column.INCOME);
    double net = (income == null ? 0 : values.money(income, "income")) - cost;
    task.options.add(
        new Task.Option(row, id, duration == null ? null : values.keep(duration), net));
    Limit.MODES_PER_ACTIVITY.check(task.options.size(), source, task.row().first().place());
    Limit.MODES.check(++count, source, row.place());
  }

  private @Nullable Length length(Row row, @Nullable Heading heading, String name) {
    Cell cell = heading == null ? null : Values.filled(row.get(heading.index()));
    if (heading == null || cell == null) {
      return null;
    }
    Cell unitCell = columns.cell(row, Column.UNIT);
    Unit unit = unitCell != null ? Unit.named(unitCell.text()) : heading.unit();
    Length length = values.length(cell, name, unit == null ? columns.unit(Column.DURATION) : unit);
    if (length.amount() < 0) {
      throw values.error(
          cell, name + " is " + cell.text() + ", which is negative. Give 0 or more.");
    }
    return length;
  }

  private double cost(Row row, @Nullable Heading duration) {
    Heading heading = duration == null ? null : columns.get(Column.COST, duration.number());
    if (heading == null
        && (duration == null
            || durations.size() == 1
            || duration.equals(durations.get(0))
            || columns.all(Column.COST).size() == 1)) {
      heading = columns.get(Column.COST, 0);
    }
    Cell cell = heading == null ? null : Values.filled(row.get(heading.index()));
    // Some people write a cost as a negative amount.
    return cell == null ? 0 : Math.abs(values.money(cell, "cost"));
  }

  private @Nullable Length missing(Task task, Row row) {
    Length mean = null;
    int given = 0;
    for (Column column : ESTIMATES) {
      Length estimate = length(row, columns.get(column), "the " + column.header() + " duration");
      if (estimate != null) {
        given++;
        mean = mean == null ? estimate.withAmount(0) : mean;
        mean =
            mean.withAmount(mean.amount() + (column == Column.LIKELY ? 4 : 1) * estimate.in(mean));
      }
    }
    if (mean != null && given == ESTIMATES.size()) {
      source.warn("Durations are the means (optimistic + 4 x likely + pessimistic) / 6.");
      return mean.withAmount(mean.amount() / 6);
    }
    if (mean != null) {
      throw values.error(mean.cell(), "This row lacks one of its three estimates. Give all three.");
    }
    if (task.base != null) {
      return null;
    }
    if (isMilestone(task, columns)) {
      return new Length(0, null, false, row.first(), "duration");
    }
    Length between = planned.duration(task);
    if (between == null) {
      throw source.error(
          row.place(columns.index(Column.DURATION)),
          "This row of "
              + Source.quote(task.id)
              + " has no duration. Give one (0 for a milestone), or remove the row.");
    }
    return between;
  }

  /** Adds a mode for each whole duration down to the crash duration, at a cost in proportion. */
  private void crash(Task task, Task.Option option) {
    Row row = option.row();
    Length normal = option.duration();
    Length crash = length(row, columns.get(Column.CRASH_DURATION), "the crash duration");
    Length saving = length(row, columns.get(Column.CRASH_BY), "the crash duration");
    Length given = crash != null ? crash : saving;
    if (given == null) {
      return;
    }
    if (normal == null) {
      throw values.error(given.cell(), "A crash duration needs the normal one beside it. Add it.");
    }
    double shortest = crash != null ? given.in(normal) : normal.amount() - given.in(normal);
    if (shortest > normal.amount() || shortest < 0) {
      throw values.error(
          given.cell(),
          "The crash duration is not between 0 and the normal duration. Correct one.");
    }
    double cost = cost(row, durations.isEmpty() ? null : durations.get(0));
    double slope =
        shortest == normal.amount()
            ? Double.NaN
            : slope(row, cost, normal.withAmount(normal.amount() - shortest), given.cell());
    if (Double.isNaN(slope)) {
      return;
    }
    String prefix = task.rows.size() > 1 ? task.options.size() + " " : "";
    if (prefix.isEmpty() && task.base == null && row.get(columns.index(Column.MODE)) == null) {
      task.options.set(0, new Task.Option(row, "normal", normal, option.income()));
    }
    double amount = normal.amount();
    while (amount > shortest) {
      amount = Math.max(shortest, Math.ceil(amount) - 1);
      double saved = normal.amount() - amount;
      String id = prefix + "crash " + CellText.number(Math.rint(saved * 1000) / 1000);
      add(task, row, id, normal.withAmount(amount), cost + slope * saved);
    }
  }

  /** What each unit of time saved costs; NaN if the row says that it cannot be crashed. */
  private double slope(Row row, double cost, Length saved, Cell place) {
    Cell total = columns.cell(row, Column.CRASH_COST);
    Cell slope = columns.cell(row, Column.CRASH_COST_PER_PERIOD);
    if (total != null) {
      double extra = Math.abs(values.money(total, "the crash cost")) - cost;
      if (extra < 0) {
        throw values.error(
            total,
            "The crash cost is below the normal cost. If it is the extra cost of each period saved, give ",
            ColumnOption.example(
                "crash cost per period", columns.all(Column.CRASH_COST).get(0).cell()),
            ".");
      }
      return extra / saved.amount();
    }
    if (slope != null) {
      Unit per = columns.unit(Column.CRASH_COST_PER_PERIOD);
      double units =
          per == null || saved.unit() == null ? 1 : new Length(1, per, false, slope, "").in(saved);
      return Math.abs(values.money(slope, "the crash cost")) / units;
    }
    Cell added = columns.cell(row, Column.EXTRA_CRASH_COST);
    if (added != null) {
      return Math.abs(values.money(added, "the crash cost")) / saved.amount();
    }
    source.warn(
        columns.has(Column.CRASH_COST) || columns.has(Column.CRASH_COST_PER_PERIOD)
            ? place.place()
            : Place.NONE,
        "A crash duration without a crash cost was left out.");
    return Double.NaN;
  }
}

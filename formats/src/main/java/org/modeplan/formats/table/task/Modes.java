package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.ActivityColumns;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Shares;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Attributes;
import org.modeplan.model.Cash;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.Mode;

/**
 * Builds a task's modes. Over a plan, a row amends the mode that it names or adds one like the
 * first, and an empty cell keeps what the plan has.
 */
record Modes(
    ActivityColumns columns,
    Values values,
    Frame frame,
    Uses uses,
    Shares shares,
    ProjectDraft draft) {
  /** The modes, given those of the plan. */
  List<Mode> of(Task task, List<Mode> planned) {
    Map<String, Mode> modes = new LinkedHashMap<>();
    planned.forEach(mode -> modes.put(mode.id(), mode));
    Map<String, Row> given = new HashMap<>();
    for (Task.Option option : task.options) {
      String id = id(option, given.size(), planned);
      Row first = given.putIfAbsent(id, option.row());
      if (first != null) {
        throw source()
            .error(
                option.row().place(columns.index(Column.MODE)),
                Source.quote(task.id)
                    + " already has the mode "
                    + Source.quote(id)
                    + " at "
                    + first.place()
                    + ". Rename or remove one.");
      }
      Mode like = modes.getOrDefault(id, planned.isEmpty() ? null : planned.get(0));
      modes.put(id, mode(option, id, like));
    }
    List<Mode> all = new ArrayList<>(modes.values());
    // A first row that only gives the plan's one mode a name is that mode, and no second.
    if (planned.size() == 1
        && all.size() > 1
        && !given.containsKey(all.get(0).id())
        && all.get(1).duration() == all.get(0).duration()) {
      all.remove(0);
    }
    return all;
  }

  private String id(Task.Option option, int position, List<Mode> planned) {
    Cell cell = option.row().get(columns.index(Column.MODE));
    if (option.id() != null) {
      return option.id();
    }
    if (cell != null) {
      return cell.id(source());
    }
    return position < planned.size() ? planned.get(position).id() : Integer.toString(position + 1);
  }

  private Mode mode(Task.Option option, String id, @Nullable Mode like) {
    Row row = option.row();
    Mode.Builder mode = (like == null ? Mode.builder(0) : like.toBuilder()).id(id);
    Length length = option.duration();
    int duration =
        length != null ? frame.scale().periods(length) : like == null ? 0 : like.duration();
    mode.duration(duration);
    if (length != null && length.elapsed() && frame.elapsedCalendar() != null) {
      mode.calendar(frame.elapsedCalendar());
    }
    Cell calendar = row.get(columns.index(Column.MODE_CALENDAR));
    if (calendar != null) {
      draft.calendarUse(calendar.id(source()), calendar.place());
      mode.calendar(calendar.id(source()));
    }
    uses.of(row)
        .forEach(
            (resource, amount) ->
                mode.use(resource, shares.units(resource, amount.wholes(), amount.cell())));
    Attributes attributes = like == null ? Attributes.NONE : like.attributes();
    for (Cell cell : row.cells()) {
      NamedColumns.Named column = columns.named().at(cell.column());
      if (column != null && column.role() == NamedColumns.Role.ATTRIBUTE) {
        attributes = ActivityRows.with(attributes, column.name(), cell, values);
      }
    }
    try {
      return mode.attributes(attributes).cash(cash(option, duration, like)).build();
    } catch (InvalidProjectException e) {
      throw source()
          .error(
              row.place(columns.index(Column.CASH_PER_PERIOD)),
              String.valueOf(e.getMessage()).replace("perPeriod", "The cell"));
    }
  }

  private Cash cash(Task.Option option, int duration, @Nullable Mode like) {
    Row row = option.row();
    Cash old = like == null ? Cash.NONE : like.cash();
    double start = amount(row, Column.CASH_START, old.start());
    double end = amount(row, Column.CASH_END, old.end()) + option.income();
    Cell cost = columns.cell(row, Column.COST_PER_PERIOD);
    double paid =
        cost == null
            ? 0
            : Math.abs(frame.scale().perPeriod(cost, "cost", columns.unit(Column.COST_PER_PERIOD)));
    Cell periods = columns.cell(row, Column.CASH_PER_PERIOD);
    double[] list;
    if (periods != null && periods.text().contains("|")) {
      list =
          spread(
              values.numbers().amounts(periods, Column.CASH_PER_PERIOD.header()),
              duration,
              periods);
    } else if (periods != null || like == null || old.isUniform()) {
      double each =
          periods == null
              ? old.inPeriod(1)
              : frame
                  .scale()
                  .perPeriod(
                      periods,
                      Column.CASH_PER_PERIOD.header(),
                      columns.unit(Column.CASH_PER_PERIOD));
      return Cash.of(start, each - paid, end);
    } else {
      list = new double[like.duration()];
      for (int period = 0; period < list.length; period++) {
        list[period] = old.inPeriod(period + 1);
      }
    }
    for (int period = 0; period < list.length; period++) {
      list[period] -= paid;
    }
    return Cash.of(start, list, end);
  }

  /** A list with one amount for each of the table's units pays at the end of each. */
  private double[] spread(double[] amounts, int duration, Cell cell) {
    double perUnit = frame.scale().periodsIn(null, cell);
    if (amounts.length == duration
        || perUnit < 1
        || amounts.length != Math.ceil(duration / perUnit)) {
      return amounts;
    }
    Limit.CASH_LIST.check(duration, source(), cell.place());
    double[] spread = new double[duration];
    for (int i = 0; i < amounts.length; i++) {
      spread[(int) Math.min(duration, Math.ceil((i + 1) * perUnit)) - 1] += amounts[i];
    }
    return spread;
  }

  private Source source() {
    return values.source();
  }

  private double amount(Row row, Column column, double otherwise) {
    Cell cell = columns.cell(row, column);
    return cell == null ? otherwise : values.money(cell, column.header());
  }
}

package org.modeplan.formats.table.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.team.Staff;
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
import org.modeplan.model.PartUse;

/**
 * Builds a task's modes. Over a plan, a row amends the mode that it names or adds one like the
 * first; a task's only row, if it names none, amends them all. An empty cell keeps what is there.
 */
record Modes(
    Columns columns,
    Values values,
    Frame frame,
    Shares shares,
    Staff staff,
    ProjectDraft draft,
    boolean isContract) {
  List<Mode> of(Task task, List<Options.Option> options) {
    List<Mode> planned =
        task.base == null ? List.of() : task.base.modes().stream().map(this::refined).toList();
    Reassignment handover = new Reassignment(staff);
    if (options.size() == 1
        && options.get(0).row().get(columns.index(Column.MODE)) == null
        && handover.isStaffed(planned)
        && options.get(0).teams().stream()
            .anyMatch(team -> !team.people().isEmpty() || !team.needs().isEmpty())) {
      return reassigned(task, options.get(0), planned, handover);
    }
    Map<String, Mode> modes = new LinkedHashMap<>();
    planned.forEach(mode -> modes.put(mode.id(), mode));
    Map<String, Row> given = new HashMap<>();
    for (Options.Option option : options) {
      Row row = option.row();
      for (String id : ids(task, option, given.size(), planned)) {
        Row first = given.putIfAbsent(id, row);
        if (first != null) {
          throw source()
              .error(
                  row.place(columns.index(Column.MODE)),
                  "%q already has the mode %q at %s. Rename or remove one.",
                  task.id,
                  id,
                  first.place());
        }
        Mode like = modes.getOrDefault(id, planned.isEmpty() ? null : planned.get(0));
        boolean alone =
            options.size() == 1
                && planned.size() < 2
                && row.get(columns.index(Column.MODE)) == null;
        for (Team team : option.teams()) {
          String own = team.label().isEmpty() ? id : alone ? team.label() : id + " " + team.label();
          modes.put(own, mode(option, team, own, like));
        }
        if (!option.teams().get(0).label().isEmpty()) {
          modes.remove(id);
        }
      }
    }
    List<Mode> all = new ArrayList<>(modes.values());
    // A first row that only gives the plan's one mode a name is that mode, and no second.
    if (planned.size() == 1
        && all.size() > 1
        && !given.containsKey(planned.get(0).id())
        && all.get(1).duration() == all.get(0).duration()) {
      all.remove(0);
    }
    return all;
  }

  /** The row's people take the place of the plan's, in the modes that suit them. */
  private List<Mode> reassigned(
      Task task, Options.Option option, List<Mode> planned, Reassignment handover) {
    Map<String, Mode> modes = new LinkedHashMap<>();
    for (Team team : option.teams()) {
      List<Mode> suited = handover.suited(planned, team);
      List<Mode> kept = suited.isEmpty() ? handover.likeTheFirst(planned) : suited;
      if (option.duration() == null
          && suited.isEmpty()
          && kept.size() < planned.size()
          && planned.stream().mapToInt(Mode::duration).distinct().count() > kept.size()) {
        throw source()
            .error(
                task.place(),
                "How long %q lasts depends on who does it. Give its work or its duration too.",
                task.id);
      }
      if (option.duration() != null && kept.size() > 1) {
        throw severalModes(task, option.duration());
      }
      for (Mode old : kept) {
        boolean staysItself = !suited.isEmpty() || kept.size() == planned.size();
        String id =
            team.label().isEmpty()
                ? staysItself || kept.size() > 1 ? old.id() : "1"
                : kept.size() > 1 ? old.id() + " " + team.label() : team.label();
        modes.put(id, mode(option, team, id, handover.vacated(old)));
      }
    }
    return List.copyOf(modes.values());
  }

  private RuntimeException severalModes(Task task, Length duration) {
    return values.error(
        duration.cell(),
        "%q has several modes. Say in a column \"mode\" which one has this duration.",
        task.id);
  }

  private List<String> ids(Task task, Options.Option option, int position, List<Mode> planned) {
    Cell cell = option.row().get(columns.index(Column.MODE));
    if (option.id() != null || cell != null) {
      return List.of(option.id() != null ? option.id() : requireNonNull(cell).id(source()));
    }
    if (planned.size() < 2 || task.rows.size() > 1) {
      return List.of(position < planned.size() ? planned.get(position).id() : "" + (position + 1));
    }
    if (option.duration() != null) {
      throw severalModes(task, option.duration());
    }
    if (option.estimates() != null) {
      throw severalModes(task, option.estimates().low());
    }
    return planned.stream().map(Mode::id).toList();
  }

  /** A plan's mode, in the finer shares that the table may have called for. */
  private Mode refined(Mode mode) {
    Mode.Builder finer = mode.toBuilder();
    mode.use().forEach((id, units) -> finer.use(id, shares.refined(id, units)));
    mode.gives().forEach((id, units) -> finer.gives(id, shares.refined(id, units)));
    for (PartUse part : mode.partUses()) {
      finer.use(
          new PartUse(
              part.resource(),
              part.from(),
              part.to(),
              shares.refined(part.resource(), part.units())));
    }
    return finer.build();
  }

  private Mode mode(Options.Option option, Team team, String id, @Nullable Mode old) {
    Row row = option.row();
    Length length = option.duration(team);
    int duration =
        length != null ? frame.scale().periods(length) : old == null ? 0 : old.duration();
    Mode like = old == null ? null : old.lasting(duration);
    Mode.Builder mode = (like == null ? Mode.builder(duration) : like.toBuilder()).id(id);
    if (length != null && length.elapsed() && frame.elapsedCalendar() != null) {
      mode.calendar(frame.elapsedCalendar());
    }
    Cell calendar = row.get(columns.index(Column.MODE_CALENDAR));
    if (calendar != null) {
      draft.calendarUse(calendar.id(source()), calendar.place());
      mode.calendar(calendar.id(source()));
    }
    for (Map.Entry<String, Uses.Amount> use : team.uses().entrySet()) {
      int units = shares.units(use.getKey(), use.getValue().wholes(), use.getValue().cell());
      // The same amount leaves a use for part of the time as it is.
      if (like == null || units == 0 || units != like.use(use.getKey())) {
        mode.use(use.getKey(), units);
      }
    }
    Estimates estimates = option.estimates();
    if (estimates != null) {
      double share = option.isWork() && team.effort() > 0 ? 1 / team.effort() : 1;
      mode.estimate(estimates.times(share).inPeriods(duration, frame.scale(), values));
    }
    if (!team.needs().isEmpty()) {
      team.needs().forEach(mode.noNeeds()::needs);
    }
    Attributes attributes = like == null ? Attributes.NONE : like.attributes();
    for (Cell cell : row.cells()) {
      NamedColumns.Named column = columns.named().at(cell.column());
      if (column != null && column.role() == NamedColumns.Role.ATTRIBUTE) {
        attributes = ActivityRows.with(attributes, column.name(), cell, values);
      } else if (column != null && column.role() == NamedColumns.Role.GIVES) {
        String stock = column.name();
        mode.gives(stock, shares.units(stock, Uses.given(stock, cell, shares), cell));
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

  private Cash cash(Options.Option option, int duration, @Nullable Mode like) {
    Row row = option.row();
    Cash old = like == null ? Cash.NONE : like.cash();
    double start = amount(row, Column.CASH_START, old.start());
    boolean evenly = isContract && duration > 0;
    double end = amount(row, Column.CASH_END, old.end()) + (evenly ? 0 : option.income());
    Cell cost = columns.cell(row, Column.COST_PER_PERIOD);
    double paid =
        cost == null
            ? 0
            : Math.abs(frame.scale().perPeriod(cost, "cost", columns.unit(Column.COST_PER_PERIOD)));
    paid -= evenly ? option.income() / duration : 0;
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

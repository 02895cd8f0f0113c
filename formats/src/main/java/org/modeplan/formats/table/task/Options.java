package org.modeplan.formats.table.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CellText;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Timeline;

/** A row's durations and costs: one, three estimates, normal and crash, or numbered options. */
final class Options {
  /**
   * One mode, or one for each of its teams.
   *
   * @param id null if the row's mode cell or its position names it
   * @param duration null if a plan's own holds
   * @param isWork whether the duration is for one person, and the team shares it
   * @param income what the cost and income columns come to; in a contract, the cost alone
   */
  record Option(
      Row row,
      @Nullable String id,
      @Nullable Length duration,
      boolean isWork,
      double income,
      List<Team> teams,
      @Nullable Estimates estimates) {
    @Nullable Length duration(Team team) {
      return duration == null || !isWork || team.effort() == 0
          ? duration
          : duration.withAmount(duration.amount() / team.effort());
    }
  }

  private static final List<Column> ESTIMATES =
      List.of(Column.OPTIMISTIC, Column.LIKELY, Column.PESSIMISTIC);

  private final Columns columns;
  private final Values values;
  private final PlannedDates planned;
  private final Uses uses;
  private final Source source;
  private final List<Heading> durations = new ArrayList<>();
  private final Map<Task, List<Option>> byTask = new HashMap<>();
  private final boolean isContract;
  private int count;

  Options(Tasks tasks, Uses uses, Values values, boolean isContract) {
    this.isContract = isContract;
    this.uses = uses;
    this.values = values;
    columns = tasks.columns;
    planned = tasks.planned;
    source = values.source();
    for (Heading heading : columns.all(Column.DURATION)) {
      // MS Project exports its unused fields Duration1 to Duration10 as 0 days.
      if (durations.isEmpty()
          || columns.rows().stream().anyMatch(row -> isPositive(row.get(heading.index())))) {
        durations.add(heading);
      }
    }
  }

  /** Whether a row gives only its work, so that how long it lasts depends on who does it. */
  static boolean isWork(Row row, Columns columns) {
    return columns.cell(row, Column.WORK) != null
        && (columns.has(Column.DURATION)
            ? columns.all(Column.DURATION, Column.FINISH).stream()
                .allMatch(heading -> Values.filled(row.get(heading.index())) == null)
            : !columns.has(Column.FINISH));
  }

  List<Option> of(Task task) {
    return byTask.getOrDefault(task, List.of());
  }

  /** The duration of a task's first mode, if the table gives one. */
  @Nullable Length first(Task task) {
    return of(task).isEmpty() ? null : of(task).get(0).duration(of(task).get(0).teams.get(0));
  }

  /** Names the columns that give way to others. */
  void noteUnused(boolean isLinked) {
    Findings findings = values.findings();
    List<Cell> headers = new ArrayList<>();
    boolean hasWork = columns.rows().stream().anyMatch(row -> isWork(row, columns));
    if (!hasWork) {
      columns.without(findings, ": the durations are known.", Column.WORK);
    } else if (!durations.isEmpty()) {
      headers.add(columns.all(Column.WORK).get(0).cell());
    }
    if (hasWork || !durations.isEmpty()) {
      List<Heading> spare = columns.all(Column.MILESTONE, Column.FINISH);
      headers.addAll(spare.stream().map(Heading::cell).toList());
    }
    if (isLinked
        || !columns
            .all(Column.STARTED, Column.FINISHED, Column.PERCENT, Column.RELEASE, Column.CONSTRAINT)
            .isEmpty()) {
      columns.all(Column.START).forEach(start -> headers.add(start.cell()));
    }
    headers.sort(Comparator.comparingInt(Cell::column));
    findings.about(
        headers,
        "gives",
        "give",
        "way to a task's duration, links, limits and progress, where it has them.");
  }

  static boolean isPositive(@Nullable Cell cell) {
    return cell != null && cell.text().chars().anyMatch(c -> c >= '1' && c <= '9');
  }

  /** Whether nothing in a task's row says how long it takes. */
  static boolean isBare(Task task, Columns columns) {
    Predicate<Heading> filled = heading -> Values.filled(task.row().get(heading.index())) != null;
    long dates = columns.all(Column.START, Column.FINISH).stream().filter(filled).count();
    return columns.all(Column.DURATION, Column.WORK, Column.LIKELY).stream().noneMatch(filled)
        && dates < (columns.has(Column.DURATION) ? 2 : 1)
        && !isMilestone(task, columns);
  }

  private static boolean isMilestone(Task task, Columns columns) {
    Cell flag = columns.cell(task.row(), Column.MILESTONE);
    Cell type = columns.cell(task.row(), Column.ROW_TYPE);
    List<String> words = Vocabulary.words(task.name);
    return Values.isYes(flag)
        || (type != null && Vocabulary.says("milestone", type.text()))
        || (task.isLinked()
            && (Vocabulary.says("edge", task.name)
                || (!words.isEmpty() && Vocabulary.says("milestone", words.get(0)))));
  }

  void read(Task task, Timeline days) {
    byTask.put(task, new ArrayList<>());
    for (Row row : task.rows) {
      int before = of(task).size();
      if (isWork(row, columns)) {
        Heading work = columns.all(Column.WORK).get(0);
        values.warn(
            work.cell(),
            "The work is shared among a task's people. Where it names none, one person does it.");
        add(task, row, null, length(row, work, "duration"), cost(row, null));
      }
      for (Heading heading : durations) {
        Length duration = length(row, heading, "duration");
        boolean unused = duration != null && duration.amount() == 0 && of(task).size() > before;
        if (duration != null && !unused) {
          add(task, row, null, duration, cost(row, heading));
        }
      }
      if (of(task).size() == before) {
        add(task, row, null, missing(task, row, days), cost(row, null));
      }
      if (of(task).size() == before + 1) {
        crash(task, of(task).get(before));
      }
    }
  }

  private void add(
      Task task, Row row, @Nullable String id, @Nullable Length duration, double cost) {
    Cell income = isContract ? null : columns.cell(row, Column.INCOME);
    double net = (income == null ? 0 : values.money(income, "income")) - cost;
    of(task)
        .add(
            new Option(
                row,
                id,
                duration == null ? null : values.keep(duration),
                isWork(row, columns),
                net,
                uses.of(row),
                estimates(task, row, duration)));
    if (uses.staff().isListed()
        && task.base == null
        && !columns.isOwnLayout()
        && duration != null
        && duration.amount() > 0
        && uses.of(row).get(0).effort() == 0) {
      values.warn("Tasks that name nobody and no skill take nobody's time.");
    }
    Limit.MODES_PER_ACTIVITY.check(of(task).size(), source, task.row().first().place());
    count += uses.of(row).size();
    Limit.MODES.check(count, source, row.place());
  }

  /** They are of the row's first duration. A crashed or further one has them in proportion. */
  private @Nullable Estimates estimates(Task task, Row row, @Nullable Length duration) {
    Estimates estimates =
        Estimates.of(
            estimate(row, Column.OPTIMISTIC),
            estimate(row, Column.LIKELY),
            estimate(row, Column.PESSIMISTIC),
            row,
            columns,
            values);
    if (estimates == null || duration == null) {
      return estimates;
    }
    Length first =
        of(task).stream()
            .filter(option -> option.row.equals(row))
            .findFirst()
            .map(Option::duration)
            .orElse(duration);
    return first.amount() == 0 ? estimates : estimates.times(duration.in(first) / first.amount());
  }

  private @Nullable Length estimate(Row row, Column column) {
    return length(row, columns.get(column), "the " + column.header() + " duration");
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
      throw values.error(cell, "%s is %s, which is negative. Give 0 or more.", name, cell);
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

  private @Nullable Length missing(Task task, Row row, Timeline days) {
    Length mean = null;
    int given = 0;
    for (Column column : ESTIMATES) {
      Length estimate = estimate(row, column);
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
    if (mean != null && columns.has(Column.LIKELY)) {
      throw values.error(mean.cell(), "This row lacks one of its three estimates. Give all three.");
    }
    if (task.base != null) {
      return null;
    }
    if (isMilestone(task, columns)) {
      return new Length(0, null, false, row.first(), "duration");
    }
    Length between = planned.duration(task, days);
    if (between == null) {
      throw source.error(
          row.place(columns.index(Column.DURATION)),
          "This row of %q has no duration. Give one (0 for a milestone), or remove the row.",
          task.id);
    }
    return between;
  }

  /** Adds a mode for each whole duration down to the crash duration, at a cost in proportion. */
  private void crash(Task task, Option option) {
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
    Cell total = columns.cell(row, Column.CRASH_COST);
    if (total != null
        && shortest == normal.amount()
        && total.isNumeric()
        && !List.of(0.0, cost).contains(values.money(total, "the crash cost"))) {
      values.warn(total, "This task cannot be crashed, so its crash cost %s was left out.", total);
    }
    double slope =
        shortest == normal.amount()
            ? Double.NaN
            : slope(task, row, cost, normal.withAmount(normal.amount() - shortest), given.cell());
    if (Double.isNaN(slope)) {
      return;
    }
    String prefix = task.rows.size() > 1 ? of(task).size() + " " : "";
    if (prefix.isEmpty() && task.base == null && row.get(columns.index(Column.MODE)) == null) {
      of(task)
          .set(
              0,
              new Option(
                  row,
                  "normal",
                  normal,
                  option.isWork,
                  option.income(),
                  option.teams,
                  option.estimates));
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
  private double slope(Task task, Row row, double cost, Length saved, Cell place) {
    Cell total = columns.cell(row, Column.CRASH_COST);
    Cell slope = columns.cell(row, Column.CRASH_COST_PER_PERIOD);
    if (total != null) {
      double extra = Math.abs(values.money(total, "the crash cost")) - cost;
      if (extra < 0) {
        Cell header = columns.all(Column.CRASH_COST).get(0).cell();
        throw values
            .findings()
            .doubt(
                values.error(total, "The crash cost is below the normal cost."),
                List.of(
                    ColumnOption.advice(
                        "If it is the extra cost of each period saved, give %s.",
                        Column.CRASH_COST_PER_PERIOD, header),
                    ColumnOption.advice(
                        "If it is that of all of them, give %s.",
                        Column.EXTRA_CRASH_COST, header)));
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
    if (task.base != null) {
      throw values.error(place, "A crash duration needs a crash cost beside it. Add it.");
    }
    values.warn(
        columns.all(Column.CRASH_DURATION, Column.CRASH_BY).get(0).cell(),
        "A crash duration without a crash cost was left out.");
    return Double.NaN;
  }
}

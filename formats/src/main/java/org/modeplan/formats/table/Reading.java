package org.modeplan.formats.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.ColumnReader;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.header.Headings;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.task.PlanRows;
import org.modeplan.formats.table.task.Tasks;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.Shares;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Time;
import org.modeplan.model.cash.Terms;

/**
 * What each table, column and row of a spreadsheet is. It holds no periods yet: {@link Assembly}
 * makes a project of it, and {@link Amendment} changes one by it.
 */
record Reading(
    Values values,
    Map<Table.Kind, Table> tables,
    SettingsTable settings,
    ResourceTable resources,
    ProjectTable projects,
    Shares shares,
    Tasks tasks,
    boolean isContract) {
  /**
   * Reads a spreadsheet.
   *
   * @param plan the project that it amends, whose tasks and resources it may name
   */
  static Reading of(Spreadsheet spreadsheet, @Nullable Project plan, Values values) {
    ColumnOption option = new ColumnOption(values.source());
    TableFinder finder = TableFinder.ofProject(spreadsheet, option, plan == null, values);
    Map<Table.Kind, Table> tables = finder.tables();
    SettingsTable settings = new SettingsTable(tables.get(Table.Kind.SETTINGS), values);
    Optional.ofNullable(option.order()).ifPresent(values.dates()::order);
    Shares shares = new Shares(values);
    Table people = people(tables, plan, values);
    ResourceTable resources =
        new ResourceTable(
            tables, people, plan == null ? List.of() : plan.resources(), values, shares);
    Table links = tables.get(Table.Kind.LINKS);
    Columns linkColumns =
        links == null
            ? null
            : new ColumnReader(links.header(), links.rows(), Set.of(), null, values).columns();
    Columns columns = columns(tables, resources, option, plan == null, values);
    if (plan == null && !columns.isOwnLayout()) {
      settings.readLoose(finder.loose());
    }
    teach(tables, settings, columns, values);
    settings.measure();
    resources.measure();
    ProjectTable projects = new ProjectTable(tables.get(Table.Kind.PROJECTS), values);
    boolean isContract =
        values.source().options().asContract()
            || !columns.cells(Column.PRICE).isEmpty()
            || ContractSettings.areIn(settings)
            || (plan != null && Terms.isContract(plan));
    Tasks tasks =
        plan == null
            ? tasks(columns, linkColumns, tables, settings, option, isContract, values)
            : PlanRows.match(plan, Amendment.requireUsable(columns, values), linkColumns, values);
    return new Reading(values, tables, settings, resources, projects, shares, tasks, isContract);
  }

  /** The table of people. Names and roles alone are one only if the tasks ask for roles. */
  private static @Nullable Table people(
      Map<Table.Kind, Table> tables, @Nullable Project plan, Values values) {
    Table people = tables.get(Table.Kind.PEOPLE);
    Table tasks = tables.get(Table.Kind.ACTIVITIES);
    if (people == null || plan != null || tasks == null || !People.hasOnlyRoles(people.header())) {
      return people;
    }
    boolean asked =
        tasks.header().cells().stream()
            .map(cell -> Headings.of(cell, cell.text()))
            .anyMatch(heading -> heading != null && heading.column() == Column.SKILL);
    if (!asked) {
      Place place = people.header().place();
      values.findings().take(place, "", null, "no task asks for a role");
      values
          .source()
          .warn(place, "No task asks for a role, so the table under this header was skipped.");
    }
    return asked ? people : null;
  }

  private static Columns columns(
      Map<Table.Kind, Table> tables,
      ResourceTable resources,
      ColumnOption option,
      boolean whole,
      Values values) {
    Table given = tables.get(Table.Kind.ACTIVITIES);
    if (given == null) {
      // An amendment may have no tasks at all.
      Row header = new Row(List.of(new Cell("", 1, 0, Cell.Kind.TEXT, "activity")), 1);
      return new Columns(
          header,
          List.of(),
          Map.of(),
          new NamedColumns(resources.ids(), values.source()),
          List.of());
    }
    if (whole && given.rows().isEmpty()) {
      throw values
          .source()
          .error(given.header().place(), "The table has no activities. Add at least one.");
    }
    Table assignments = tables.get(Table.Kind.ASSIGNMENTS);
    Table table = whole ? given.withoutStairs() : given;
    table = assignments == null ? table : Assignments.fold(assignments, table, values);
    ColumnReader reader =
        new ColumnReader(table.header(), table.rows(), resources.ids(), option, values);
    Set<String> names =
        cells(tables, Table.Kind.HOLIDAYS)
            .map(cell -> Spelling.key(cell.text()))
            .collect(Collectors.toSet());
    reader.bindOwners(
        !whole,
        owner -> !resources.people().ids().isEmpty() || names.contains(Spelling.key(owner.text())));
    if (resources.staff().skills().isEmpty()) {
      reader.release(
          Column.SKILL,
          "Nobody has any skills, so %q picks nobody. Add a table with the columns \"name\" and \"skills\".");
    }
    if (tables.containsKey(Table.Kind.PROJECTS)) {
      reader.claim(Column.PROJECT, ProjectTable::isColumn);
    } else {
      reader.release(Column.PROJECT, "There is no table of projects for %q to name.");
    }
    return whole ? reader.complete(tables.containsKey(Table.Kind.LINKS)) : reader.columns();
  }

  private static Stream<Cell> cells(Map<Table.Kind, Table> tables, Table.Kind... kinds) {
    return Stream.of(kinds)
        .flatMap(kind -> Stream.ofNullable(tables.get(kind)))
        .flatMap(table -> table.rows().stream())
        .flatMap(row -> row.cells().stream());
  }

  /** All the evidence of decimal marks and of the order of dates is gathered before it is used. */
  private static void teach(
      Map<Table.Kind, Table> tables, SettingsTable settings, Columns columns, Values values) {
    Stream.concat(
            settings.holidays().stream(),
            cells(tables, Table.Kind.CALENDARS, Table.Kind.HOLIDAYS, Table.Kind.PEOPLE))
        .flatMap(list -> Dates.ends(list).stream())
        .forEach(values.dates()::learnFrom);
    Set<Integer> amounts =
        columns.inOrder().stream()
            .filter(heading -> heading.column().holdsNumbers())
            .map(Heading::index)
            .collect(Collectors.toSet());
    for (Row row : columns.rows()) {
      for (Cell cell : row.cells()) {
        NamedColumns.Named named = columns.named().at(cell.column());
        if (amounts.contains(cell.column()) || (named != null && named.role().isAmount())) {
          values.numbers().learnFrom(cell);
        }
      }
    }
  }

  private static Tasks tasks(
      Columns all,
      @Nullable Columns links,
      Map<Table.Kind, Table> tables,
      SettingsTable settings,
      ColumnOption option,
      boolean isContract,
      Values values) {
    Findings findings = values.findings();
    boolean hasCalendars = tables.containsKey(Table.Kind.CALENDARS);
    Columns columns =
        hasCalendars || all.isOwnLayout()
            ? all
            : all.without(
                findings,
                ": there is no table of calendars, so every task follows the same.",
                Column.CALENDAR);
    Tasks tasks = Tasks.read(columns, links, settings.isPlain() && !hasCalendars, option, values);
    if (tasks.isPlain() && !isContract && hasCash(columns, settings)) {
      return tasks.without(
          findings,
          ": the cash columns hold the money.",
          Column.COST,
          Column.COST_PER_PERIOD,
          Column.INCOME);
    }
    boolean dated =
        values.source().options().start().isPresent()
            || settings.get("start") != null
            || tasks.firstDay(values.dates()) != null;
    // They are targets, and change no shortest plan.
    return dated
            || columns.isOwnLayout()
            || columns.cells(Column.DUE).stream().noneMatch(Dates::isDate)
        ? tasks
        : tasks.without(
            findings,
            Source.words(", as the project has no start. Give %s to use it.", Remedy.of("start")),
            Column.DUE);
  }

  private static boolean hasCash(Columns columns, SettingsTable settings) {
    return settings.hasBonus()
        || !columns.all(Column.CASH_START, Column.CASH_PER_PERIOD, Column.CASH_END).isEmpty();
  }

  /** Whether it has cash flows, which are more than costs. */
  boolean hasCash() {
    return hasCash(tasks.columns(), settings);
  }

  /** The start that an option or a setting gives. */
  Optional<Time> start() {
    return values
        .source()
        .options()
        .start()
        .or(
            () ->
                Optional.ofNullable(settings.get("start"))
                    .map(
                        cell ->
                            TimeScale.withoutMidnight(values.dates().time(cell, "start"), cell)));
  }
}

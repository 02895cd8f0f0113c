package org.modeplan.formats.table;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.task.Uses;
import org.modeplan.formats.table.team.Staff;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Place;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.WorkCalendar;

/** The people of their own table, and the days off of anyone whom the tasks name. */
final class People {
  static final List<String> COLUMNS =
      List.of("person", "id", "fte", "hours", "holidays", "week", "rate", "skills", "role");

  /** The hours of a full week. */
  private static final double FULL_TIME = (double) Unit.WEEK.minutes() / Unit.HOUR.minutes();

  private static final double MOST_FTE = 2;

  private final Values values;
  private final @Nullable Table table;
  private final Map<String, List<Row>> rows = new LinkedHashMap<>();
  private final Map<String, List<Cell>> daysOff = new LinkedHashMap<>();
  private final Map<String, Integer> columns;

  /** Those of whom only days off are known. Others may well have none. */
  private final Set<String> absentees = new LinkedHashSet<>();

  /**
   * Reads the names. Further rows of one person give more skills and days off.
   *
   * @param known the resources that other tables have, whose spelling holds
   */
  People(@Nullable Table table, Set<String> known, Values values) {
    this.values = values;
    this.table = table;
    columns = table == null ? new HashMap<>() : table.columns(COLUMNS, "person", values);
    Map<String, String> ids = new HashMap<>();
    known.forEach(id -> ids.put(Spelling.key(id), id));
    for (Row row : table == null ? List.<Row>of() : table.rows()) {
      Cell name = cell(row, "person");
      if (name != null && Labels.isPlainTotal(name.text())) {
        values.findings().skip(row, "totals", "This row was skipped as a row of totals.");
        continue;
      }
      if (name == null) {
        throw values
            .source()
            .error(row.place(), "This row names nobody. Add the name, or remove the row.");
      }
      refuseSpill(row);
      String typed = name.id(values.source());
      String id =
          known.contains(typed) ? typed : ids.computeIfAbsent(Spelling.key(typed), key -> typed);
      rows.computeIfAbsent(id, key -> new ArrayList<>()).add(row);
      Limit.RESOURCES.check(rows.size(), values.source(), row.place());
      Stream.of("fte", "hours", "rate")
          .forEach(column -> values.numbers().learnFrom(cell(row, column)));
      daysOff
          .computeIfAbsent(id, key -> new ArrayList<>())
          .addAll(Stream.ofNullable(cell(row, "holidays")).toList());
    }
    if (!isFullList()) {
      absentees.addAll(rows.keySet());
    }
  }

  /** A list without quotes would lose all but its first skill or day. */
  private void refuseSpill(Row row) {
    Row header = requireNonNull(table).header();
    Cell last = row.cells().get(row.cells().size() - 1);
    if (last.column() > header.cells().get(header.cells().size() - 1).column()) {
      if (last.sheet().isEmpty()) {
        throw Row.beyondHeader(last, values.source());
      }
      values.warn("Cells to the right of the table of people were skipped.");
    }
  }

  /**
   * Whether a row is the header of people: a name, and more about them than public holidays have.
   */
  static boolean isHeader(Row row) {
    return says(row, "person")
        && (Stream.of("skills", "role", "fte", "hours", "week", "rate")
                .anyMatch(column -> says(row, column))
            || row.cells().stream().anyMatch(cell -> Vocabulary.says("leave", cell.text())));
  }

  /** Whether it is so even if it has words that tasks or resources have too. */
  static boolean isSureHeader(Row row) {
    return says(row, "person") && (says(row, "skills") || hasFte(row));
  }

  static boolean hasFte(Row row) {
    return says(row, "fte") || says(row, "hours");
  }

  static boolean isColumn(Cell header) {
    return entry(header) != null;
  }

  /** Whether a table has nothing but names and roles, as any list of contacts may. */
  static boolean hasOnlyRoles(Row header) {
    return Stream.of("skills", "fte", "hours", "week", "rate", "holidays")
        .noneMatch(column -> says(header, column));
  }

  private static boolean says(Row row, String column) {
    return row.cells().stream()
        .map(People::entry)
        .anyMatch(entry -> entry != null && entry.meaning().equals(column) && !entry.doubtful());
  }

  private static Vocabulary.@Nullable Entry entry(Cell header) {
    return Vocabulary.entries("person")
        .get(String.join("", Vocabulary.words(Labels.key(header.text()))));
  }

  private boolean isFullList() {
    return Stream.of("skills", "role", "fte", "hours", "week", "rate")
        .anyMatch(columns::containsKey);
  }

  private @Nullable Cell header(String column) {
    return table == null ? null : table.header().get(columns.getOrDefault(column, -1));
  }

  private @Nullable Cell cell(Row row, String column) {
    return Values.filled(row.get(columns.getOrDefault(column, -1)));
  }

  private List<Cell> cells(String id, String column) {
    return rows.getOrDefault(id, List.of()).stream()
        .flatMap(row -> Stream.ofNullable(cell(row, column)))
        .toList();
  }

  /** What any of a person's rows say, which must agree. */
  private @Nullable Cell fact(String id, String column) {
    List<Cell> cells = cells(id, column);
    for (Cell cell : cells) {
      if (!cell.text().equals(cells.get(0).text())) {
        throw values.error(
            cell,
            "%q disagrees with %q at %s, though both rows are about %q. Keep one value, or give two"
                + " people two names.",
            cell,
            cells.get(0),
            cells.get(0).place(),
            id);
      }
    }
    return cells.isEmpty() ? null : cells.get(0);
  }

  Set<String> ids() {
    return rows.keySet();
  }

  Place place(String id) {
    return requireNonNull(rows.get(id)).get(0).place();
  }

  /** Tells the staff their skills, and the ids by which tasks may name them too. */
  void introduce(Staff staff) {
    for (String id : rows.keySet()) {
      List<Cell> lists =
          Stream.of("skills", "role").flatMap(column -> cells(id, column).stream()).toList();
      if (!lists.isEmpty()) {
        staff.skills().read(id, lists);
      }
      Stream.ofNullable(fact(id, "id")).forEach(alias -> staff.addAlias(alias.key(), id));
    }
  }

  /** Tells the staff each one's share of a full day's work. */
  void measure(Staff staff) {
    Cell header = header("fte");
    Vocabulary.Entry entry = header == null ? null : entry(header);
    if (header != null
        && entry != null
        && entry.doubtful()
        && !rows.keySet().stream()
            .flatMap(id -> cells(id, "fte").stream())
            .allMatch(cell -> cell.isNumeric() && share(cell) > 0 && share(cell) <= 1)) {
      columns.remove("fte");
      values
          .findings()
          .leaveOut(
              List.of(header),
              ": it holds no shares of full time, so each row is one full-time person.");
    }
    if (columns.containsKey("fte") && columns.containsKey("hours")) {
      values.findings().leaveOut(List.of(requireNonNull(header("hours"))), ": the FTE is known.");
      columns.remove("hours");
    }
    for (String id : isFullList() ? rows.keySet() : Set.<String>of()) {
      staff.addPerson(id, fte(id, staff.effort(id)));
    }
  }

  private double fte(String id, double otherwise) {
    Cell hours = fact(id, "hours");
    Cell cell = hours == null ? fact(id, "fte") : hours;
    if (cell == null) {
      return otherwise;
    }
    double fte =
        hours == null ? share(cell) : values.numbers().number(hours, "The hours") / FULL_TIME;
    if (fte <= 0 || fte > MOST_FTE) {
      throw values.error(
          cell,
          hours == null
              ? "FTE is %s. Give a share of full time, such as 0.5 or 50%."
              : "The hours are %s. Give those of one week, such as 40.",
          cell);
    }
    if (hours != null) {
      values.warn("A week of 40 hours was taken as full time.");
    }
    return fte;
  }

  private double share(Cell cell) {
    double number = values.numbers().number(cell, "FTE");
    boolean percent = requireNonNull(header("fte")).text().contains("%") && !Values.isPercent(cell);
    return percent && number > MOST_FTE ? number / 100 : number;
  }

  /** A list of days off need not have everyone, but a name one slip from it is suspect. */
  void refuseSlips(Map<String, Uses.Amount> named, Staff staff) {
    named.forEach(
        (id, amount) -> {
          String near =
              absentees.contains(id) ? null : Spelling.nearMiss(id, absentees).orElse(null);
          if (near != null && !named.containsKey(near)) {
            throw staff.stranger(id, near, amount.cell());
          } else if (near != null) {
            values.warn(amount.cell(), "%q was taken for another person than %q.", id, near);
          }
        });
  }

  /**
   * Sorts a table of holidays, and returns the public ones. If a column of it names anyone whom the
   * tasks name, its rows are personal.
   */
  List<Cell> sort(Table holidays, Set<String> resources) {
    Map<String, String> ids = new HashMap<>();
    resources.forEach(id -> ids.put(Spelling.key(id), id));
    Cell sign =
        holidays.rows().stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> ids.containsKey(Spelling.key(cell.text())))
            .findFirst()
            .orElse(null);
    List<Cell> shared = new ArrayList<>();
    Set<Integer> read = new HashSet<>();
    for (Row row : holidays.rows()) {
      List<Cell> days =
          row.cells().stream()
              .filter(cell -> Dates.ends(cell).stream().anyMatch(Dates::isDate))
              .toList();
      days.forEach(cell -> read.add(cell.column()));
      if (days.size() == 2 && days.stream().allMatch(Dates::isDate)) {
        days = List.of(Values.part(days.get(0), days.get(0) + " .. " + days.get(1)));
      }
      Cell name =
          sign == null || !sign.sheet().equals(row.first().sheet())
              ? null
              : Values.filled(row.get(sign.column()));
      String id = name == null ? null : ids.get(Spelling.key(name.text()));
      if (name != null && !Vocabulary.says("nobody", name.text())) {
        absentees.add(id == null ? name.text() : id);
      }
      if (id != null) {
        daysOff.computeIfAbsent(id, key -> new ArrayList<>()).addAll(days);
      } else if (name != null && !Vocabulary.says("nobody", name.text())) {
        values
            .findings()
            .skip(row, "no task's", "No task names %q, so these days off stop nobody.", name);
      } else {
        shared.addAll(days);
      }
      if (days.isEmpty() && (id == null || row.cells().size() > 1)) {
        values
            .findings()
            .skip(row, "no date", "This row of holidays has no date with a year, and was skipped.");
      }
    }
    for (Cell header : holidays.header().cells()) {
      boolean person = sign != null && sign.column() == header.column();
      values
          .findings()
          .take(header, person ? "person" : read.contains(header.column()) ? "holidays" : null, "");
    }
    return shared;
  }

  /** Gives a calendar to each who has days off or a week of their own, and returns their ids. */
  Set<String> addCalendars(
      CalendarTable calendars, Function<String, @Nullable String> followed, boolean dated) {
    Set<String> owners = new HashSet<>();
    daysOff.forEach(
        (id, days) -> {
          Cell week = fact(id, "week");
          Cell any = days.isEmpty() ? week : days.get(0);
          if (any != null && !dated) {
            values.warn(
                any,
                "The days off of %q were left out, as the project has no start. Give %s to use them.",
                id,
                Remedy.of("start"));
          } else if (any != null) {
            WorkCalendar.Builder calendar = calendars.own(id, followed.apply(id), any.place());
            days.forEach(list -> values.dates().spans(list, "A holiday").forEach(calendar::off));
            if (week != null) {
              Set<DayOfWeek> own = calendars.week(week);
              if (own.retainAll(calendar.build().week())) {
                values.warn(week, "%q works only on days that the project works.", id);
              }
              if (own.size() < calendar.build().week().size() && fte(id, 1) < 1) {
                values.warn(
                    week,
                    "%q has both a short week and an FTE below 1, and each slows their work. If they work full days, give an FTE of 1.",
                    id);
              }
              calendar.week(own);
            }
            owners.add(id);
          }
        });
    return owners;
  }

  /** Gives a resource its person's rate, of which a part-timer costs their share. */
  void price(String id, Resource.Builder resource, TimeScale scale, double share) {
    Cell rate = fact(id, "rate");
    if (rate != null) {
      String header = requireNonNull(header("rate")).text();
      Unit unit =
          Vocabulary.hasStem("hour", header)
              ? Unit.HOUR
              : Vocabulary.hasStem("day", header) ? Unit.DAY : null;
      resource.cost(scale.perPeriod(rate, "rate", unit) * share);
    }
  }
}

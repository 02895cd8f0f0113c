package org.modeplan.formats.table;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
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
      List.of("person", "fte", "holidays", "week", "rate", "skills");

  private final Values values;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, List<Cell>> daysOff = new LinkedHashMap<>();
  private final Map<String, Integer> columns;
  private @Nullable Unit rateUnit;

  People(@Nullable Table table, Values values) {
    this.values = values;
    columns = table == null ? Map.of() : table.columns(COLUMNS, "person", values);
    for (Row row : table == null ? List.<Row>of() : table.rows()) {
      Cell name = cell(row, "person");
      if (name == null) {
        throw values
            .source()
            .error(row.place(), "This row names nobody. Add the name, or remove the row.");
      }
      // Further rows of one person give more days off.
      Row first = rows.putIfAbsent(name.id(values.source()), row);
      if (first != null
          && Stream.of("fte", "week", "rate")
              .anyMatch(
                  column ->
                      !String.valueOf(cell(row, column)).equals(String.valueOf(cell(first, column)))
                          && cell(row, column) != null)) {
        throw values.error(
            name,
            "%s. Rename or remove one.",
            Spelling.taken("person", name.text(), first.place()));
      }
      Limit.RESOURCES.check(rows.size(), values.source(), row.place());
      Stream.of(cell(row, "fte"), cell(row, "rate")).forEach(values.numbers()::learnFrom);
      List<Cell> off = daysOff.computeIfAbsent(name.key(), key -> new ArrayList<>());
      Stream.ofNullable(cell(row, "holidays")).forEach(off::add);
    }
    if (table != null) {
      Cell rate = table.header().get(columns.getOrDefault("rate", -1));
      rateUnit =
          rate == null
              ? null
              : Vocabulary.hasStem("hour", rate.text())
                  ? Unit.HOUR
                  : Vocabulary.hasStem("day", rate.text()) ? Unit.DAY : null;
      values
          .findings()
          .leaveOut(
              Stream.ofNullable(table.header().get(columns.getOrDefault("skills", -1))).toList(),
              ": tasks get only the people whom they name.");
    }
  }

  /**
   * Whether a row is the header of people: a name, and more about them than public holidays have.
   */
  static boolean isHeader(Row row) {
    Set<String> meanings = new HashSet<>();
    row.cells()
        .forEach(
            cell ->
                meanings.add(
                    Vocabulary.says("leave", cell.text())
                        ? "week"
                        : Vocabulary.meaning("person", cell.text())));
    return meanings.contains("person")
        && Stream.of("fte", "week", "rate", "skills").anyMatch(meanings::contains);
  }

  private @Nullable Cell cell(@Nullable Row row, String column) {
    return row == null ? null : Values.filled(row.get(columns.getOrDefault(column, -1)));
  }

  Set<String> ids() {
    return rows.keySet();
  }

  Place place(String id) {
    return requireNonNull(rows.get(id)).place();
  }

  /** The share of a full day's work that someone does. */
  double fte(String id) {
    Cell cell = cell(rows.get(id), "fte");
    double fte = cell == null ? 1 : values.numbers().number(cell, "FTE");
    if (cell != null && (fte <= 0 || fte > 2)) {
      throw values.error(cell, "FTE is %s. Give a share of full time, such as 0.5 or 50%.", cell);
    }
    return fte;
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
          Cell week = cell(rows.get(id), "week");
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
              calendar.week(own);
            }
            owners.add(id);
          }
        });
    return owners;
  }

  /** Gives a resource its person's rate. */
  Resource.Builder price(String id, Resource.Builder resource, TimeScale scale, int shares) {
    Cell rate = cell(rows.get(id), "rate");
    return rate == null
        ? resource
        : resource.cost(scale.perPeriod(rate, "rate", rateUnit) / shares);
  }
}

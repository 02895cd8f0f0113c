package org.modeplan.formats.table;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.model.DateSpan;
import org.modeplan.model.Place;
import org.modeplan.model.Shift;
import org.modeplan.model.WorkCalendar;

/** Reads the table of calendars, in which each row adds to one, and the holidays of the first. */
final class CalendarTable {
  static final List<String> COLUMNS = List.of("calendar", "week", "off", "on", "hours", "hours on");

  private final Values values;
  private final Source source;
  private final List<Row> rows;
  private final Map<String, Integer> columns;
  private final Map<String, WorkCalendar.Builder> calendars = new LinkedHashMap<>();
  private final Map<String, Place> places = new LinkedHashMap<>();

  CalendarTable(@Nullable Table table, List<WorkCalendar> planned, Values values) {
    this.values = values;
    source = values.source();
    rows = table == null ? List.of() : table.rows();
    columns = table == null ? Map.of() : table.columns(COLUMNS, null, values);
    planned.forEach(calendar -> calendars.put(calendar.id(), calendar.toBuilder()));
  }

  static boolean isHeader(Row row) {
    if (row.cells().size() < 2
        || !Table.Kind.CALENDARS.startsWith(Labels.key(row.first().text()))) {
      return false;
    }
    List<Cell> rest = row.cells().subList(1, row.cells().size());
    return rest.stream().noneMatch(Cell::isNumeric)
        && COLUMNS.subList(1, COLUMNS.size()).contains(Labels.key(rest.get(0).text()));
  }

  private @Nullable Cell cell(Row row, String name) {
    return row.number(columns.getOrDefault(name, -1));
  }

  /** Reads the rows. A calendar that the plan has too is replaced. */
  void read() {
    Set<String> seen = new HashSet<>();
    String id = null;
    for (Row row : rows) {
      Cell name = row.get(columns.getOrDefault("calendar", -1));
      id = name == null ? id : name.id(source);
      if (id == null) {
        throw source.error(row.place(), "The first calendar has no id. Give it one.");
      }
      if (seen.add(id)) {
        calendars.put(id, WorkCalendar.builder(id));
        places.put(id, row.place());
        Limit.CALENDARS.check(calendars.size(), source, row.place());
      }
      for (Cell cell : row.cells()) {
        if (cell.column() > Collections.max(columns.values()) && Dates.isDate(cell)) {
          throw Row.beyondHeader(cell, source);
        }
      }
      WorkCalendar.Builder calendar = requireNonNull(calendars.get(id));
      source.at(row.place(), () -> read(row, calendar));
    }
  }

  private WorkCalendar.Builder read(Row row, WorkCalendar.Builder calendar) {
    Cell week = row.get(columns.getOrDefault("week", -1));
    if (week != null) {
      calendar.week(week(week));
    }
    spans(cell(row, "off")).forEach(calendar::off);
    spans(cell(row, "on")).forEach(calendar::on);
    Cell hours = cell(row, "hours");
    Cell days = cell(row, "hours on");
    if (hours == null && days != null) {
      throw values.error(
          days, "These days have no hours beside them. Give some, such as 08:00-12:00.");
    }
    if (hours == null) {
      return calendar;
    }
    List<Shift> shifts = new ArrayList<>();
    for (String text : IdList.pieces(hours.text(), IdList.SEPARATORS)) {
      String problem = " are no hours. Give them as 08:00-12:00, 13:00-17:00.";
      shifts.add(Shift.parse(text).orElseThrow(() -> values.error(hours, "%q%s", text, problem)));
    }
    if (days == null) {
      calendar.hours(shifts);
    } else if (days.text().chars().anyMatch(Character::isDigit)) {
      spans(days).forEach(span -> calendar.hours(span, shifts));
    } else {
      week(days).forEach(day -> calendar.hours(day, shifts));
    }
    return calendar;
  }

  private List<DateSpan> spans(@Nullable Cell cell) {
    return cell == null ? List.of() : values.dates().spans(cell, "A day");
  }

  /** Reads {@code Mon-Fri}, {@code Mon, Wed} or {@code none}. */
  Set<DayOfWeek> week(Cell cell) {
    Set<DayOfWeek> week = EnumSet.noneOf(DayOfWeek.class);
    String text = Values.filled(cell) == null ? "" : cell.text();
    for (String piece : IdList.pieces(text, IdList.SEPARATORS)) {
      boolean range = piece.contains("-") || piece.contains("\u2013");
      DayOfWeek last = null;
      for (String word : Vocabulary.words(piece)) {
        String number = Vocabulary.meaning("weekday", word);
        if (number == null && !Vocabulary.says("through", word)) {
          throw values.error(
              cell, "%q is no weekday. Give days such as Mon-Fri, or Mon, Wed.", word);
        }
        range |= number == null;
        if (number != null) {
          DayOfWeek day = DayOfWeek.of(Integer.parseInt(number));
          for (; range && last != null && last != day; last = last.plus(1)) {
            week.add(last);
          }
          week.add(day);
          last = day;
        }
      }
    }
    return week;
  }

  /** The default calendar, which is made if there is none yet. */
  WorkCalendar.Builder first(Place place) {
    if (calendars.isEmpty()) {
      calendars.put(WorkCalendar.STANDARD.id(), WorkCalendar.STANDARD.toBuilder());
    }
    String id = calendars.keySet().iterator().next();
    places.putIfAbsent(id, place);
    return calendars.values().iterator().next();
  }

  /** The calendar of one resource, which begins as a copy of the one that it followed. */
  WorkCalendar.Builder own(String resource, @Nullable String followed, Place place) {
    WorkCalendar.Builder base = calendars.getOrDefault(followed, first(place));
    places.putIfAbsent(resource, place);
    Limit.CALENDARS.check(calendars.size(), source, place);
    return calendars.computeIfAbsent(
        resource, id -> source.at(place, base::build).toBuilder().id(id));
  }

  Place place(String id) {
    return places.getOrDefault(id, Place.NONE);
  }

  List<WorkCalendar> build() {
    List<WorkCalendar> built = new ArrayList<>();
    calendars.forEach((id, calendar) -> built.add(source.at(place(id), calendar::build)));
    return built;
  }
}

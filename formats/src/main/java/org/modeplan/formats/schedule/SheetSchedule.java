package org.modeplan.formats.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.Table;
import org.modeplan.formats.table.TableFinder;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Numbers;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.grid.Spreadsheet;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.word.Labels;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;

/** A schedule as one table, in which a planner may change any start or mode. */
public final class SheetSchedule {
  private static final List<String> COLUMNS =
      List.of("mode", "start", "finish", "completion", "startDate", "finishDate", "assigned");

  private final Project project;
  private final Source source;
  private final Numbers numbers;
  private final Dates dates;
  private final ScheduleDraft draft;
  private final AssignedColumn assigned;
  private final Map<String, Integer> columns = new HashMap<>();
  private @Nullable Cell completion;

  private SheetSchedule(Spreadsheet spreadsheet, ScheduleDraft draft) {
    project = draft.project;
    source = draft.source;
    numbers = new Numbers(spreadsheet, source);
    dates = new Dates(source, null);
    this.draft = draft;
    assigned = new AssignedColumn(project, draft, source);
  }

  public static Schedule read(Spreadsheet given, ScheduleDraft draft) {
    Source source = draft.source;
    List<List<Row>> sheets =
        given.sheets().stream()
            .filter(
                rows ->
                    rows.isEmpty()
                        || !List.of(ScheduleGrids.NOTES_SHEET, CashSheet.TITLE)
                            .contains(rows.get(0).first().sheet()))
            .filter(rows -> !RosterGrids.isOne(rows))
            .map(rows -> rows.stream().map(SheetSchedule::withStartHeader).toList())
            .toList();
    Spreadsheet spreadsheet = new Spreadsheet(sheets, given.commaSeparated());
    Table table =
        TableFinder.find(spreadsheet, List.of(Table.Kind.SCHEDULE), source)
            .get(Table.Kind.SCHEDULE);
    if (table == null) {
      throw source.error(
          "No schedule was found. Add a header row with the columns "
              + Table.Kind.SCHEDULE.describe()
              + ", or give a result in JSON.");
    }
    return new SheetSchedule(spreadsheet, draft).read(table);
  }

  /** A start may be a date, so a header with only "startDate" is read as if it said "start". */
  private static Row withStartHeader(Row row) {
    if (row.cells().stream().noneMatch(cell -> isNamed(cell, "startDate"))
        || row.cells().stream().anyMatch(cell -> isNamed(cell, "start"))) {
      return row;
    }
    List<Cell> cells = new ArrayList<>(row.cells());
    cells.replaceAll(
        cell ->
            isNamed(cell, "startDate")
                ? new Cell(cell.sheet(), cell.row(), cell.column(), cell.kind(), "start")
                : cell);
    return new Row(cells, row.width());
  }

  /** Case, spaces and a unit such as "(weeks)" do not count. */
  private static boolean isNamed(Cell cell, String name) {
    return cell.kind() == Cell.Kind.TEXT && Labels.key(cell.text()).equals(Spelling.key(name));
  }

  private Schedule read(Table table) {
    table.header().cells().forEach(this::header);
    columns.put("activity", table.idColumn());
    for (Row row : table.rows()) {
      for (String name : List.of("start", "finish", "startDate", "finishDate")) {
        learnFrom(row.get(column(name)));
      }
    }
    learnOrderFromPeriods(table.rows());
    table.rows().forEach(this::entry);
    if (completion != null) {
      int stated = time(completion, "completion");
      int lastFinish = draft.build().lastFinish();
      if (stated < lastFinish) {
        source.warn(
            completion.place(),
            "The completion is " + lastFinish + ", the last finish; " + stated + " was ignored.");
      }
      draft.completion(Math.max(stated, lastFinish));
    }
    return draft.build();
  }

  /** A planner's own columns pass. Only a misspelled completion would be lost unnoticed. */
  private void header(Cell cell) {
    for (String name : COLUMNS) {
      if (isNamed(cell, name)) {
        if (columns.put(name, cell.column()) != null) {
          throw source.error(
              cell.place(),
              "The column "
                  + Source.quote(cell.text())
                  + " repeats an earlier one. Remove or rename one.");
        }
        return;
      }
    }
    if (Spelling.nearMiss(cell.text(), List.of("completion")).isPresent()) {
      throw source.error(
          cell.place(),
          Source.quote(cell.text())
              + " is an unknown column. Did you mean \"completion\"? Correct it, or give it another name.");
    }
  }

  private void learnFrom(@Nullable Cell cell) {
    if (cell != null && Dates.isDate(cell)) {
      dates.learnFrom(cell);
    } else {
      numbers.learnFrom(cell);
    }
  }

  /**
   * A spreadsheet saves our dates as 3/4/2027, and the periods beside them tell what that means.
   */
  private void learnOrderFromPeriods(List<Row> rows) {
    if (project.timeline().isDated()) {
      int dayFirst = agreements(rows, Dates.Order.DAY);
      int monthFirst = agreements(rows, Dates.Order.MONTH);
      if (dayFirst != monthFirst) {
        dates.order(dayFirst > monthFirst ? Dates.Order.DAY : Dates.Order.MONTH);
      }
    }
  }

  private int agreements(List<Row> rows, Dates.Order order) {
    Dates reading = new Dates(source, null);
    reading.order(order);
    int count = 0;
    for (Row row : rows) {
      Cell start = row.get(column("start"));
      Cell date = row.get(column("startDate"));
      if (start != null && date != null && !Dates.isDate(start) && Dates.isDate(date)) {
        Time own = project.timeline().asStart(time(start, "start"));
        count += StartDates.shows(reading.time(date, "startDate"), own) ? 1 : 0;
      }
    }
    return count;
  }

  private void entry(Row row) {
    String id = id(required(row, "activity"), text -> project.activity(text).isPresent());
    Cell modeCell = row.get(column("mode"));
    Predicate<String> isMode = text -> project.activity(id).flatMap(a -> a.mode(text)).isPresent();
    String mode =
        assigned.read(
            id, modeCell == null ? null : id(modeCell, isMode), row.get(column("assigned")));
    Time startDate = date(row, "start", "startDate");
    Cell startCell = startDate == null ? required(row, "start") : row.get(column("start"));
    Integer start = startCell == null || Dates.isDate(startCell) ? null : time(startCell, "start");
    Cell finishCell = row.get(column("finish"));
    boolean numeric = finishCell != null && !Dates.isDate(finishCell) && finishCell.isNumeric();
    Integer finish = numeric ? (int) numbers.number(requireNonNull(finishCell), "finish") : null;
    ScheduleRow given =
        new ScheduleRow(id, mode, start, finish, startDate, date(row, "finish", "finishDate"));
    Schedule.Entry entry =
        draft.complete(given, row.place(column(mode == null ? "mode" : "start")));
    draft.add(entry, entry.finish(), row.place());
    if (isMode.test(entry.mode()) && !draft.isEarlier) {
      checkFinish(given, entry, row);
    }
    noteCompletion(row.number(column("completion")));
  }

  private void checkFinish(ScheduleRow given, Schedule.Entry entry, Row row) {
    Integer finish = given.finish();
    Time date = given.finishDate();
    Timeline timeline = project.timeline();
    if (finish != null && finish != entry.finish()) {
      warnOfFinish(entry, Time.of(entry.finish()), Time.of(finish), row.place(column("finish")));
    } else if (date != null
        && timeline.isDated()
        && entry.start() < entry.finish()
        && !StartDates.shows(date, timeline.asFinish(entry.finish()))) {
      warnOfFinish(entry, timeline.asFinish(entry.finish()), date, row.place(column("finishDate")));
    }
  }

  private void warnOfFinish(Schedule.Entry entry, Time finish, Time stated, Place place) {
    String fact = Source.quote(entry.activity()) + " finishes at " + finish;
    source.warn(place, fact + ", given its start and mode; " + stated + " was ignored.");
  }

  /** The date in a column of periods, or else in its column of dates. */
  private @Nullable Time date(Row row, String periodColumn, String dateColumn) {
    Cell period = row.get(column(periodColumn));
    if (period != null && Dates.isDate(period)) {
      return dates.time(period, periodColumn);
    }
    Cell date = row.number(column(dateColumn));
    // A time outside the calendar is shown as its number, which says nothing new.
    if (date == null
        || (period != null
            && (!project.timeline().isDated() || date.text().equals(period.text())))) {
      return null;
    }
    return dates.time(date, dateColumn);
  }

  private void noteCompletion(@Nullable Cell cell) {
    if (completion == null) {
      completion = cell;
    } else if (cell != null && time(cell, "completion") != time(completion, "completion")) {
      throw source.error(
          cell.place(), "The completion disagrees with " + completion.place() + ". Give it once.");
    }
  }

  /** The id as it is typed if the project has that, since a spreadsheet may drop our mark. */
  private String id(Cell cell, Predicate<String> known) {
    return known.test(cell.value(source)) ? cell.text() : cell.id(source);
  }

  private int time(Cell cell, String name) {
    return numbers.whole(cell, name, Whole.SCHEDULED_TIME);
  }

  private int column(String name) {
    return columns.getOrDefault(name, -1);
  }

  private Cell required(Row row, String name) {
    Cell cell = row.get(column(name));
    if (cell == null) {
      throw source.error(
          row.place(column(name)), "The " + name + " is empty. Fill it in, or remove the row.");
    }
    return cell;
  }
}

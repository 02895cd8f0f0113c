package org.modeplan.formats.table;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.grid.Numeral;
import org.modeplan.formats.table.grid.TextMarks;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.team.SkillText;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.DateSpan;
import org.modeplan.model.Discount;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Shift;
import org.modeplan.model.Time;
import org.modeplan.model.Timed;
import org.modeplan.model.WorkCalendar;

/** Lays a project out as tables, with only the rows and columns that it needs. */
public final class SheetProjectWriter {
  private final Project project;
  private final OwnUnits units;

  private SheetProjectWriter(Project project) {
    this.project = project;
    units = new OwnUnits(project);
  }

  public static List<Grid> grids(Project project, Source target) {
    SheetProjectWriter writer = new SheetProjectWriter(project);
    Grid activities = new ActivityGrid(project, writer.units).grid(target);
    List<Grid> grids =
        Stream.of(
                writer.settings(),
                writer.calendars(),
                writer.resources(),
                DeliveryTable.grid(project, writer.units),
                activities)
            .filter(grid -> grid.rows().size() > 1)
            .toList();
    long cells =
        grids.stream()
            .mapToLong(grid -> (grid.rows().size() + 1L) * grid.rows().get(0).size())
            .sum();
    Limit.CELLS.check(cells, target);
    return grids;
  }

  private Grid settings() {
    Grid grid = new Grid("Settings", List.of("setting", "value"));
    project.name().ifPresent(name -> grid.add("name", TextMarks.protect(name)));
    project.start().ifPresent(start -> grid.add("start", units.time(start)));
    if (!project.givenNow().equals(Time.ZERO)
        || project.activities().stream().anyMatch(activity -> activity.started().isPresent())) {
      grid.add("now", units.time(project.givenNow()));
    }
    project.givenDeadline().ifPresent(time -> grid.add("deadline", units.time(time)));
    if (!project.period().equals(PeriodLength.DAY)) {
      grid.add("period", project.period().toString());
    }
    if (project.unit().isPresent()) {
      grid.add("unit", TextMarks.protect(project.unit().get().name()));
      grid.add("periods per unit", project.unit().get().periods());
    }
    project.objective().ifPresent(name -> grid.add("objective", TextMarks.protect(name)));
    if (project.overhead() != 0) {
      grid.add("overhead", units.perUnit(project.overhead()));
    }
    project
        .overheadCalendar()
        .ifPresent(id -> grid.add("overhead calendar", TextMarks.protect(id)));
    ContractSettings.write(project, units, grid);
    Discount discount = project.discount();
    if (discount.rate() != 0 || discount.per() == Discount.Per.YEAR) {
      grid.add("rate", rate(discount.rate()));
    }
    if (discount.compounding() != Discount.Compounding.DISCRETE) {
      grid.add("compounding", Spelling.word(discount.compounding()));
    }
    for (Timed<Double> change : discount.givenChanges()) {
      grid.add("rate from " + units.text(change.time()), rate(change.value()));
    }
    project
        .givenBonus()
        .forEach(step -> grid.add("bonus by " + units.text(step.time()), step.value()));
    AttributeRows.write(project.attributes(), grid);
    return grid;
  }

  private Object rate(double rate) {
    if (project.discount().per() == Discount.Per.YEAR) {
      return Numeral.spell(rate) + "/year";
    }
    return project.unit().isPresent() ? Numeral.spell(rate) + "/period" : rate;
  }

  private Grid calendars() {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (WorkCalendar calendar : project.calendars()) {
      String id = TextMarks.protect(calendar.id());
      String hours =
          calendar.hours().equals(WorkCalendar.DEFAULT_HOURS) ? null : hours(calendar.hours());
      rows.add(row(id, week(calendar.week()), null, null, hours, null));
      calendar.off().forEach(days -> rows.add(row(id, null, days(days), null, null, null)));
      calendar.on().forEach(days -> rows.add(row(id, null, null, days(days), null, null)));
      calendar
          .hoursByWeekday()
          .forEach(
              (day, shifts) ->
                  rows.add(row(id, null, null, null, hours(shifts), week(List.of(day)))));
      calendar
          .hoursByDate()
          .forEach(
              (days, shifts) -> rows.add(row(id, null, null, null, hours(shifts), days(days))));
    }
    return grid("Calendars", CalendarTable.COLUMNS, rows);
  }

  private Object days(DateSpan days) {
    return days.first().equals(days.last()) ? units.time(Time.of(days.first())) : days.toString();
  }

  private static String week(Collection<DayOfWeek> days) {
    return days.isEmpty()
        ? "none"
        : days.stream()
            .map(day -> day.name().charAt(0) + Spelling.word(day).substring(1, 3))
            .collect(Collectors.joining(", "));
  }

  private static String hours(List<Shift> shifts) {
    return shifts.stream().map(Shift::toString).collect(Collectors.joining(", "));
  }

  private Grid resources() {
    SkillText skills = new SkillText(project);
    List<String> attributes =
        project.resources().stream()
            .flatMap(resource -> resource.attributes().names().stream())
            .distinct()
            .toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Resource resource : project.resources()) {
      String id = TextMarks.protect(resource.id());
      Optional<Double> cost = units.costOfWhole(resource);
      List<@Nullable Object> first =
          new ArrayList<>(
              row(
                  id,
                  Spelling.word(resource.kind()),
                  OwnUnits.wholes(resource, resource.capacity()),
                  null,
                  resource.cost() == 0 ? null : cost.orElse(null),
                  resource.calendar().map(TextMarks::protect).orElse(null),
                  resource.scale() == 1 ? null : resource.scale(),
                  cost.isPresent() ? null : resource.cost(),
                  skills.list(resource.skills()),
                  resource.paidAfter().isNone() ? null : units.delay(resource.paidAfter())));
      attributes.forEach(name -> first.add(ActivityGrid.attribute(resource.attributes(), name)));
      rows.add(first);
      for (Timed<Integer> change : resource.givenChanges()) {
        Object capacity = OwnUnits.wholes(resource, change.value());
        rows.add(row(id, null, capacity, units.time(change.time())));
      }
    }
    List<String> headers = new ArrayList<>(ResourceTable.COLUMNS);
    attributes.forEach(name -> headers.add(NamedColumns.header(NamedColumns.Role.ATTRIBUTE, name)));
    return grid("Resources", headers, rows);
  }

  private static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  /** The table without its empty columns. A row may end early. */
  private static Grid grid(String title, List<String> headers, List<List<@Nullable Object>> rows) {
    int[] used =
        IntStream.range(0, headers.size())
            .filter(column -> rows.stream().anyMatch(row -> at(row, column) != null))
            .toArray();
    Grid grid = new Grid(title, Arrays.stream(used).mapToObj(headers::get).toList());
    rows.forEach(
        row -> grid.add(Arrays.stream(used).mapToObj(column -> at(row, column)).toArray()));
    return grid;
  }

  private static @Nullable Object at(List<@Nullable Object> row, int column) {
    return column < row.size() ? row.get(column) : null;
  }
}

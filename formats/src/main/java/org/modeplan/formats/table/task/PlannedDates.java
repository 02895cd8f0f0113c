package org.modeplan.formats.table.task;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.header.Heading;
import org.modeplan.formats.table.value.Dates;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.model.Note;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;

/**
 * Start and finish columns: the project's start, missing durations, and when unlinked tasks begin.
 */
final class PlannedDates {
  /**
   * Of dates that take no notice of weekends, two in seven fall on one. One in this many is a sign.
   */
  private static final int WEEKEND_SHARE = 8;

  private final Columns columns;
  private final Values values;
  private final List<Task> work;
  private @Nullable LocalDate first;
  private @Nullable Length origin;

  /** Reads the columns, and leaves them out if they are unclear and decide nothing. */
  PlannedDates(List<Task> all, Columns columns, Values values) {
    this.columns = columns;
    this.values = values;
    work = all.stream().filter(Task::isWork).toList();
    try {
      if (work.stream()
          .anyMatch(task -> isDate(task, Column.START) || isDate(task, Column.FINISH))) {
        work.forEach(this::readDates);
      } else {
        readNumbers();
      }
    } catch (FileException unclear) {
      if (decide()) {
        throw unclear;
      }
      first = null;
      origin = null;
      for (Task task : work) {
        task.plannedStart = null;
        task.plannedFinish = null;
      }
      columns.without(
          values.findings(), Note.of(": ", unclear.note()), Column.START, Column.FINISH);
    }
  }

  /** From a task's start to the end of its finish, in days or in the columns' own numbers. */
  Spans.@Nullable Span span(Task task) {
    if (task.plannedStart != null && task.plannedFinish != null) {
      return new Spans.Span(
          day(task.plannedStart).toEpochDay(), day(task.plannedFinish).toEpochDay() + 1.0);
    }
    Length start = origin == null ? null : number(task, Column.START);
    Cell end = start == null ? null : columns.cell(task.row(), Column.FINISH);
    Length finish =
        end == null ? null : values.tryLength(end, "finish", columns.unit(Column.FINISH));
    return start == null || finish == null
        ? null
        : new Spans.Span(start.amount(), finish.in(start));
  }

  private boolean isDate(Task task, Column column) {
    Cell cell = columns.cell(task.row(), column);
    return cell != null && Dates.isDateOrSerial(cell);
  }

  /** Whether they give a duration or a release. */
  private boolean decide() {
    Set<String> starts = new HashSet<>();
    for (Task task : work) {
      Cell start = columns.cell(task.row(), Column.START);
      if (columns.cell(task.row(), Column.DURATION) == null && !columns.has(Column.LIKELY)) {
        return true;
      }
      boolean linked =
          !task.ties.isEmpty() || task.ancestors().anyMatch(above -> !above.ties.isEmpty());
      if (start != null && !linked && start.text().chars().anyMatch(Character::isDigit)) {
        starts.add(start.text());
      }
    }
    return starts.size() > 1;
  }

  private void readDates(Task task) {
    task.plannedStart = date(task, Column.START);
    task.plannedFinish = date(task, Column.FINISH);
    if (!columns.has(Column.DURATION)
        && !columns.has(Column.LIKELY)
        && !columns.has(Column.WORK)
        && (task.plannedStart == null) != (task.plannedFinish == null)) {
      task.plannedStart = task.plannedStart == null ? task.plannedFinish : task.plannedStart;
      task.plannedFinish = task.plannedStart;
      values.warn("A task with only a start or only a finish takes that one day.");
    }
    Time start = task.plannedStart;
    if (start != null && (first == null || day(start).isBefore(first))) {
      first = day(start);
    }
  }

  private @Nullable Time date(Task task, Column column) {
    Cell cell = columns.cell(task.row(), column);
    return cell == null ? null : values.dates().time(cell, "The " + column.header());
  }

  private void readNumbers() {
    for (Task task : work) {
      Length start = number(task, Column.START);
      if (start != null && (origin == null || start.in(origin) < origin.amount())) {
        origin = start;
      }
    }
    for (Task task : work) {
      Length start = number(task, Column.START);
      if (start != null && origin != null && task.ties.isEmpty()) {
        values.keep(start.withAmount(start.amount() - origin.in(start)));
      }
    }
  }

  private @Nullable Length number(Task task, Column column) {
    Cell cell = columns.cell(task.row(), column);
    if (cell == null) {
      return null;
    }
    // "Week 3" and "W3" count in their own unit.
    List<String> words = Vocabulary.words(cell.text());
    Unit unit = words.size() == 2 ? Unit.named(words.get(0)) : null;
    boolean counted =
        unit != null
            && words.get(0).matches("\\w{3,}|[wd]")
            && cell.text().matches("\\p{L}++ ?\\d++");
    return values.length(
        counted ? Values.part(cell, words.get(1)) : cell,
        "The " + column.header(),
        counted ? unit : columns.unit(column));
  }

  static LocalDate day(Time time) {
    return time.moment().orElseThrow().toLocalDate();
  }

  /** The earliest start, if the columns hold dates. */
  @Nullable LocalDate first() {
    return first;
  }

  /** Whether the table's own dates show that weekends are worked. */
  boolean ignoresWeekends() {
    int onWeekends = 0;
    int dates = 0;
    int votes = 0;
    for (Task task : work) {
      if (task.plannedStart == null) {
        continue;
      }
      LocalDate start = day(task.plannedStart);
      LocalDate finish = task.plannedFinish == null ? start : day(task.plannedFinish);
      dates += 2;
      onWeekends += (isWeekend(start) ? 1 : 0) + (isWeekend(finish) ? 1 : 0);
      Cell cell = columns.cell(task.row(), Column.DURATION);
      Length given =
          cell == null ? null : values.tryLength(cell, "duration", columns.unit(Column.DURATION));
      // Many tables call the finish "due".
      Cell due = task.plannedFinish == null ? columns.cell(task.row(), Column.DUE) : null;
      finish = due != null && Dates.isDate(due) ? values.dates().day(due, "due") : finish;
      long all = ChronoUnit.DAYS.between(start, finish) + 1;
      if (given != null
          && (given.unit() == null || given.unit() == Unit.DAY)
          && !given.elapsed()
          && all > 1) {
        long weekdays = all / 7 * 5;
        for (int extra = 0; extra < all % 7; extra++) {
          weekdays += isWeekend(start.plusDays(extra)) ? 0 : 1;
        }
        votes +=
            given.amount() > weekdays && given.amount() >= all - 1 && given.amount() <= all ? 1 : 0;
        votes -= given.amount() == weekdays && weekdays < all - 1 ? 1 : 0;
      }
    }
    return votes != 0 ? votes > 0 : onWeekends > 1 && WEEKEND_SHARE * onWeekends >= dates;
  }

  private static boolean isWeekend(LocalDate day) {
    return EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY).contains(day.getDayOfWeek());
  }

  /**
   * The time from a task's start to its finish, if it has both, in the working days of a timeline.
   */
  @Nullable Length duration(Task task, Timeline days) {
    Heading heading = columns.get(Column.FINISH);
    Cell cell =
        Stream.of(Column.FINISH, Column.START)
            .map(column -> columns.cell(task.row(), column))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (cell == null || heading == null) {
      return null;
    }
    Length length = null;
    if (task.plannedStart != null && task.plannedFinish != null) {
      length = between(task.plannedStart, task.plannedFinish, cell, days);
      values.warn(
          heading.cell(),
          "Missing durations are the working days from start to finish, both included.");
    } else if (origin != null) {
      Length start = number(task, Column.START);
      Length finish = number(task, Column.FINISH);
      int both = origin.amount() == 0 ? 0 : 1;
      length =
          start == null || finish == null
              ? null
              : finish.withAmount(finish.amount() - start.in(finish) + both);
      values.warn(
          heading.cell(),
          "Missing durations are the finish less the start%s",
          both == 0 ? "." : ", plus 1.");
    }
    if (length != null && length.amount() < 0) {
      throw values.error(cell, "The finish %q lies before the start. Correct one.", cell);
    }
    return length;
  }

  private static Length between(Time start, Time finish, Cell cell, Timeline days) {
    LocalDateTime from = start.moment().orElseThrow();
    LocalDateTime to = finish.moment().orElseThrow();
    double amount = Math.max(1, days.ends(Time.of(day(finish))) - days.begins(Time.of(day(start))));
    if (day(finish).isBefore(day(start))) {
      amount = -1;
    } else if (hasClock(start) && hasClock(finish) && day(start).equals(day(finish))) {
      amount = Math.min(1, (double) Duration.between(from, to).toMinutes() / Unit.DAY.minutes());
    }
    return new Length(amount, Unit.DAY, false, cell, "duration");
  }

  private static boolean hasClock(Time time) {
    return !time.moment().orElseThrow().toLocalTime().equals(LocalTime.MIDNIGHT);
  }

  /** When the table starts a task; null if that is unknown, or with the first. */
  @Nullable Time start(Task task, Frame frame) {
    TimeScale scale = frame.scale();
    Time start = task.plannedStart;
    if (start != null) {
      boolean clock = scale.period().minutes().isPresent() && hasClock(start);
      // A start that the user gives moves the first tasks along; the file's own does not.
      boolean opens =
          day(start).equals(first)
              && (values.source().options().start().isPresent()
                  || frame.timeline().begins(Time.of(day(start))) == 0);
      return opens ? null : clock ? start : Time.of(day(start));
    }
    Length number = origin == null ? null : number(task, Column.START);
    return number == null || origin == null
        ? null
        : Time.of(scale.periods(number.withAmount(number.amount() - origin.in(number))));
  }

  /** A number that orders the tasks as the table starts them. */
  long order(Task task) {
    Time start = task.plannedStart;
    return start != null
        ? ChronoUnit.MINUTES.between(LocalDate.EPOCH.atStartOfDay(), start.moment().orElseThrow())
        : task.ties.isEmpty() ? Long.MAX_VALUE - 1 : Long.MAX_VALUE;
  }
}

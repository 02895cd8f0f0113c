package org.modeplan.plans.time;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Lists;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.modeplan.model.Shift;
import org.modeplan.model.WorkCalendar;
import org.mpxj.DayType;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarDays;
import org.mpxj.ProjectCalendarException;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectCalendarWeek;
import org.mpxj.ProjectFile;
import org.mpxj.RecurrenceType;

/**
 * The hours of a tool's calendars. A date follows the nearest exception up the line of base
 * calendars, else the nearest work week or week that says something about its weekday. MPXJ's own
 * look-up takes a weekday that a work week leaves open for a day off, and misses overlapping
 * exceptions.
 */
public final class ToolCalendars {
  /** Where recurring exceptions meet, MS Project lets the later of these win. */
  private static final List<RecurrenceType> PRECEDENCE =
      List.of(
          RecurrenceType.WEEKLY,
          RecurrenceType.MONTHLY,
          RecurrenceType.YEARLY,
          RecurrenceType.DAILY);

  private final LocalDate start;
  private final IdentityHashMap<ProjectCalendar, Hours> known = new IdentityHashMap<>();
  private final Interner<Hours> distinct = Interners.newStrongInterner();

  /** Days before {@code start} do not count. */
  public ToolCalendars(LocalDate start) {
    this.start = start;
  }

  public Hours of(ProjectCalendar calendar) {
    return known.computeIfAbsent(calendar, key -> distinct.intern(workOut(key)));
  }

  private Hours workOut(ProjectCalendar calendar) {
    List<ProjectCalendar> line = new ArrayList<>();
    for (ProjectCalendar next = calendar;
        next != null && !line.contains(next);
        next = next.getParent()) {
      line.add(next);
    }
    Map<LocalDate, List<Shift>> exceptions = new HashMap<>();
    Set<LocalDate> days = new HashSet<>();
    for (ProjectCalendar next : Lists.reverse(line)) {
      List<ProjectCalendarException> own = new ArrayList<>(next.getCalendarExceptions());
      own.sort(Comparator.comparingInt(ToolCalendars::strength));
      for (ProjectCalendarException exception : own) {
        List<Shift> shifts = shifts(exception);
        for (ProjectCalendarException part : exception.getExpandedExceptions()) {
          Hours.days(part.getFromDate(), part.getToDate(), start)
              .forEach(day -> exceptions.put(day, shifts));
        }
      }
      for (ProjectCalendarWeek week : next.getWorkWeeks()) {
        days.addAll(Hours.days(first(week), last(week), start));
      }
    }
    days.addAll(exceptions.keySet());
    return Hours.of(
        day -> weekday(line, day),
        days,
        day ->
            Objects.requireNonNullElseGet(
                exceptions.get(day), () -> weekday(weeks(line, day), day.getDayOfWeek())));
  }

  /** One that happens only once beats all that recur. */
  private static int strength(ProjectCalendarException exception) {
    return exception.getRecurring() == null || exception.getExpandedExceptions().size() == 1
        ? PRECEDENCE.size()
        : PRECEDENCE.indexOf(exception.getRecurring().getRecurrenceType());
  }

  private static LocalDate first(ProjectCalendarWeek week) {
    return Objects.requireNonNullElse(week.getDateRange().getStart(), LocalDate.MIN);
  }

  private static LocalDate last(ProjectCalendarWeek week) {
    return Objects.requireNonNullElse(week.getDateRange().getEnd(), LocalDate.MAX);
  }

  /** The weeks that hold on a date, the strongest first. */
  private static List<ProjectCalendarDays> weeks(List<ProjectCalendar> line, LocalDate day) {
    List<ProjectCalendarDays> weeks = new ArrayList<>();
    for (ProjectCalendar calendar : line) {
      for (ProjectCalendarWeek week : calendar.getWorkWeeks()) {
        if (!day.isBefore(first(week)) && !day.isAfter(last(week))) {
          weeks.add(week);
        }
      }
      weeks.add(calendar);
    }
    return weeks;
  }

  private static List<Shift> weekday(List<? extends ProjectCalendarDays> weeks, DayOfWeek day) {
    boolean works = false;
    for (ProjectCalendarDays week : weeks) {
      DayType type = week.getCalendarDayType(day);
      if (type == DayType.NON_WORKING && !works) {
        return List.of();
      }
      if (type == DayType.WORKING) {
        works = true;
        ProjectCalendarHours hours = week.getCalendarHours(day);
        if (hours != null && !hours.isEmpty()) {
          return shifts(hours);
        }
      }
    }
    return works || WorkCalendar.STANDARD.week().contains(day)
        ? WorkCalendar.DEFAULT_HOURS
        : List.of();
  }

  private static List<Shift> shifts(ProjectCalendarHours hours) {
    BitSet minutes = new BitSet();
    for (LocalTimeRange range : hours) {
      if (range.getStart() != null && range.getEnd() != null) {
        int from = range.getStart().toSecondOfDay() / 60;
        int to = range.getEnd().toSecondOfDay() / 60;
        if (to == 0 || to < from) {
          minutes.set(0, to);
          to = Hours.DAY;
        }
        minutes.set(from, to);
      }
    }
    return Hours.shiftsOf(minutes);
  }

  /** Adds a base calendar with these hours to a file. */
  public static ProjectCalendar add(ProjectFile file, String name, Hours hours) {
    ProjectCalendar calendar = file.addCalendar();
    calendar.setName(name);
    for (DayOfWeek day : DayOfWeek.values()) {
      calendar.setWorkingDay(day, !hours.on(day).isEmpty());
      fill(calendar.addCalendarHours(day), hours.on(day));
    }
    hours
        .spans()
        .forEach(
            (span, shifts) ->
                fill(calendar.addCalendarException(span.first(), span.last()), shifts));
    return calendar;
  }

  private static void fill(ProjectCalendarHours hours, List<Shift> shifts) {
    for (Shift shift : shifts) {
      hours.add(new LocalTimeRange(clock(shift.from()), clock(shift.to())));
    }
  }

  private static LocalTime clock(int minute) {
    return LocalTime.MIDNIGHT.plusMinutes(minute);
  }
}

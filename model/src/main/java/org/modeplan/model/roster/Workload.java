package org.modeplan.model.roster;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.modeplan.model.DateSpan;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkCalendar;
import org.modeplan.model.WorkingTime;

/**
 * One person's part in a schedule, from its start to its completion.
 *
 * @param tasks by start
 * @param daysOff their own holidays that touch the plan, without everybody's
 * @param weekdaysOff the days of the project's week that they do not work
 * @param time the periods in which they can work
 * @param worked periods on tasks; for a pool, summed over its people
 * @param available the periods that they are there for, counted in the same way
 */
public record Workload(
    Resource resource,
    List<Schedule.Entry> tasks,
    List<DateSpan> daysOff,
    List<DayOfWeek> weekdaysOff,
    WorkingTime time,
    double worked,
    double available) {
  static Workload of(
      Project project, Resource person, List<Schedule.Entry> tasks, double worked, int completion) {
    List<DateSpan> daysOff = new ArrayList<>();
    List<DayOfWeek> weekdaysOff = new ArrayList<>();
    WorkingTime time = WorkingTime.ALWAYS;
    if (!project.calendars().isEmpty()) {
      WorkCalendar common = project.calendars().get(0);
      String id = person.calendar().orElse(common.id());
      WorkCalendar own =
          project.calendars().stream().filter(one -> one.id().equals(id)).findAny().orElse(common);
      time = project.timeline().workingTime(List.of(id));
      LocalDate first = project.timeline().beginningOf(0).toLocalDate();
      LocalDate last = project.timeline().beginningOf(Math.max(0, completion - 1)).toLocalDate();
      Set<DateSpan> everybodys = Set.copyOf(common.off());
      own.off().stream()
          .filter(days -> !days.last().isBefore(first) && !days.first().isAfter(last))
          .filter(days -> !everybodys.contains(days))
          .distinct()
          .sorted(Comparator.comparing(DateSpan::first))
          .forEach(daysOff::add);
      common.week().stream().filter(day -> !own.week().contains(day)).forEach(weekdaysOff::add);
    }
    return new Workload(
        person,
        List.copyOf(tasks),
        List.copyOf(daysOff),
        List.copyOf(weekdaysOff),
        time,
        worked,
        available(person, time, completion));
  }

  private static double available(Resource person, WorkingTime time, int completion) {
    double units = 0;
    int from = 0;
    int capacity = person.capacity();
    for (Resource.Change change : person.changes()) {
      int to = Math.min(completion, Math.max(0, change.from()));
      units += (double) capacity * (time.workedBefore(to) - time.workedBefore(from));
      from = to;
      capacity = change.capacity();
    }
    units += (double) capacity * (time.workedBefore(completion) - time.workedBefore(from));
    return units / person.scale();
  }

  /** The share of their time that tasks take. */
  public double load() {
    return available == 0 ? 0 : worked / available;
  }

  /** The share of a full day's work that they do in a day. */
  public double fte() {
    return resource.attributes().number(Grade.FTE).orElse(1);
  }

  /** Their skills as people know them. */
  public List<String> skills() {
    return resource.skills().stream().map(Grade::skillOf).distinct().toList();
  }

  /** When they are away, such as {@code Fridays} and {@code 2027-03-22/2027-04-02}. */
  public List<String> absences() {
    List<String> all = new ArrayList<>();
    for (DayOfWeek day : weekdaysOff) {
      all.add(day.name().charAt(0) + day.name().substring(1).toLowerCase(Locale.ROOT) + "s");
    }
    daysOff.forEach(days -> all.add(days.toString()));
    return all;
  }
}

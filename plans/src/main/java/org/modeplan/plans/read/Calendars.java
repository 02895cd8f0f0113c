package org.modeplan.plans.read;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modeplan.model.Shift;
import org.modeplan.plans.file.Tool;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.Hours;
import org.modeplan.plans.time.ToolCalendars;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.Relation;
import org.mpxj.RelationshipLagCalendar;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskType;
import org.mpxj.TimeUnit;
import org.mpxj.common.NumberHelper;

/** Gives each task and lag the hours that its tool does, and keeps each distinct calendar once. */
final class Calendars {
  private static final Hours ROUND_THE_CLOCK = Hours.everyDay(List.of(new Shift(0, Hours.DAY)));

  private final ToolPlan plan;
  private final ToolCalendars tool;
  private final ProjectCalendar standard;
  private final Map<Hours, String> names = new HashMap<>();
  private final Map<Hours, String> ids = new LinkedHashMap<>();
  private Hours elapsed = ROUND_THE_CLOCK;

  /** Sets the jobs' hours, and their minutes where the calendars decide them. */
  Calendars(ToolPlan plan, LocalDate start, List<Job> jobs, List<Relation> lags) {
    this.plan = plan;
    tool = new ToolCalendars(start);
    ProjectCalendar given = plan.file().getDefaultCalendar();
    standard = given != null ? given : plan.file().getCalendars().findOrCreateDefaultCalendar();
    List<Job> live = jobs.stream().filter(job -> !job.isHistory && !job.isMilestone()).toList();
    Multiset<Hours> used = LinkedHashMultiset.create();
    for (Job job : live) {
      if (!job.isElapsed()) {
        job.hours = choose(job);
        used.add(job.hours);
      }
    }
    // A project calendar that nothing follows would only add periods. Primavera's often is one.
    Hours first = of(standard);
    if (plan.isPrimavera() && !used.isEmpty() && !used.contains(first)) {
      first = Multisets.copyHighestCountFirst(used).iterator().next();
    }
    id(first);
    used.elementSet().forEach(this::id);
    lags.stream().filter(lag -> !isElapsed(lag)).forEach(lag -> id(lagHours(lag)));
    chooseElapsed(live, lags);
    for (Job job : jobs) {
      if (job.isHistory || job.isMilestone()) {
        job.hours = first;
      } else if (job.isElapsed()) {
        job.hours = elapsed;
        job.minutes = elapsedMinutes(job.minutes);
      }
    }
  }

  /** Whole elapsed days need no nights, so they leave the period as long as it is. */
  private void chooseElapsed(List<Job> jobs, List<Relation> lags) {
    List<Double> amounts = new ArrayList<>();
    jobs.stream().filter(Job::isElapsed).forEach(job -> amounts.add(job.minutes));
    lags.stream().filter(this::isElapsed).forEach(lag -> amounts.add(givenMinutes(lag)));
    if (amounts.stream().allMatch(minutes -> Math.round(minutes) % Hours.DAY == 0)) {
      elapsed = Hours.everyDay(Hours.anyDay(ids.keySet()));
    }
    if (!amounts.isEmpty()) {
      names.putIfAbsent(elapsed, "elapsed time");
      id(elapsed);
    }
  }

  double elapsedMinutes(double minutes) {
    return minutes * elapsed.dailyMinutes() / Hours.DAY;
  }

  private Hours of(ProjectCalendar calendar) {
    Hours hours = tool.of(calendar);
    String name = calendar.getName();
    names.putIfAbsent(hours, name == null || name.isBlank() ? "calendar" : name.strip());
    return hours;
  }

  private Hours own(Task task) {
    return of(task.getCalendar() != null ? task.getCalendar() : standard);
  }

  private Hours choose(Job job) {
    Task task = job.task;
    Hours own = own(task);
    Set<Hours> theirs = new LinkedHashSet<>();
    Map<Hours, Double> times = new LinkedHashMap<>();
    for (ResourceAssignment assignment : Job.assignments(task)) {
      org.mpxj.Resource resource = assignment.getResource();
      double units = Job.units(assignment, plan);
      if (ToolPlan.isLabour(resource) && units > 0) {
        Hours hours = resource.getCalendar() != null ? of(resource.getCalendar()) : own;
        theirs.add(hours);
        times.merge(hours, plan.minutes(assignment.getWork()) / units, Math::max);
      }
    }
    double longest = times.values().stream().reduce(0.0, Math::max);
    if (theirs.isEmpty() || theirs.equals(Set.of(own))) {
      return own;
    }
    if (plan.isPrimavera()
        ? task.getActivityType() != ActivityType.RESOURCE_DEPENDENT
        : task.getIgnoreResourceCalendar() && task.getCalendar() != null) {
      plan.note(
          "Tasks that are set to ignore the calendars of their resources do so here too", task);
      return own;
    }
    if (!plan.isPrimavera() && task.getCalendar() != null) {
      theirs.add(own);
    }
    Hours common = theirs.stream().reduce(Hours::and).orElseThrow();
    names.putIfAbsent(common, String.join(" & ", theirs.stream().map(names::get).toList()));
    int shortestWeek = theirs.stream().mapToInt(Hours::weeklyMinutes).min().orElseThrow();
    if (common.dailyMinutes() == 0 || 2 * common.weeklyMinutes() < shortestWeek) {
      plan.note(
          "Tasks whose resources seldom or never work at the same time follow their own calendar",
          task);
      job.minutes = byDates(job, own);
      return own;
    }
    boolean fits = Math.abs(byDates(job, common) - job.minutes) < 1;
    if (fits || job.isStarted || plan.tool() == Tool.GANTT_PROJECT) {
      return common;
    }
    // In the tool, the leave of someone who has a short part in a task does not stop the others.
    Optional<Hours> lasting =
        theirs.stream()
            .filter(it -> times.getOrDefault(it, longest) > job.minutes - 1)
            .reduce(Hours::and);
    if (lasting.isPresent() && Math.abs(byDates(job, lasting.get()) - job.minutes) < 1) {
      plan.note(
          "Tasks run on while a resource that has only a part in them is away, as in the file",
          task);
      return named(lasting.get(), common);
    }
    if (plan.tool() == Tool.PLANNER) {
      job.minutes = byDates(job, common);
    } else if (!plan.isPrimavera()
        && task.getType() == TaskType.FIXED_DURATION
        && Math.abs(byDates(job, own) - job.minutes) < 1) {
      plan.note("Tasks of fixed duration run on while a resource is away, as in the file", task);
      return own;
    } else if (longest > 0 && longest < job.minutes) {
      // The tool's duration also counts the time in which only some of the resources work.
      plan.note(
          "Tasks whose resources have different calendars take their work's time, when all are there",
          task);
      job.minutes = longest;
    }
    return common;
  }

  private Hours named(Hours hours, Hours like) {
    names.putIfAbsent(hours, names.get(like));
    return hours;
  }

  private static double byDates(Job job, Hours hours) {
    return job.start == null || job.finish == null
        ? job.minutes
        : hours.worked(job.start, job.finish);
  }

  /** MS Project counts a lag on the successor's calendar; Primavera has a setting. */
  Hours lagHours(Relation link) {
    if (isElapsed(link)) {
      return elapsed;
    }
    RelationshipLagCalendar rule =
        plan.isPrimavera()
            ? plan.properties().getRelationshipLagCalendar()
            : RelationshipLagCalendar.SUCCESSOR;
    if (rule == RelationshipLagCalendar.PROJECT_DEFAULT) {
      return of(standard);
    }
    return own(
        rule == RelationshipLagCalendar.SUCCESSOR
            ? link.getSuccessorTask()
            : link.getPredecessorTask());
  }

  private boolean isElapsed(Relation link) {
    if (plan.isPrimavera()) {
      return plan.properties().getRelationshipLagCalendar()
          == RelationshipLagCalendar.TWENTY_FOUR_HOUR;
    }
    Duration whole = link.getPredecessorTask().getDuration();
    TimeUnit unit = link.getLag().getUnits();
    return unit == TimeUnit.ELAPSED_PERCENT
        || (unit == TimeUnit.PERCENT && whole != null ? whole.getUnits() : unit).isElapsed();
  }

  /** The lag in minutes of {@link #lagHours}. */
  double lagMinutes(Relation link) {
    return isElapsed(link) ? elapsedMinutes(givenMinutes(link)) : givenMinutes(link);
  }

  private double givenMinutes(Relation link) {
    Duration lag = link.getLag();
    if (lag.getUnits() != TimeUnit.PERCENT && lag.getUnits() != TimeUnit.ELAPSED_PERCENT) {
      return plan.minutes(lag);
    }
    Duration whole = link.getPredecessorTask().getDuration();
    double minutes = plan.minutes(whole) * lag.getDuration() / 100;
    boolean daysBecomeElapsed = isElapsed(link) && whole != null && !whole.getUnits().isElapsed();
    return daysBecomeElapsed ? minutes * Hours.DAY / minutesPerDay() : minutes;
  }

  /** The length of the day that the tool shows durations in. */
  double minutesPerDay() {
    int minutes = NumberHelper.getInt(plan.properties().getMinutesPerDay());
    if (plan.isPrimavera()) {
      minutes =
          plan.file().getTasks().stream()
              .map(Task::getCalendar)
              .filter(calendar -> calendar != null && of(calendar).equals(first()))
              .findFirst()
              .map(calendar -> NumberHelper.getInt(calendar.getMinutesPerDay()))
              .orElse(minutes);
    }
    return minutes > 0 ? minutes : first().dailyMinutes();
  }

  private String id(Hours hours) {
    String id = ids.get(hours);
    if (id == null) {
      String name = names.getOrDefault(hours, "calendar");
      id = name;
      for (int copy = 2; ids.containsValue(id); copy++) {
        id = name + " (" + copy + ")";
      }
      ids.put(hours, id);
    }
    return id;
  }

  Hours first() {
    return ids.keySet().iterator().next();
  }

  /** The id of a calendar in use, unless it is the only one. */
  Optional<String> idOf(Hours hours) {
    return ids.size() == 1 ? Optional.empty() : Optional.ofNullable(ids.get(hours));
  }

  /** The id of a resource's calendar, if it is in use and all these jobs keep to it. */
  Optional<String> sharedBy(org.mpxj.Resource resource, List<Job> users) {
    Hours hours = resource.getCalendar() == null ? first() : of(resource.getCalendar());
    boolean binds =
        !hours.equals(first())
            && ids.containsKey(hours)
            && users.stream()
                .map(job -> job.hours)
                .distinct()
                .allMatch(own -> own.and(hours).equals(own));
    return binds ? idOf(hours) : Optional.empty();
  }

  /** The calendars in use by id, the default first. */
  Map<String, Hours> inUse() {
    return ImmutableBiMap.copyOf(ids).inverse();
  }
}

package org.modeplan.plans.time;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;

/**
 * The forward pass of the critical path method, as a planning tool runs it: first modes, no
 * capacities, no maximum lags. Unlike preprocessing it gives dates even where limits are missed.
 */
public final class EarlyDates {
  /** Links in a loop need more than one pass, and one that cannot be met never settles. */
  private static final int MOST_PASSES = 20;

  private final Project project;
  private final Map<String, Schedule.Entry> entries = new HashMap<>();

  /** Judges links against the dates of a schedule. */
  public EarlyDates(Project project, Schedule schedule) {
    this.project = project;
    schedule.entries().forEach(entry -> entries.put(entry.activity(), entry));
  }

  /** Every activity as early as its links and dates allow. */
  public static Schedule of(Project project) {
    EarlyDates dates = new EarlyDates(project, Schedule.builder().build());
    List<Activity> order = order(project);
    boolean moved = true;
    for (int pass = 0; moved && pass < MOST_PASSES; pass++) {
      moved = false;
      for (Activity activity : order) {
        Mode mode = firstMode(activity);
        moved |= dates.place(activity, mode, dates.resumption(activity, mode));
      }
    }
    return dates.schedule();
  }

  /**
   * Sets an activity's dates, and tells whether they changed.
   *
   * @param from its start, or under retained logic when its rest goes on
   */
  public boolean place(Activity activity, Mode mode, int from) {
    Schedule.Entry entry = new Schedule.Entry(activity.id(), mode.id(), from, mode.finish(from));
    if (activity.retainsLogic()) {
      Activity.Started started = activity.started().orElseThrow();
      int finish =
          mode.workingTime().finish(Math.max(from, started.resumes(mode)), rest(activity, mode));
      entry = new Schedule.Entry(activity.id(), mode.id(), started.at(), finish);
    }
    return !entry.equals(entries.put(activity.id(), entry));
  }

  /** The working time that is still free to move. */
  private static int rest(Activity activity, Mode mode) {
    if (!activity.retainsLogic()) {
      return mode.span();
    }
    Activity.Started started = activity.started().orElseThrow();
    WorkingTime time = mode.workingTime();
    return mode.span() - time.workedBefore(started.resumes(mode)) + time.workedBefore(started.at());
  }

  /** The dates, once every activity has them. */
  public Schedule schedule() {
    Schedule.Builder schedule = Schedule.builder();
    for (Activity activity : project.activities()) {
      Schedule.Entry entry = entry(activity.id());
      schedule.add(entry.activity(), entry.mode(), entry.start(), entry.finish());
    }
    return schedule.build();
  }

  public static Mode firstMode(Activity activity) {
    return activity.started().map(Activity.Started::mode).orElse(activity.modes().get(0));
  }

  /** The activities, each after all that it is linked to, except where links form a loop. */
  public static List<Activity> order(Project project) {
    Multiset<String> waiting = HashMultiset.create();
    ListMultimap<String, Activity> successors = ArrayListMultimap.create();
    Deque<Activity> ready = new ArrayDeque<>();
    for (Activity activity : project.activities()) {
      activity.links().forEach(link -> successors.put(link.predecessor(), activity));
      waiting.add(activity.id(), activity.links().size());
      if (activity.links().isEmpty()) {
        ready.add(activity);
      }
    }
    Set<Activity> order = new LinkedHashSet<>();
    Iterator<Activity> loopBreakers = project.precedenceOrder().iterator();
    while (order.size() < project.activities().size()) {
      Activity next = ready.isEmpty() ? loopBreakers.next() : ready.remove();
      if (order.add(next)) {
        for (Activity successor : successors.get(next.id())) {
          if (waiting.remove(successor.id(), 1) == 1) {
            ready.add(successor);
          }
        }
      }
    }
    return List.copyOf(order);
  }

  public Schedule.Entry entry(String activity) {
    return Objects.requireNonNull(entries.get(activity));
  }

  /** The first start that an activity's dates and links allow, given the others' dates. */
  public int start(Activity activity, Mode mode) {
    return activity.started().map(Activity.Started::at).orElseGet(() -> resumption(activity, mode));
  }

  /** The same, but under retained logic for the rest of the work. */
  public int resumption(Activity activity, Mode mode) {
    int start = Math.max(project.now(), activity.release());
    if (activity.retainsLogic()) {
      start = Math.max(start, activity.started().orElseThrow().resumes(mode));
    } else if (activity.started().isPresent()) {
      return activity.started().get().at();
    }
    int span = rest(activity, mode);
    start = Math.max(start, startToFinishAt(mode, span, activity.earliestFinish().orElse(0)));
    for (Link link : activity.links()) {
      start = Math.max(start, start(link, mode, span));
    }
    return Math.min(Project.MAX_TIME, mode.workingTime().nextWorked(start));
  }

  /** The first start that one link allows. */
  public int start(Link link, Mode mode) {
    return start(link, mode, mode.span());
  }

  private int start(Link link, Mode mode, int span) {
    int end = end(link);
    return mode.workingTime()
        .nextWorked(link.type().toFinish() ? startToFinishAt(mode, span, end) : end);
  }

  /** The first time that a link allows for the end that it leads to. */
  public int end(Link link) {
    Schedule.Entry before = entries.get(link.predecessor());
    if (before == null) {
      return 0;
    }
    int from = link.type().fromFinish() ? before.finish() : before.start();
    if (link.lag() == 0) {
      return from;
    }
    WorkingTime time = project.timeline().workingTime(link);
    int worked = time.workedBefore(from) + link.lag();
    return worked <= 0 ? 0 : Math.min(Project.MAX_TIME, time.period(worked - 1) + 1);
  }

  private static int startToFinishAt(Mode mode, int span, int finish) {
    if (span == 0 || finish <= 0) {
      return Math.max(0, finish);
    }
    WorkingTime time = mode.workingTime();
    return time.period(Math.max(0, time.workedBefore(finish - 1) - span + 1));
  }
}

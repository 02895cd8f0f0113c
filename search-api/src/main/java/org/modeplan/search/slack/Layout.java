package org.modeplan.search.slack;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.preprocess.Lag;
import org.modeplan.preprocess.network.LinkOrder;
import org.modeplan.preprocess.network.Network;

/** A valid schedule in arrays, in its own order, and the starts that links and dates allow. */
final class Layout {
  final Project project;
  final int size;
  final Activity[] activities;
  final Mode[] modes;
  final int[] starts;
  final int[] finishes;

  /** The lags that hold each activity back, and those by which it holds others back. */
  final List<List<Lag>> incoming = new ArrayList<>();

  final List<List<Lag>> outgoing = new ArrayList<>();
  final boolean[] linkedToItself;
  int completion;

  /** Whether all links are plain arcs, which form no cycle. */
  boolean hasOnlyArcs = true;

  Layout(Project project, Schedule schedule) {
    this.project = project;
    size = schedule.entries().size();
    activities = new Activity[size];
    modes = new Mode[size];
    starts = new int[size];
    finishes = new int[size];
    linkedToItself = new boolean[size];
    completion = schedule.completion();
    Map<String, Integer> numbers = new HashMap<>(2 * size);
    for (int activity = 0; activity < size; activity++) {
      Schedule.Entry entry = schedule.entries().get(activity);
      numbers.put(entry.activity(), activity);
      activities[activity] = project.activity(entry.activity()).orElseThrow();
      place(activity, activities[activity].mode(entry.mode()).orElseThrow(), entry.start());
      incoming.add(new ArrayList<>());
      outgoing.add(new ArrayList<>());
    }
    for (int activity = 0; activity < size; activity++) {
      for (Link link : hasStarted(activity) ? List.<Link>of() : activities[activity].links()) {
        int predecessor = requireNonNull(numbers.get(link.predecessor()));
        for (Lag lag : Lag.of(predecessor, activity, link, project.timeline())) {
          add(lag);
        }
      }
    }
  }

  private void add(Lag lag) {
    hasOnlyArcs &= Network.isArc(lag);
    if (lag.from() == lag.to()) {
      linkedToItself[lag.from()] = true;
    } else {
      outgoing.get(lag.from()).add(lag);
      incoming.get(lag.to()).add(lag);
    }
  }

  boolean hasStarted(int activity) {
    return activities[activity].started().isPresent();
  }

  void place(int activity, Mode mode, int start) {
    modes[activity] = mode;
    starts[activity] = start;
    finishes[activity] = mode.finish(start);
  }

  /** The first start that its dates and the lags into it allow. */
  int earliestStart(int activity, Mode mode) {
    Activity own = activities[activity];
    int start = Math.max(own.release(), project.now());
    start = Math.max(start, mode.firstStartFor(own.earliestFinish().orElse(0)));
    for (Lag lag : incoming.get(activity)) {
      start = Math.max(start, earliestStartBy(lag, mode));
    }
    return mode.workingTime().nextWorked(start);
  }

  int earliestStartBy(Lag lag, Mode mode) {
    int time = lag.earliest(lag.fromFinish() ? finishes[lag.from()] : starts[lag.from()]);
    return lag.toFinish() ? mode.firstStartFor(time) : time;
  }

  /**
   * The last start that finishes by {@code lastFinish} and the completion, keeps its window, and
   * moves no other activity from where it is placed.
   */
  int latestStart(int activity, Mode mode, int lastFinish) {
    int start = completion;
    int finish = Math.min(lastFinish, completion);
    if (!hasStarted(activity)) {
      start = Math.min(start, activities[activity].latestStart().orElse(start));
      finish = Math.min(finish, activities[activity].deadline().orElse(finish));
    }
    for (Lag lag : outgoing.get(activity)) {
      int time = lag.latest(lag.toFinish() ? finishes[lag.to()] : starts[lag.to()]);
      if (lag.fromFinish()) {
        finish = Math.min(finish, time);
      } else {
        start = Math.min(start, time);
      }
    }
    WorkingTime time = mode.workingTime();
    return Math.min(time.latestStart(start + 1, 1), time.latestStart(finish, mode.duration()));
  }

  /** Each activity's strongly connected component. Started work is on no cycle. */
  int[] components() {
    if (hasOnlyArcs) {
      int[] own = new int[size];
      for (int activity = 0; activity < size; activity++) {
        own[activity] = activity;
      }
      return own;
    }
    List<List<Lag>> followed = new ArrayList<>(outgoing);
    for (int activity = 0; activity < size; activity++) {
      if (hasStarted(activity)) {
        followed.set(activity, List.of());
      }
    }
    return LinkOrder.components(followed);
  }

  /** The activities by start. */
  int[] inOrder() {
    long[] keys = new long[size];
    for (int activity = 0; activity < size; activity++) {
      keys[activity] = (long) starts[activity] << Integer.SIZE | activity;
    }
    Arrays.sort(keys);
    int[] order = new int[size];
    for (int place = 0; place < size; place++) {
      order[place] = (int) keys[place];
    }
    return order;
  }

  /** By resource id, the activities that hold some of it for a while, by start. */
  Map<String, List<Integer>> users() {
    Map<String, List<Integer>> users = new HashMap<>();
    for (Resource resource : project.resources()) {
      users.put(resource.id(), new ArrayList<>());
    }
    for (int activity : inOrder()) {
      for (Map.Entry<String, Integer> use : modes[activity].use().entrySet()) {
        if (use.getValue() > 0 && modes[activity].duration() > 0) {
          requireNonNull(users.get(use.getKey())).add(activity);
        }
      }
    }
    return users;
  }

  /** The least capacity that a resource ever has. */
  static int leastCapacity(Resource resource) {
    int least = resource.capacity();
    for (Resource.Change change : resource.changes()) {
      least = Math.min(least, change.capacity());
    }
    return least;
  }

  Schedule toSchedule() {
    Schedule.Builder schedule = Schedule.builder().completion(completion);
    for (int activity = 0; activity < size; activity++) {
      schedule.add(
          activities[activity].id(), modes[activity].id(), starts[activity], finishes[activity]);
    }
    return schedule.build();
  }
}

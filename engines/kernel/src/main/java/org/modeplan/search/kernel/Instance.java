package org.modeplan.search.kernel;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.WorkingTime;
import org.modeplan.preprocess.Feature;
import org.modeplan.preprocess.Lag;
import org.modeplan.preprocess.Problem;

/**
 * A problem in flat arrays, or a part of it with fewer modes, other arcs and a nearer horizon.
 * Activities keep the problem's numbers, the sink last. Never changed, so threads may share it.
 */
public final class Instance {
  /** The periods that all calendars together keep in tables; later ones are computed. */
  private static final int TABLED_PERIODS = 1 << 20;

  private static final Precedence[] NO_LAGS = {};

  private static volatile WeakReference<@Nullable Instance> latest = new WeakReference<>(null);

  public final Problem problem;

  /** The number of activities, the sink included. */
  public final int activities;

  public final int sink;
  public final int modes;
  public final int horizon;

  /** The length of a row in a table over time: times run from 0 to one past the horizon. */
  public final int span;

  /** Whether there are lags, or modes with narrower windows than their activity's. */
  public final boolean hasLags;

  public final boolean hasPauses;

  /** Each activity's first mode, and one more entry for the end of the last. */
  public final int[] firstMode;

  public final int[] activityOf;

  /** Each mode's number in the problem: its own, unless this instance is narrowed. */
  public final int[] problemMode;

  /** By mode, in worked periods. */
  public final int[] duration;

  /** By mode. Modes with equal working times share one. */
  public final WorkTable[] calendar;

  /** Each mode's window. Both ends are periods that it works. */
  public final int[] firstStart;

  public final int[] lastStart;

  /** By activity, over its modes. */
  public final int[] earliestStart;

  public final int[] latestFinish;
  public final int[] shortest;
  public final int[] longest;

  /** The finish-to-start arcs. */
  public final int[][] predecessors;

  public final int[][] successors;

  /** The links that hold beside the arcs. They may form cycles. */
  public final Precedence[] lags;

  public final Precedence[][] lagsFrom;
  public final Precedence[][] lagsInto;

  public final int renewables;

  /** The most of each renewable in any period. */
  public final int[] capacity;

  public final CapacitySteps capacitySteps;

  /** By mode, then renewable. */
  public final int[] use;

  public final Packing packing;

  public final int budgets;
  public final int[] budget;

  /** By mode, then budget. */
  public final int[] spend;

  /** The whole problem. The methods of one search share it, unless other searches come between. */
  public static Instance of(Problem problem) {
    Instance instance = latest.get();
    if (instance == null || !instance.problem.equals(problem)) {
      instance = new Instance(problem);
      latest = new WeakReference<>(instance);
    }
    return instance;
  }

  private Instance(Problem problem) {
    this.problem = problem;
    activities = problem.activityCount();
    sink = problem.sink();
    modes = problem.modeCount();
    horizon = problem.horizon();
    span = horizon + 2;
    hasLags = problem.features().contains(Feature.LAGS);
    hasPauses = problem.features().contains(Feature.PAUSES);
    predecessors = new int[activities][];
    successors = new int[activities][];
    for (int activity = 0; activity < activities; activity++) {
      predecessors[activity] = problem.predecessors(activity);
      successors[activity] = problem.successors(activity);
    }
    Map<WorkingTime, WorkTable> tables = tabulate(problem);
    problemMode = new int[modes];
    calendar = new WorkTable[modes];
    firstStart = new int[modes];
    lastStart = new int[modes];
    for (int mode = 0; mode < modes; mode++) {
      problemMode[mode] = mode;
      calendar[mode] = requireNonNull(tables.get(problem.workingTime(mode)));
      firstStart[mode] = problem.firstStart(mode);
      lastStart[mode] = problem.lastStart(mode);
    }
    lags = new Precedence[problem.lags().size()];
    for (int i = 0; i < lags.length; i++) {
      Lag lag = problem.lags().get(i);
      lags[i] = new Precedence(i, lag, requireNonNull(tables.get(lag.workingTime())));
    }
    lagsFrom = groupLags(true);
    lagsInto = groupLags(false);
    renewables = problem.renewableCount();
    capacity = new int[renewables];
    for (int renewable = 0; renewable < renewables; renewable++) {
      capacity[renewable] = problem.renewableCapacity(renewable);
    }
    budgets = problem.budgetCount();
    budget = new int[budgets];
    for (int account = 0; account < budgets; account++) {
      budget[account] = problem.budgetCapacity(account);
    }
    firstMode = new int[activities + 1];
    activityOf = new int[modes];
    duration = new int[modes];
    use = new int[modes * renewables];
    spend = new int[modes * budgets];
    earliestStart = new int[activities];
    latestFinish = new int[activities];
    shortest = new int[activities];
    longest = new int[activities];
    readModes();
    packing = new Packing(capacity, use, modes);
    capacitySteps = new CapacitySteps(problem, packing);
  }

  private Instance(Instance whole, int horizon, TimeWindows windows) {
    problem = whole.problem;
    activities = whole.activities;
    sink = whole.sink;
    modes = windows.openModes();
    this.horizon = horizon;
    span = horizon + 2;
    hasLags = whole.hasLags;
    hasPauses = whole.hasPauses;
    predecessors = windows.predecessors;
    successors = windows.successors;
    problemMode = new int[modes];
    calendar = new WorkTable[modes];
    firstStart = new int[modes];
    lastStart = new int[modes];
    for (int mode = 0, kept = 0; mode < whole.modes; mode++) {
      if (windows.isOpen(mode)) {
        problemMode[kept] = whole.problemMode[mode];
        calendar[kept] = whole.calendar[mode];
        firstStart[kept] = windows.firstStart[mode];
        lastStart[kept++] = windows.lastStart[mode];
      }
    }
    lags = whole.lags;
    lagsFrom = whole.lagsFrom;
    lagsInto = whole.lagsInto;
    renewables = whole.renewables;
    capacity = whole.capacity;
    budgets = whole.budgets;
    budget = whole.budget;
    firstMode = new int[activities + 1];
    activityOf = new int[modes];
    duration = new int[modes];
    use = new int[modes * renewables];
    spend = new int[modes * budgets];
    earliestStart = new int[activities];
    latestFinish = new int[activities];
    shortest = new int[activities];
    longest = new int[activities];
    readModes();
    packing = new Packing(capacity, use, modes);
    capacitySteps = whole.capacitySteps;
  }

  /** The schedules that finish by a time, or null if the links allow none. */
  public @Nullable Instance narrow(int end) {
    return narrow(end, new TimeWindows(this));
  }

  /**
   * The schedules within some windows of this instance, and on their arcs, that finish by a time;
   * or null if the links allow none. The modes that are left are numbered afresh.
   */
  public @Nullable Instance narrow(int end, TimeWindows windows) {
    windows.finishBy(sink, end);
    return windows.propagate() ? new Instance(this, Math.min(end, horizon), windows) : null;
  }

  /**
   * Whether a finish is start plus duration, only arcs tie activities, and capacity is constant.
   */
  public boolean isPlain() {
    return !hasLags && !hasPauses && capacitySteps.count == 1;
  }

  public int modeCount(int activity) {
    return firstMode[activity + 1] - firstMode[activity];
  }

  public int sinkMode() {
    return modes - 1;
  }

  /** The end of the last period that a mode works from a start. */
  public int finish(int mode, int start) {
    return hasPauses ? calendar[mode].finish(start, duration[mode]) : start + duration[mode];
  }

  /** The last start from which a mode finishes by a time; negative if there is none. */
  public int startToFinishBy(int mode, int finish) {
    return hasPauses ? calendar[mode].latestStart(finish, duration[mode]) : finish - duration[mode];
  }

  /** The first start from which a mode finishes no sooner than a time; it may be negative. */
  public int startToFinishFrom(int mode, int finish) {
    return hasPauses
        ? nextStart(mode, startToFinishBy(mode, finish - 1) + 1)
        : finish - duration[mode];
  }

  /** The first period from a time on in which a mode works, and so may start. */
  public int nextStart(int mode, int time) {
    return hasPauses ? calendar[mode].nextWorked(time) : time;
  }

  /** The last period up to a time in which a mode works; negative if there is none. */
  public int previousStart(int mode, int time) {
    return hasPauses ? calendar[mode].previousWorked(time) : time;
  }

  /** Whether a mode that is under way in a period holds its renewables then. */
  public boolean works(int mode, int period) {
    return !hasPauses || calendar[mode].works(period);
  }

  public boolean canStart(int mode, int start) {
    return start >= firstStart[mode] && start <= lastStart[mode] && works(mode, start);
  }

  /**
   * The first start of a mode of {@code lag.to}, given the start and finish of {@code lag.from}.
   */
  public int startAfter(Precedence lag, int fromStart, int fromFinish, int mode) {
    int time = lag.earliest(lag.fromFinish ? fromFinish : fromStart);
    return lag.toFinish ? startToFinishFrom(mode, time) : nextStart(mode, time);
  }

  /** The last start of a mode of {@code lag.from}, given the start and finish of {@code lag.to}. */
  public int startBefore(Precedence lag, int toStart, int toFinish, int mode) {
    int time = lag.latest(lag.toFinish ? toFinish : toStart);
    return lag.fromFinish ? startToFinishBy(mode, time) : previousStart(mode, time);
  }

  /**
   * The most periods that a mode works in a row while another does not, whatever their windows: 0
   * if it works only when the other does.
   */
  public int longestAlone(int mode, int other) {
    return calendar[mode].longestAlone(calendar[other], problem.horizon());
  }

  /** The cost of a mode at a start in its window. */
  public double cost(int mode, int start) {
    return problem.cost(problemMode[mode], start);
  }

  private void readModes() {
    Arrays.fill(earliestStart, Integer.MAX_VALUE);
    Arrays.fill(shortest, Integer.MAX_VALUE);
    for (int mode = 0; mode < modes; mode++) {
      int given = problemMode[mode];
      int activity = problem.activityOf(given);
      activityOf[mode] = activity;
      firstMode[activity + 1] = mode + 1;
      duration[mode] = problem.duration(given);
      earliestStart[activity] = Math.min(earliestStart[activity], firstStart[mode]);
      latestFinish[activity] = Math.max(latestFinish[activity], finish(mode, lastStart[mode]));
      shortest[activity] = Math.min(shortest[activity], duration[mode]);
      longest[activity] = Math.max(longest[activity], duration[mode]);
      for (int renewable = 0; renewable < renewables; renewable++) {
        use[mode * renewables + renewable] = problem.renewableUse(given, renewable);
      }
      for (int account = 0; account < budgets; account++) {
        spend[mode * budgets + account] = problem.budgetUse(given, account);
      }
    }
  }

  private Precedence[][] groupLags(boolean byFrom) {
    int[] count = new int[activities];
    for (Precedence lag : lags) {
      count[byFrom ? lag.from : lag.to]++;
    }
    Precedence[][] groups = new Precedence[activities][];
    for (int activity = 0; activity < activities; activity++) {
      groups[activity] = count[activity] == 0 ? NO_LAGS : new Precedence[count[activity]];
    }
    for (int i = lags.length - 1; i >= 0; i--) {
      int activity = byFrom ? lags[i].from : lags[i].to;
      groups[activity][--count[activity]] = lags[i];
    }
    return groups;
  }

  private static Map<WorkingTime, WorkTable> tabulate(Problem problem) {
    Set<WorkingTime> times = new HashSet<>();
    for (int mode = 0; mode < problem.modeCount(); mode++) {
      times.add(problem.workingTime(mode));
    }
    for (Lag lag : problem.lags()) {
      times.add(lag.workingTime());
    }
    // Local search passes the horizon on its way to a schedule.
    int length = (int) Math.min(2L * problem.horizon() + 2, TABLED_PERIODS / times.size());
    Map<WorkingTime, WorkTable> tables = new HashMap<>();
    for (WorkingTime time : times) {
      tables.put(time, new WorkTable(time, length));
    }
    return tables;
  }
}

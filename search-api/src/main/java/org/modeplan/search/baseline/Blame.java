package org.modeplan.search.baseline;

import static org.modeplan.search.baseline.Obstacles.NOBODY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.placing.Layout;
import org.modeplan.search.baseline.Change.Cause;
import org.modeplan.search.baseline.Obstacles.Obstacle;

/** Gives each late activity its obstacle, and follows those back to the slips that began it all. */
final class Blame {
  private static final int UNKNOWN = -2;

  private final ProjectNetwork network;
  private final Layout layout;
  private final boolean[] isPlanned;
  private final int[] plannedStart;
  private final int[] plannedFinish;
  private final Obstacle[] obstacles;

  /** By activity: the slip that explains its late finish. */
  private final int[] origins;

  Blame(Project project, Schedule schedule, Schedule baseline) {
    network = new ProjectNetwork(project.staffedAs(schedule));
    Obstacles finder = new Obstacles(network, schedule);
    layout = finder.layout;
    isPlanned = new boolean[layout.size];
    plannedStart = layout.starts.clone();
    plannedFinish = layout.finishes.clone();
    for (Schedule.Entry entry : baseline.entries()) {
      int activity = network.numberOf(entry.activity());
      isPlanned[activity] = true;
      plannedStart[activity] = entry.start();
      plannedFinish[activity] = entry.finish();
    }
    obstacles = new Obstacle[layout.size];
    Arrays.setAll(obstacles, activity -> obstacle(activity, finder));
    origins = new int[layout.size];
    Arrays.fill(origins, UNKNOWN);
    for (int activity = 0; activity < origins.length; activity++) {
      trace(activity);
    }
  }

  private Obstacle obstacle(int activity, Obstacles finder) {
    int delay = movedBy(activity);
    if (network.hasStarted(activity)) {
      return new Obstacle(delay == 0 ? Cause.NONE : Cause.STARTED);
    }
    if (delay > 0) {
      return finder.at(activity, plannedStart[activity], this::hasChanged);
    }
    return new Obstacle(
        delay < 0 ? Cause.CHOICE : hasOtherMode(activity) ? Cause.MODE : Cause.NONE);
  }

  private int movedBy(int activity) {
    return layout.starts[activity] - plannedStart[activity];
  }

  private int finishBy(int activity) {
    return layout.finishes[activity] - plannedFinish[activity];
  }

  private boolean hasOtherMode(int activity) {
    return isPlanned[activity]
        && !Baselines.allows(network.activity[activity], layout.mode(activity).id());
  }

  private boolean hasChanged(int activity) {
    return !isPlanned[activity] || movedBy(activity) != 0 || finishBy(activity) > 0;
  }

  /** The working time that it takes beyond the plan. A slower mode that was chosen is no slip. */
  private int growth(int activity) {
    WorkingTime time = layout.mode(activity).workingTime();
    int planned =
        time.workedBefore(plannedFinish[activity]) - time.workedBefore(plannedStart[activity]);
    int actual =
        time.workedBefore(layout.finishes[activity]) - time.workedBefore(layout.starts[activity]);
    return hasOtherMode(activity) && !network.hasStarted(activity) ? 0 : actual - planned;
  }

  private boolean isSlip(int activity) {
    Cause cause = obstacles[activity].cause();
    boolean isLateItself =
        movedBy(activity) > 0
            && (cause == Cause.STARTED || cause == Cause.NOT_BEGUN || cause == Cause.DATE);
    return !isPlanned[activity] || isLateItself || isMainlyLonger(activity);
  }

  private boolean isMainlyLonger(int activity) {
    return finishBy(activity) > 0 && growth(activity) > 0 && growth(activity) >= movedBy(activity);
  }

  /** Two that swapped places blame each other, and such a circle has no origin. */
  private void trace(int activity) {
    List<Integer> chain = new ArrayList<>();
    int next = activity;
    while (next != NOBODY && origins[next] == UNKNOWN) {
      origins[next] = isSlip(next) ? next : NOBODY;
      if (origins[next] == NOBODY) {
        chain.add(next);
        next = obstacles[next].via();
      }
    }
    int origin = next == NOBODY ? NOBODY : origins[next];
    chain.forEach(pushed -> origins[pushed] = origin);
  }

  /** The slip that explains a late start: that of whatever is in the way, or else its own. */
  private int root(int activity) {
    int via = obstacles[activity].via();
    return via == NOBODY ? origins[activity] : origins[via];
  }

  private String id(int activity) {
    return activity == NOBODY ? "" : network.activity[activity].id();
  }

  /** In the schedule's order. */
  List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    for (int activity : layout.listed) {
      if (isPlanned[activity]) {
        Obstacle obstacle = obstacles[activity];
        changes.add(
            new Change(
                id(activity),
                plannedStart[activity],
                plannedFinish[activity],
                movedBy(activity),
                finishBy(activity),
                !network.hasStarted(activity) && obstacle.cause() != Cause.NONE,
                obstacle.cause(),
                id(obstacle.via()),
                obstacle.resource(),
                id(root(activity))));
      }
    }
    return changes;
  }

  /** Those that push the most come first. One that is made up for, and pushes none, is left out. */
  List<Slip> slips() {
    int[] pushed = new int[layout.size];
    for (int activity = 0; activity < pushed.length; activity++) {
      int root = root(activity);
      if (root != NOBODY && root != activity) {
        pushed[root]++;
      }
    }
    List<Slip> slips = new ArrayList<>();
    for (int activity : layout.listed) {
      if (origins[activity] == activity && (pushed[activity] > 0 || finishBy(activity) > 0)) {
        Slip.Kind kind = kind(activity);
        int periods = kind == Slip.Kind.LONGER ? growth(activity) : movedBy(activity);
        slips.add(new Slip(id(activity), kind, periods, pushed[activity]));
      }
    }
    slips.sort(Comparator.comparingInt(Slip::pushed).thenComparingInt(Slip::periods).reversed());
    return slips;
  }

  private Slip.Kind kind(int activity) {
    if (!isPlanned[activity]) {
      return Slip.Kind.NEW;
    }
    if (isMainlyLonger(activity)) {
      return Slip.Kind.LONGER;
    }
    return switch (obstacles[activity].cause()) {
      case NOT_BEGUN -> Slip.Kind.NOT_BEGUN;
      case DATE -> Slip.Kind.DATE;
      default -> Slip.Kind.LATE_START;
    };
  }

  /** The slip behind the last finish; empty if there is none. */
  String ofLastFinish() {
    int last = layout.lastFinish();
    for (int activity : layout.listed) {
      if (layout.finishes[activity] == last && origins[activity] != NOBODY) {
        return id(origins[activity]);
      }
    }
    return "";
  }
}

package org.modeplan.search.slack;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Objective;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.LinkOrder;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.placing.Layout;
import org.modeplan.network.placing.Rooms;

/**
 * Global left shifts: starts every activity as early as it can at no loss of value, and gives it a
 * cheaper mode where that moves nothing else.
 */
public final class Tidying {
  private static final int NONE = Integer.MAX_VALUE;

  /** Stands for the completion where a mode is expected. */
  private static final int COMPLETION = -1;

  /**
   * The starts that one pass values one by one, over all activities. Past its part of them, an
   * activity's start is bisected, which is exact where the value has a single peak.
   */
  private static final int SCANNED_STARTS = 20_000;

  /** Passes times activities. Only lags that let two activities creep in turn need many passes. */
  private static final int MOST_VISITS = 50_000;

  /** The last passes only shift, so that no room which a change of mode made is left unused. */
  private static final int LAST_PASSES = 6;

  /** How often a cycle of lags is placed anew before it is left where it was. */
  private static final int MOST_ROUNDS = 32;

  private final Layout layout;
  private final ProjectNetwork network;
  private final Valuation valuation;
  private final double sign;
  private final boolean dependsOnStarts;
  private final boolean hasOnlyArcs;
  private final BooleanSupplier isOverdue;

  /** Each activity's strongly connected component. */
  private final int[] components;

  private @Nullable Rooms rooms;

  private Tidying(
      ProjectNetwork network, Objective objective, Schedule schedule, BooleanSupplier isOverdue) {
    this.isOverdue = isOverdue;
    this.network = network;
    layout = new Layout(network, schedule);
    valuation = Valuation.of(network.project, objective);
    sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    dependsOnStarts = objective.dependsOnStarts();
    hasOnlyArcs = network.hasOnlyArcs();
    components = hasOnlyArcs ? Network.inOrder(network.activities) : LinkOrder.components(network);
  }

  /**
   * Tidies a valid schedule, for an objective that adds up. Empty if nothing changes. Once it is
   * overdue, it leaves the rest where it is.
   */
  public static Optional<Schedule> of(
      ProjectNetwork network, Objective objective, Schedule schedule, BooleanSupplier isOverdue) {
    Tidying tidying = new Tidying(network, objective, schedule, isOverdue);
    boolean hasMoney = network.project.hasMoney();
    boolean changed = true;
    boolean everChanged = false;
    for (int left = LAST_PASSES + MOST_VISITS / tidying.layout.size; changed && left > 0; left--) {
      changed = !tidying.hasOnlyArcs && tidying.shiftCycles();
      changed |= tidying.shiftEach();
      tidying.shiftCompletion();
      // Time that a shift could win is not given away to a slower mode.
      changed = changed || (hasMoney && left > LAST_PASSES && tidying.cheapenEach());
      everChanged |= changed;
    }
    return everChanged || tidying.layout.completion < schedule.completion()
        ? Optional.of(tidying.layout.toSchedule())
        : Optional.empty();
  }

  private boolean shiftEach() {
    Queue<Integer> queue = new ArrayDeque<>();
    for (int activity : layout.byStart(false)) {
      queue.add(activity);
    }
    boolean[] visited = new boolean[layout.size];
    boolean changed = false;
    while (!queue.isEmpty() && !isOverdue.getAsBoolean()) {
      int activity = queue.remove();
      visited[activity] = true;
      if (!shift(activity)) {
        continue;
      }
      changed = true;
      for (Precedence lag : layout.links.from[activity]) {
        if (visited[lag.to] && components[lag.to] != components[activity]) {
          visited[lag.to] = false;
          queue.add(lag.to);
        }
      }
    }
    return changed;
  }

  private boolean shift(int activity) {
    int mode = layout.modes[activity];
    int old = layout.starts[activity];
    int first = layout.links.earliestStart(mode);
    if (first >= old) {
      return false;
    }
    rooms().release(activity);
    int start = earliestWithin(cost(mode, old), mode, first, old - 1);
    layout.place(activity, mode, Math.min(old, start));
    rooms().hold(activity);
    return start < old;
  }

  private void shiftCompletion() {
    int first = layout.lastFinish();
    int old = layout.completion;
    if (first < old) {
      layout.completion =
          Math.min(old, earliestWithin(cost(COMPLETION, old), COMPLETION, first, old));
      rooms().complete();
    }
  }

  /** Activities on a cycle of lags may hold each other, and then move only together. */
  private boolean shiftCycles() {
    Map<Integer, List<Integer>> cycles = new HashMap<>();
    List<List<Integer>> inOrder = new ArrayList<>();
    for (int activity : layout.byStart(false)) {
      List<Integer> members = cycles.get(components[activity]);
      if (members == null) {
        members = new ArrayList<>();
        cycles.put(components[activity], members);
        inOrder.add(members);
      }
      members.add(activity);
    }
    boolean changed = false;
    if (inOrder.size() < network.activities) {
      for (int i = 0; i < inOrder.size() && !isOverdue.getAsBoolean(); i++) {
        List<Integer> members = inOrder.get(i);
        changed |= members.size() > 1 ? shiftTogether(members) : shift(members.get(0));
      }
    }
    return changed;
  }

  private boolean shiftTogether(List<Integer> members) {
    int[] old = new int[members.size()];
    for (int i = 0; i < old.length; i++) {
      int activity = members.get(i);
      old[i] = layout.starts[activity];
      rooms().release(activity);
      layout.place(activity, layout.modes[activity], 0);
    }
    boolean fits = true;
    boolean linked = false;
    for (int round = 0; fits && !linked && round < MOST_ROUNDS; round++) {
      fits = raiseUntilFitting(members, old);
      linked = fits;
      for (int activity : members) {
        linked &= layout.links.earliestStart(layout.modes[activity]) <= layout.starts[activity];
      }
    }
    boolean changed = false;
    for (int i = 0; i < old.length; i++) {
      int activity = members.get(i);
      if (!linked) {
        layout.place(activity, layout.modes[activity], old[i]);
      }
      changed |= layout.starts[activity] < old[i];
      rooms().hold(activity);
    }
    return changed;
  }

  /** One round of serial generation that moves none past its old start. It leaves nothing held. */
  private boolean raiseUntilFitting(List<Integer> members, int[] old) {
    int placed = 0;
    for (; placed < old.length; placed++) {
      int activity = members.get(placed);
      int mode = layout.modes[activity];
      int first = Math.max(layout.starts[activity], layout.links.earliestStart(mode));
      double most = cost(mode, old[placed]);
      int start = earliestWithin(most, mode, first, old[placed]);
      if (start == NONE) {
        break;
      }
      layout.place(activity, mode, start);
      rooms().hold(activity);
    }
    for (int i = 0; i < placed; i++) {
      rooms().release(members.get(i));
    }
    return placed == old.length;
  }

  private boolean cheapenEach() {
    boolean changed = false;
    for (int activity : layout.byStart(false)) {
      if (!network.linkedToItself.get(activity) && !isOverdue.getAsBoolean()) {
        changed |= cheapen(activity);
      }
    }
    return changed;
  }

  private boolean cheapen(int activity) {
    int old = layout.modes[activity];
    int oldStart = layout.starts[activity];
    int oldFinish = layout.finishes[activity];
    double most = cost(old, oldStart);
    // Missing a due date, or missing it by more, would change something else.
    int due = network.activity[activity].due().orElse(layout.completion);
    int lastFinish = Math.min(layout.completion, Math.max(oldFinish, due));
    boolean released = false;
    for (int mode = network.firstMode[activity]; mode < network.firstMode[activity + 1]; mode++) {
      if (network.mode[mode].netCost() >= layout.mode(activity).netCost()) {
        continue;
      }
      int first = layout.links.earliestStart(mode);
      int last =
          Math.min(
              layout.links.latestStart(activity, mode, lastFinish),
              Math.max(oldStart, network.startToFinishBy(mode, oldFinish)));
      if (first <= last && !released) {
        rooms().release(activity);
        released = true;
      }
      int start = earliestWithin(most, mode, first, last);
      if (start != NONE) {
        layout.place(activity, mode, start);
      }
    }
    if (released) {
      rooms().hold(activity);
    }
    return layout.modes[activity] != old;
  }

  /** The first start in a range that fits and costs at most {@code most}, or {@link #NONE}. */
  private int earliestWithin(double most, int mode, int first, int last) {
    int start = firstFit(mode, first, last);
    for (int left = 2 + SCANNED_STARTS / layout.size; start <= last && left > 0; left--) {
      if (cost(mode, start) <= most) {
        return start;
      }
      if (!dependsOnStarts && mode != COMPLETION) {
        return NONE;
      }
      start = firstFit(mode, start + 1, last);
    }
    WorkingTime time = mode == COMPLETION ? WorkingTime.ALWAYS : network.calendar[mode].time;
    int high = start > last ? -1 : time.latestStart(last + 1, 1);
    if (high < start || cost(mode, high) > most) {
      return NONE;
    }
    while (start < high) {
      int middle = (start + high) >>> 1;
      if (cost(mode, time.nextWorked(middle)) <= most) {
        high = middle;
      } else {
        start = middle + 1;
      }
    }
    start = firstFit(mode, start, last);
    return start <= last && cost(mode, start) <= most ? start : NONE;
  }

  /** Made on first use: where links alone hold every activity, tidying needs no loads. */
  private Rooms rooms() {
    rooms = rooms == null ? new Rooms(layout, new Candidates(network)) : rooms;
    return rooms;
  }

  private int firstFit(int mode, int first, int last) {
    return mode == COMPLETION
        ? rooms().firstCompletion(first, last)
        : rooms().firstFit(mode, first, last);
  }

  private double cost(int mode, int start) {
    if (mode == COMPLETION) {
      return sign * valuation.completionValue(start);
    }
    Activity activity = network.activity[network.activityOf[mode]];
    return sign * valuation.activityValue(activity, network.mode[mode], start);
  }
}

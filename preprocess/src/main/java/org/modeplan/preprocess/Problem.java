package org.modeplan.preprocess;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.preprocess.cost.CostRow;
import org.modeplan.preprocess.cost.CostShape;
import org.modeplan.preprocess.cost.Handover;
import org.modeplan.preprocess.network.Candidate;
import org.modeplan.preprocess.network.Capacity;
import org.modeplan.preprocess.network.Network;

/**
 * A project and an objective as numbers: choose a mode and a start for each activity so that the
 * sum of {@link #cost} is least. Immutable.
 *
 * <p>Activities are numbered in precedence order. The last is the sink: it has one mode of duration
 * 0, follows everything, and its cost, which never falls with time, is that of the best completion
 * from its start on. Modes are numbered through all activities. Nonrenewable resources are called
 * budgets. Every mode fits each capacity on its own, and has at least one start. Work that has
 * started is left out: the windows, the capacities and the sink's cost allow for it.
 *
 * <p>A problem may have {@link #features}. Without any, a mode may start wherever it keeps its
 * activity within its window, it finishes {@link #duration} later, and only arcs tie activities.
 */
public final class Problem {
  private final ProblemTables tables;
  private final @Nullable WayBack wayBack;
  private final Arcs arcs;
  private final int[] firstMode;
  private final int[] activityOf;
  private final int[] duration;
  private final int[] earliestStart;
  private final int[] latestFinish;
  private final CostRow[] costs;
  private final ResourceTable renewables;
  private final ResourceTable budgets;
  private final CostShape shape;
  private final int[] firstStart;
  private final int[] lastStart;
  private final WorkingTime[] workingTime;
  private final List<Lag> lags;
  private final Set<Feature> features;

  static Problem of(Network network, Handover handover) {
    List<Candidate> all = new ArrayList<>();
    for (List<Candidate> modes : network.candidates) {
      all.addAll(modes);
    }
    Candidate[] modes = all.toArray(new Candidate[0]);
    return new Problem(
        ProblemTables.of(network, modes, handover), new WayBack(network, modes, handover));
  }

  /** Reads what {@link #write} wrote in this version. It knows no ids, and makes no schedules. */
  public static Problem read(DataInput in) throws IOException {
    return new Problem(ProblemBytes.read(in), null);
  }

  /** Writes all that a search needs, so that another JVM needs no project and no objective. */
  public void write(DataOutput out) throws IOException {
    ProblemBytes.write(tables, out);
  }

  private Problem(ProblemTables tables, @Nullable WayBack wayBack) {
    this.tables = tables;
    this.wayBack = wayBack;
    arcs = new Arcs(tables.predecessors);
    firstMode = tables.firstMode;
    duration = tables.duration;
    earliestStart = tables.earliestStart;
    latestFinish = tables.latestFinish;
    firstStart = tables.firstStart;
    lastStart = tables.lastStart;
    workingTime = tables.workingTime;
    costs = tables.costs;
    lags = List.copyOf(tables.lags);
    renewables = tables.resources.get(0);
    budgets = tables.resources.get(1);
    activityOf = new int[duration.length];
    for (int activity = 0; activity < earliestStart.length; activity++) {
      Arrays.fill(activityOf, firstMode[activity], firstMode[activity + 1], activity);
    }
    shape = new CostShape(costs, firstMode);
    features = Collections.unmodifiableSet(findFeatures());
  }

  private Set<Feature> findFeatures() {
    Set<Feature> found = EnumSet.noneOf(Feature.class);
    if (!lags.isEmpty()) {
      found.add(Feature.LAGS);
    }
    for (int mode = 0; mode < duration.length - 1; mode++) {
      WorkingTime time = workingTime[mode];
      int activity = activityOf[mode];
      if (!time.isContinuous()) {
        found.add(Feature.PAUSES);
      }
      if (firstStart[mode] != time.nextWorked(earliestStart[activity])
          || lastStart[mode] != time.latestStart(latestFinish[activity], duration[mode])) {
        found.add(Feature.LAGS);
      }
    }
    for (Capacity capacity : renewables.capacity) {
      if (capacity.least < capacity.most) {
        found.add(Feature.CAPACITY_CHANGES);
      }
    }
    return found;
  }

  /** What a strategy must handle to solve this problem. */
  public Set<Feature> features() {
    return features;
  }

  /** The links that hold beside the arcs, by their {@link Lag#from}. They may form cycles. */
  public List<Lag> lags() {
    return lags;
  }

  /** The periods in which a mode works and holds its renewables; all for a duration of 0. */
  public WorkingTime workingTime(int mode) {
    return workingTime[mode];
  }

  /** The end of the last period that a mode works from a start. */
  public int finish(int mode, int start) {
    return workingTime[mode].finish(start, duration[mode]);
  }

  public int firstStart(int mode) {
    return firstStart[mode];
  }

  public int lastStart(int mode) {
    return lastStart[mode];
  }

  /** Whether a start lies in the mode's window, in a period that it works. */
  public boolean canStart(int mode, int start) {
    return start >= firstStart[mode] && start <= lastStart[mode] && workingTime[mode].works(start);
  }

  /** The number of activities, the sink included. */
  public int activityCount() {
    return earliestStart.length;
  }

  public int sink() {
    return activityCount() - 1;
  }

  /** A copy of an activity's direct predecessors. */
  public int[] predecessors(int activity) {
    return arcs.predecessors[activity].clone();
  }

  /** A copy of an activity's direct successors. */
  public int[] successors(int activity) {
    return arcs.successors[activity].clone();
  }

  /** The number of modes of all activities together. */
  public int modeCount() {
    return duration.length;
  }

  public int firstMode(int activity) {
    return firstMode[activity];
  }

  /** One past the activity's last mode. */
  public int endMode(int activity) {
    return firstMode[activity + 1];
  }

  public int activityOf(int mode) {
    return activityOf[mode];
  }

  public int duration(int mode) {
    return duration[mode];
  }

  /** The earliest start that releases and predecessors allow. */
  public int earliestStart(int activity) {
    return earliestStart[activity];
  }

  /** The latest finish that deadlines, successors and the horizon allow. */
  public int latestFinish(int activity) {
    return latestFinish[activity];
  }

  /** The sink's latest start. Some best schedule has finished by then. */
  public int horizon() {
    return latestFinish[sink()];
  }

  public int renewableCount() {
    return renewables.count;
  }

  /** The most that there is in any period. */
  public int renewableCapacity(int renewable) {
    return renewables.capacity[renewable].most;
  }

  public int renewableCapacityAt(int renewable, int period) {
    return renewables.capacity[renewable].at(period);
  }

  /** The periods whose capacity differs from the one before, ascending. */
  public int[] capacityChanges(int renewable) {
    int[] from = renewables.capacity[renewable].from;
    return Arrays.copyOfRange(from, 1, from.length);
  }

  /** The units held in each period; 0 for a mode of duration 0. */
  public int renewableUse(int mode, int renewable) {
    return renewables.use(mode, renewable);
  }

  public int budgetCount() {
    return budgets.count;
  }

  public int budgetCapacity(int budget) {
    return budgets.capacity[budget].most;
  }

  public int budgetUse(int mode, int budget) {
    return budgets.use(mode, budget);
  }

  /**
   * The cost of a mode at a start, which must lie in the activity's window. Where the mode cannot
   * start, it is the cost of its next start, or of its last.
   */
  public double cost(int mode, int start) {
    return costs[mode].at(start);
  }

  /** A cost that the mode does not go below at any start. */
  public double leastCost(int mode) {
    return costs[mode].least;
  }

  /** Whether starting this mode later is never cheaper. */
  public boolean costNeverFalls(int mode) {
    return costs[mode].neverFalls;
  }

  /** Whether starting any mode later is never cheaper. */
  public boolean isRegular() {
    return shape.regular;
  }

  /** Whether every cost is a whole number. */
  public boolean hasWholeCosts() {
    return shape.whole;
  }

  /** Whether only the sink's cost can differ between schedules, as for makespan. */
  public boolean isCompletionOnly() {
    return shape.completionOnly;
  }

  /** The sum of each activity's least cost: no schedule costs less. */
  public double leastTotalCost() {
    return shape.leastTotal;
  }

  /** The memory that the cost tables hold. */
  public long tableBytes() {
    return shape.bytes;
  }

  /** The project's id for an activity other than the sink. */
  public String activityId(int activity) {
    return wayBack == null ? "#" + activity : wayBack.modes[firstMode[activity]].activity.id();
  }

  /** The project's id for a mode other than the sink's. */
  public String modeId(int mode) {
    return wayBack == null ? "#" + mode : wayBack.modes[mode].mode.id();
  }

  /**
   * Copies a mode and a start for each activity into a plan. The sink's entries are ignored: it is
   * put at the last finish. Arcs and resources are not checked.
   *
   * @throws IllegalArgumentException if a mode is not the activity's, or a start leaves its window
   */
  public Plan plan(int[] modes, int[] starts) {
    int sink = sink();
    if (modes.length < sink || starts.length < sink) {
      throw new IllegalArgumentException("a plan needs a mode and a start for each activity");
    }
    int[] ownModes = Arrays.copyOf(modes, sink + 1);
    int[] ownStarts = Arrays.copyOf(starts, sink + 1);
    int lastFinish = earliestStart[sink];
    double total = 0;
    for (int activity = 0; activity < sink; activity++) {
      int mode = ownModes[activity];
      int start = ownStarts[activity];
      if (!allows(activity, mode, start)) {
        throw new IllegalArgumentException(
            "\""
                + activityId(activity)
                + "\" cannot run in mode number "
                + mode
                + " from "
                + start);
      }
      total += cost(mode, start);
      lastFinish = Math.max(lastFinish, finish(mode, start));
    }
    ownModes[sink] = firstMode[sink];
    ownStarts[sink] = lastFinish;
    return new Plan(ownModes, ownStarts, total + cost(firstMode[sink], lastFinish));
  }

  /** The plan in the project's terms and order, completed at its earliest cheapest time. */
  public Schedule toSchedule(Plan plan) {
    return requireNonNull(wayBack).toSchedule(this, plan);
  }

  /** A plan that is no worse than a valid schedule; empty if that runs past the horizon. */
  public Optional<Plan> toPlan(Schedule schedule) {
    return requireNonNull(wayBack).toPlan(this, schedule);
  }

  boolean allows(int activity, int mode, int start) {
    return mode >= firstMode(activity) && mode < endMode(activity) && canStart(mode, start);
  }
}

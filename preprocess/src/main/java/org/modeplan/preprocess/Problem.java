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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Schedule;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.preprocess.cost.CostRow;
import org.modeplan.preprocess.cost.CostShape;
import org.modeplan.preprocess.tables.ProblemBytes;
import org.modeplan.preprocess.tables.ProblemTables;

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
 *
 * <p>Where its {@link #constraints} include an overdraft or limits, the sink's start is the
 * completion itself, and its cost may fall.
 */
public final class Problem {
  static {
    // A class, since a fresh JVM takes milliseconds to link a lambda.
    ProblemTables.openWith(
        new Function<>() {
          @Override
          public ProblemTables apply(Problem problem) {
            return problem.tables;
          }
        });
  }

  private final ProblemTables tables;
  private final Network network;
  private final CostRow[] costs;
  private final @Nullable WayBack wayBack;
  private final CostShape shape;
  private final List<Lag> lags = new ArrayList<>();
  private final Set<Feature> features;

  /** Reads what {@link #write} wrote in this version. It knows no ids, and makes no schedules. */
  public static Problem read(DataInput in) throws IOException {
    return new Problem(ProblemBytes.read(in), null);
  }

  /** Writes all that a search needs, so that another JVM needs no project and no objective. */
  public void write(DataOutput out) throws IOException {
    ProblemBytes.write(tables, out);
  }

  Problem(ProblemTables tables, @Nullable WayBack wayBack) {
    this.tables = tables;
    this.wayBack = wayBack;
    network = tables.network;
    costs = tables.costs;
    for (Precedence lag : network.lags) {
      lags.add(new Lag(lag));
    }
    shape = new CostShape(costs, network.firstMode);
    features = Collections.unmodifiableSet(findFeatures());
  }

  private Set<Feature> findFeatures() {
    Set<Feature> found = EnumSet.noneOf(Feature.class);
    if (!lags.isEmpty()) {
      found.add(Feature.LAGS);
    }
    if (network.hasPauses) {
      found.add(Feature.PAUSES);
    }
    for (int mode = 0; mode < network.modes; mode++) {
      int activity = activityOf(mode);
      if (firstStart(mode) != network.nextStart(mode, earliestStart(activity))
          || lastStart(mode) != network.startToFinishBy(mode, latestFinish(activity))) {
        found.add(Feature.LAGS);
      }
    }
    for (Capacity capacity : tables.renewables.capacity) {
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

  /**
   * The kinds of constraint, beside links and dates, that limit this problem. A strategy must
   * honour each of them.
   */
  public List<String> constraints() {
    List<String> names = new ArrayList<>();
    for (Rows rows : tables.rows) {
      if (rows.count > 0) {
        names.add(rows.constraint);
      }
    }
    if (tables.sums != null) {
      names.addAll(tables.sums.constraints());
    }
    return names;
  }

  /** The links that hold beside the arcs, by their {@link Lag#from}. They may form cycles. */
  public List<Lag> lags() {
    return Collections.unmodifiableList(lags);
  }

  /** The periods in which a mode works and holds its renewables; all for a duration of 0. */
  public WorkingTime workingTime(int mode) {
    return network.calendar[mode].time;
  }

  /** The end of the last period that a mode works from a start. */
  public int finish(int mode, int start) {
    return network.finish(mode, start);
  }

  public int firstStart(int mode) {
    return network.firstStart[mode];
  }

  public int lastStart(int mode) {
    return network.lastStart[mode];
  }

  /** Whether a start lies in the mode's window, in a period that it works. */
  public boolean canStart(int mode, int start) {
    return network.canStart(mode, start);
  }

  /** The number of activities, the sink included. */
  public int activityCount() {
    return network.activities;
  }

  public int sink() {
    return activityCount() - 1;
  }

  /** A copy of an activity's direct predecessors. */
  public int[] predecessors(int activity) {
    return network.predecessors[activity].clone();
  }

  /** A copy of an activity's direct successors. */
  public int[] successors(int activity) {
    return network.successors[activity].clone();
  }

  /** The number of modes of all activities together. */
  public int modeCount() {
    return network.modes;
  }

  public int firstMode(int activity) {
    return network.firstMode[activity];
  }

  /** One past the activity's last mode. */
  public int endMode(int activity) {
    return network.firstMode[activity + 1];
  }

  public int activityOf(int mode) {
    return network.activityOf[mode];
  }

  public int duration(int mode) {
    return network.duration[mode];
  }

  /** The earliest start that releases and predecessors allow. */
  public int earliestStart(int activity) {
    return network.earliestStart[activity];
  }

  /** The latest finish that deadlines, successors and the horizon allow. */
  public int latestFinish(int activity) {
    return network.latestFinish[activity];
  }

  /** The sink's latest start. Some best schedule has finished by then. */
  public int horizon() {
    return network.latestFinish[sink()];
  }

  public int renewableCount() {
    return tables.renewables.count;
  }

  /** The most that there is in any period. */
  public int renewableCapacity(int renewable) {
    return tables.renewables.capacity[renewable].most;
  }

  public int renewableCapacityAt(int renewable, int period) {
    return tables.renewables.capacity[renewable].at(period);
  }

  /** The periods whose capacity differs from the one before, ascending. */
  public int[] capacityChanges(int renewable) {
    int[] from = tables.renewables.capacity[renewable].from;
    return Arrays.copyOfRange(from, 1, from.length);
  }

  /** The units held in each period; 0 for a mode of duration 0. */
  public int renewableUse(int mode, int renewable) {
    return tables.renewables.use[mode * renewableCount() + renewable];
  }

  public int budgetCount() {
    return tables.budgets.count;
  }

  public int budgetCapacity(int budget) {
    return tables.budgets.capacity[budget].most;
  }

  public int budgetUse(int mode, int budget) {
    return tables.budgets.use[mode * budgetCount() + budget];
  }

  /**
   * The nonrenewables that deliveries or work add to: the constraint "stocks". Whenever a mode
   * takes some, the supply and all that was given by then must cover all that was taken by then.
   */
  public int stockCount() {
    return tables.stocks.count;
  }

  /**
   * What has arrived by a time, less what started work took. It never falls, and may be negative.
   */
  public int stockSupplyAt(int stock, int time) {
    return tables.stocks.capacity[stock].at(time);
  }

  /** What a mode takes when it starts. */
  public int stockUse(int mode, int stock) {
    return tables.stocks.use(mode, stock);
  }

  /** What a mode adds when it finishes. */
  public int stockGives(int mode, int stock) {
    return tables.stocks.gives(mode, stock);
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
    return shape.bytes + (tables.sums instanceof SumTable table ? table.bytes() : 0);
  }

  /** The project's id for an activity other than the sink. */
  public String activityId(int activity) {
    return wayBack == null ? "#" + activity : wayBack.network.activity[activity].id();
  }

  /** The project's id for a mode other than the sink's. */
  public String modeId(int mode) {
    return wayBack == null ? "#" + mode : wayBack.modeId(mode);
  }

  /**
   * Copies a mode and a start for each activity into a plan. The sink's entries are ignored: it is
   * put at the last finish. Arcs and resources are not checked. Under an overdraft or limits, the
   * sink is put at the best completion that keeps them; without one, the cost is infinite.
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
    int lastFinish = network.earliestStart[sink];
    double total = 0;
    for (int activity = 0; activity < sink; activity++) {
      int mode = ownModes[activity];
      int start = ownStarts[activity];
      if (!allows(activity, mode, start)) {
        throw new IllegalArgumentException(
            "\"%s\" cannot run in mode number %s from %s"
                .formatted(activityId(activity), mode, start));
      }
      total += cost(mode, start);
      lastFinish = Math.max(lastFinish, finish(mode, start));
    }
    int completion =
        tables.sums == null ? lastFinish : tables.completionFor(ownModes, ownStarts, lastFinish);
    if (completion < 0) {
      total = Double.POSITIVE_INFINITY;
    }
    lastFinish = Math.max(lastFinish, completion);
    ownModes[sink] = network.firstMode[sink];
    ownStarts[sink] = lastFinish;
    return new Plan(ownModes, ownStarts, total + cost(network.firstMode[sink], lastFinish));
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

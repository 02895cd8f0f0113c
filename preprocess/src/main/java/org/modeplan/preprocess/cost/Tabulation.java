package org.modeplan.preprocess.cost;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Schedule;
import org.modeplan.model.Valuation;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.preprocess.Preprocessor;
import org.modeplan.preprocess.UnsuitableProjectException;

/** Asks the objective for every value in the windows, and turns them into costs to minimise. */
public final class Tabulation {
  public static final String SHORTEN =
      "Give an earlier deadline, or plan in longer periods, such as weeks for days.";

  /** What all activities together may lose when gains too small to matter are ignored. */
  private static final double NEGLIGIBLE = 1e-8;

  /** Up to this many starts, a table is quickly made and is the fastest to read. */
  static final long ALWAYS_TABULATED = 4_000_000;

  /** Values between two looks at the clock. */
  private static final int CHECK_INTERVAL = 1024;

  /** By the network's mode, once {@link #tabulateModes} has valued it. */
  public final CostRow[] costs;

  private final Candidates candidates;
  private final ProjectNetwork network;
  private final Objective objective;
  private final Valuation valuation;
  private final double historyCost;
  private final boolean dependsOnStarts;
  private final double sign;
  private final Runnable checkpoint;
  private double[] buffer = new double[64];
  private int sinceCheck;

  public Tabulation(Candidates candidates, Objective objective, Runnable checkpoint) {
    this.candidates = candidates;
    network = candidates.network;
    costs = new CostRow[network.modes];
    this.checkpoint = checkpoint;
    valuation = Valuation.of(network.project, objective);
    dependsOnStarts = objective.dependsOnStarts();
    sign = objective.direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
    this.objective = objective;
    double history = 0;
    for (int number = network.activities; number < network.activity.length; number++) {
      Activity.Started past = network.activity[number].started().orElseThrow();
      history += sign * valuation.activityValue(network.activity[number], past.mode(), past.at());
    }
    historyCost = history;
  }

  /**
   * Fills in every candidate's costs, and returns the start from which none of them falls.
   *
   * @param mostStarts past this many starts, the objective is asked for floors where it has them
   */
  public int tabulateModes(long mostStarts) {
    boolean byCorners = cells(false) > ALWAYS_TABULATED;
    long cells = cells(byCorners);
    if (cells > mostStarts) {
      cells -= fillRanged(byCorners);
    }
    requireWithinLimit(cells);
    // Rows past a quarter of the heap are not kept; the objective is asked again instead.
    long room = Runtime.getRuntime().maxMemory() / 4;
    int settled = 0;
    for (int activity = 0; activity < network.activities; activity++) {
      int first = candidates.earliestStart(activity);
      for (int mode : candidates.of(activity)) {
        if (costs[mode] == null) {
          costs[mode] = row(mode, first, candidates.lastStart[mode], byCorners, room);
        }
        room -= costs[mode].bytes();
        settled = Math.max(settled, costs[mode].settledFrom);
      }
    }
    return settled;
  }

  /** Gives a row without a table to each mode that has floors, and counts the starts so spared. */
  private long fillRanged(boolean byCorners) {
    long spared = 0;
    for (int mode : candidates.all()) {
      ModeCost cost = modeCost(mode);
      if (cells(mode, byCorners) > 1 && cost.best(cost.first, cost.last).isPresent()) {
        costs[mode] = new CostRow(new RangedCost(cost), cost.first, cost.last);
        spared += cells(mode, byCorners);
      }
      tick();
    }
    return spared;
  }

  private ModeCost modeCost(int mode) {
    int first = candidates.firstStart[mode];
    int last = candidates.lastStart[mode];
    return new ModeCost(valuation, activityOf(mode), network.mode[mode], sign, first, last);
  }

  /** The least that a mode costs at a start up to {@code last}. */
  public double least(int mode, int last) {
    return row(mode, candidates.firstStart[mode], last, true, 0).least;
  }

  public double cost(int mode, int start) {
    return sign * valuation.activityValue(activityOf(mode), network.mode[mode], start);
  }

  public double cost(Schedule schedule) {
    return sign * valuation.value(schedule);
  }

  /** What the completion costs, with all the work that has started. */
  double completionCost(int completion) {
    return historyCost + sign * valuation.completionValue(completion);
  }

  private CostRow row(int mode, int first, int last, boolean byCorners, long room) {
    CostRow.Source source = modeCost(mode);
    double negligible = NEGLIGIBLE / network.activities;
    Optional<List<Integer>> bends = byCorners ? bends(mode) : Optional.empty();
    if (bends.isPresent()) {
      tick();
      int[] corners = corners(mode, last, bends.get());
      int[] finishes = Arrays.stream(corners).map(network.mode[mode]::finish).toArray();
      double[] values = Arrays.stream(corners).mapToDouble(source::cost).toArray();
      WorkingTime time = network.mode[mode].workingTime();
      return new CostRow(
          new Polyline(time, network.duration[mode], finishes, values), corners, negligible);
    }
    int length = dependsOnStarts ? last - first + 1 : 1;
    if (buffer.length < length) {
      buffer = new double[length];
    }
    for (int i = 0; i < length; i++) {
      buffer[i] = source.cost(first + i);
      tick();
    }
    boolean keep = (long) length * Double.BYTES <= room;
    return new CostRow(source, first, buffer, length, keep, negligible);
  }

  private Optional<List<Integer>> bends(int mode) {
    return dependsOnStarts ? objective.bends(network.project, activityOf(mode)) : Optional.empty();
  }

  /** The first and last start, and those on both sides of each bend. */
  private int[] corners(int mode, int last, List<Integer> bends) {
    IntStream.Builder starts = IntStream.builder().add(candidates.firstStart[mode]).add(last);
    for (int finish : bends) {
      starts.add(network.lastStartFor(mode, last, finish));
      starts.add(network.firstStartFor(mode, candidates.firstStart[mode], finish));
    }
    return starts
        .build()
        .filter(start -> start >= candidates.firstStart[mode] && start <= last)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Where the search chooses the completion, each costs what it does, and not the least later. */
  public Handover tabulateCompletion(boolean isChosen) {
    int first = candidates.earliestCompletion();
    double[] values = new double[candidates.horizon - first + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = completionCost(first + i);
      tick();
    }
    return isChosen
        ? new Handover(new CostRow(start -> 0, first, values, values.length, true, 0))
        : new Handover(first, values);
  }

  private Activity activityOf(int mode) {
    return network.activity[network.activityOf[mode]];
  }

  private void tick() {
    if (++sinceCheck == CHECK_INTERVAL) {
      sinceCheck = 0;
      checkpoint.run();
    }
  }

  /** How many starts there are to value. */
  long cells(boolean byCorners) {
    long cells = 0;
    for (int mode : candidates.all()) {
      cells += cells(mode, byCorners);
    }
    return cells;
  }

  private int cells(int mode, boolean byCorners) {
    boolean single = !dependsOnStarts || (byCorners && bends(mode).isPresent());
    return single ? 1 : candidates.lastStart[mode] - candidates.firstStart[mode] + 1;
  }

  private void requireWithinLimit(long cells) {
    if (cells > Preprocessor.MAX_TABLE_CELLS) {
      throw new UnsuitableProjectException(
          "Over %s periods the modes have %s possible starts, and the limit is %s. %s"
              .formatted(candidates.horizon, cells, Preprocessor.MAX_TABLE_CELLS, SHORTEN));
    }
  }

  /** The objective is asked only about starts that the mode can have. */
  private record ModeCost(
      Valuation valuation, Activity activity, Mode mode, double sign, int first, int last)
      implements CostRow.Source {
    @Override
    public double cost(int start) {
      return sign * valuation.activityValue(activity, mode, possible(start));
    }

    OptionalDouble best(int from, int to) {
      return valuation.bestValue(activity, mode, possible(from), possible(to));
    }

    private int possible(int start) {
      return mode.workingTime().nextWorked(Math.max(first, Math.min(last, start)));
    }
  }

  private record RangedCost(ModeCost mode) implements CostRow.Ranged {
    @Override
    public double cost(int start) {
      return mode.cost(start);
    }

    @Override
    public double least(int from, int to) {
      OptionalDouble best = mode.best(from, to);
      return mode.sign * (best.isPresent() ? best : mode.best(mode.first, mode.last)).orElseThrow();
    }
  }
}

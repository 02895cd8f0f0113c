package org.modeplan.search.core.dominance;

import java.util.Arrays;
import org.modeplan.search.SearchOptions;
import org.modeplan.search.core.state.PartialSchedule;
import org.modeplan.search.core.state.Signature;
import org.modeplan.search.core.state.State;
import org.modeplan.search.core.state.StateSpace;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Packing;

/**
 * The states kept so far for one scheduled set, against which a new one is tested.
 *
 * <p>One state beats another if it cost no more, its time is no later, it has no less of any budget
 * or sum, and from the other's time on it uses no more of any renewable and holds no activity up
 * longer. Nor may its lags leave the rest narrower windows.
 */
public final class ProfileDominance {
  /** A longer scan finds more, but the whole grows with the square of the states. */
  private static final int MOST_SCANNED = 400;

  /** Sums in a different order differ by rounding. All levels together may lose this much. */
  public static final double NOISE = 1e-7;

  private static final int FIRST_ROOM = 4;

  private final StateSpace space;
  private final Instance instance;
  private final boolean isOn;
  private final int mostScanned;
  private final double noise;
  private final long[] free;
  private State[] states = new State[FIRST_ROOM];
  private long[] amounts = new long[FIRST_ROOM];
  private long[] times = new long[FIRST_ROOM];
  private int size;

  /** States with equal times are chained, to be found beyond the scan. Positions count from 1. */
  private int[] chainHeads = {};

  private int[] chainLinks = new int[FIRST_ROOM];
  private boolean wasTwin;
  private long testedAmounts;
  private long testedTimes;
  private double originalCost = Double.POSITIVE_INFINITY;

  public ProfileDominance(StateSpace space) {
    this(space, MOST_SCANNED);
  }

  ProfileDominance(StateSpace space, int mostScanned) {
    this.mostScanned = mostScanned;
    this.space = space;
    instance = space.instance;
    isOn = space.options.uses(SearchOptions.Rule.DOMINANCE);
    // A state may lose this twice: as a repeat of one that is then beaten.
    noise = NOISE / (2.0 * instance.activities);
    free = new long[2 * instance.packing.words];
  }

  /** Whether a kept state allows every completion of this one, at no more cost. */
  public boolean beats(PartialSchedule partial) {
    if (!isOn) {
      return false;
    }
    long ownAmounts = space.signature.amounts(partial);
    long ownTimes = space.signature.times(partial);
    testedAmounts = ownAmounts;
    testedTimes = ownTimes;
    long[] keptAmounts = amounts;
    long[] keptTimes = times;
    int oldest = Math.max(0, size - mostScanned);
    for (int i = size - 1; i >= oldest; i--) {
      if (Signature.mayBeat(keptAmounts[i], keptTimes[i], ownAmounts, ownTimes)
          && beats(states[i], partial)) {
        return true;
      }
    }
    int link = oldest == 0 ? 0 : chainHeads[bucket(ownTimes)];
    for (int scanned = 0;
        link > 0 && scanned < mostScanned;
        scanned++, link = chainLinks[link - 1]) {
      if (Signature.mayBeat(keptAmounts[link - 1], keptTimes[link - 1], ownAmounts, ownTimes)
          && beats(states[link - 1], partial)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a child is the one before it again, at no less cost, as when equal starts are made in
   * another order. It must be asked for every child since the last {@link #clear}.
   */
  public boolean repeats(PartialSchedule partial) {
    if (isOn && partial.isUnchanged && originalCost <= partial.cost + noise) {
      return true;
    }
    originalCost = partial.cost;
    return false;
  }

  /** The full comparison, for the pairs that signatures let through. */
  boolean beats(State state, PartialSchedule other) {
    if (state.cost > other.cost + noise || state.time > other.time) {
      return false;
    }
    wasTwin = space.strictness > 0 && state.cost >= other.cost - space.strictness;
    if (wasTwin && !runsAlike(state, other)) {
      return false;
    }
    int[] data = state.data;
    int budgets = instance.budgets;
    for (int account = 0; account < budgets; account++) {
      if (data[account] < other.spare[account]) {
        return false;
      }
    }
    if (space.headroom != null && !space.headroom.covers(state.room, other.room)) {
      return false;
    }
    Packing packing = instance.packing;
    int[] earliestStart = space.costToGo.windows.earliestStart;
    packing.fill(free, 0);
    int step = other.count;
    for (int i = data.length - 2; i >= budgets && data[i] > other.time; i -= 2) {
      int finish = data[i];
      if (!instance.hasPauses) {
        packing.take(free, 0, 0, data[i + 1]);
        // Use only falls, so the period before each finish is the one to compare.
        while (step > other.from && other.finish[step - 1] >= finish) {
          step--;
        }
        if (!packing.covers(free, 0, other.free, step)) {
          return false;
        }
      }
      for (int after : instance.successors[instance.activityOf[data[i + 1]]]) {
        if (finish > other.ready(after) && finish > earliestStart[after]) {
          return false;
        }
      }
    }
    return other.lags.areNoLooserThan(state, other.time)
        && (!instance.hasPauses || usesNoMore(data, other));
  }

  /** Whether, in a strict space, the state that last beat another was its twin and no cheaper. */
  public boolean wasTwin() {
    return wasTwin;
  }

  private boolean runsAlike(State state, PartialSchedule other) {
    int[] data = state.data;
    int at = instance.budgets;
    if (state.time != other.time || data.length - at != 2 * (other.count - other.from)) {
      return false;
    }
    for (int i = other.from; i < other.count; i++, at += 2) {
      if (data[at] != other.finish[i] || data[at + 1] != other.mode[i]) {
        return false;
      }
    }
    return true;
  }

  /** With pauses use may rise again, so each period is compared. */
  private boolean usesNoMore(int[] data, PartialSchedule other) {
    Packing packing = instance.packing;
    int end = data.length > instance.budgets ? data[data.length - 2] : 0;
    for (int period = end - 1; period >= other.time; period--) {
      packing.fill(free, 0);
      packing.fill(free, 1);
      for (int i = data.length - 2; i >= instance.budgets && data[i] > period; i -= 2) {
        if (instance.works(data[i + 1], period)) {
          packing.take(free, 0, 0, data[i + 1]);
        }
      }
      for (int i = other.count - 1; i >= other.from && other.finish[i] > period; i--) {
        if (instance.works(other.mode[i], period)) {
          packing.take(free, 1, 1, other.mode[i]);
        }
      }
      if (!packing.covers(free, 0, free, 1)) {
        return false;
      }
    }
    return true;
  }

  /** Keeps the state whose partial schedule was the last to be tested. */
  public void add(State state) {
    if (!isOn) {
      return;
    }
    if (size == states.length) {
      states = Arrays.copyOf(states, 2 * size);
      amounts = Arrays.copyOf(amounts, 2 * size);
      times = Arrays.copyOf(times, 2 * size);
      chainLinks = Arrays.copyOf(chainLinks, 2 * size);
    }
    states[size] = state;
    amounts[size] = testedAmounts;
    times[size++] = testedTimes;
    if (size <= mostScanned) {
      return;
    }
    int chained = size - 1;
    if (size > chainHeads.length) {
      chainHeads = new int[4 * Integer.highestOneBit(size)];
      chained = 0;
    }
    for (; chained < size; chained++) {
      int bucket = bucket(times[chained]);
      chainLinks[chained] = chainHeads[bucket];
      chainHeads[bucket] = chained + 1;
    }
  }

  public void clear() {
    Arrays.fill(states, 0, size, null);
    if (size > mostScanned) {
      chainHeads = new int[0];
    }
    size = 0;
    originalCost = Double.POSITIVE_INFINITY;
  }

  private int bucket(long lanes) {
    return (int) ((lanes * 0x9E3779B97F4A7C15L) >>> 33) & (chainHeads.length - 1);
  }
}
